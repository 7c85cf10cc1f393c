import * as z from "zod/mini";
import { SCALE_NAMES } from "../../core/evidence/scales";
import { DESIGNS } from "../../pilot-data/designs";
import { HISTORY_DESIGNS } from "../../pilot-data/designs/over-time/history";
import { PRESET_IDS } from "../../scenario/presets";

// Workbooks keep this shape for years. An optional field may be added, since a release that does not
// know it keeps it. Any other change needs a new FORMAT, and a reader of every earlier one.

export const FORMAT = 3;

/** A key from `Workbook.anchor`. A record refers to the user's cells and never copies them. */
const anchor = z.string().check(z.minLength(1));
const count = z.int().check(z.minimum(0));

/** The cells hold effects as logs, as they had to in format 1, and not as percentages. */
const inLogs = z.optional(z.literal(true));

const field = z.union([
  z.object({
    value: z.number(),
    example: z.optional(z.literal(true)),
    /** An end of a range to sample that PATRO chose, and will choose afresh. */
    proposed: z.optional(z.literal(true)),
  }),
  /** What was typed, when it is not a number. */
  z.object({ text: z.string() }),
  z.object({ anchor, inLogs }),
]);

const columnPick = z.object({ index: count, width: count, header: z.string() });

const tableShape = {
  anchor,
  /** By the part that each column plays. */
  columns: z.record(z.string(), columnPick),
  // What lay around the table when it was chosen. Data that was left out then is not taken later.
  /** No more of it lay just under it. */
  endedInBlank: z.boolean(),
  /** Nor past a few blank rows. Formats 1 and 2 did not look there. */
  alone: z.optional(z.boolean()),
  /** More of it lay just to its right. */
  wentOnRight: z.optional(z.boolean()),
  /** How large the selection was. */
  size: z.optional(z.object({ rows: count, columns: count })),
  /** What the user said of its hidden rows: to count any, or to leave out just so many. */
  hiddenRows: z.optional(z.union([z.literal("count"), z.object({ leaveOut: count })])),
};
const tableChoice = z.object(tableShape);

const label = z.union([z.number(), z.string(), z.boolean()]);

/** By the key of the design's question. */
const answers = z.record(z.string(), z.array(label));

/**
 * The roles whose columns the user chose, and "design" if they chose that. Formats 1 and 2 lack it,
 * and their answers include those that the table gave.
 */
const chosen = z.optional(z.array(z.string()));

const pilotChoice = z.object({
  ...tableShape,
  design: z.enum(DESIGNS.map(({ id }) => id)),
  answers,
  chosen,
  /** From the agreed plan: what holds wherever neither the user nor the table says otherwise. */
  planned: z.optional(z.object({ stores: z.array(label), first: z.number(), last: z.number() })),
  generated: z.boolean(),
});

/** The history from which a pilot is planned. */
const planning = z.object({
  ...tableShape,
  design: z.enum(HISTORY_DESIGNS.map(({ id }) => id)),
  answers,
  chosen,
  /** The user's own choice of pilot, in place of the best. */
  shape: z.optional(z.object({ stores: count, length: count })),
});

/** What the last pilot plan said. It is a record, so unlike the rest it copies values. */
const agreedPlan = z.object({
  sheet: z.string(),
  stores: z.array(label),
  /** The times of its first and last period, and the same in words. */
  first: z.number(),
  last: z.number(),
  dates: z.string(),
  bar: z.optional(z.number()),
  /** A scenario's `Assumptions`. */
  inputs: z.record(z.string(), z.number()),
  ranges: z.record(z.string(), z.number()),
});

const sampled = z.object({
  anchor,
  /** What the model's cells showed when the table was last found to match it. */
  values: z.object({ effect: z.number(), decision: z.optional(label), profit: z.number() }),
  /** Only the table's rows can be chosen. */
  listed: z.optional(z.boolean()),
  /** Of a whole-number decision. */
  step: z.optional(z.number()),
  /** The cells that the profit leads back to, each with its fingerprint at that time. */
  sources: z.optional(z.array(z.object({ anchor, fingerprint: z.number() }))),
  /** Probes found that the model no longer gives the table's profits. */
  stale: z.optional(z.literal(true)),
  /** A scenario's `GainCheck`. */
  check: z.optional(
    z.object({
      posterior: z.object({ mean: z.number(), sd: z.number() }),
      gain: z.number(),
      margin: z.number(),
      best: z.object({ action: label, gain: z.number() }),
      edge: z.optional(z.number()),
    }),
  ),
});

const ownModel = z.object({
  source: z.enum(["cells", "table"]),
  scale: z.enum(SCALE_NAMES),
  effect: z.optional(anchor),
  decision: z.optional(anchor),
  profit: z.optional(anchor),
  /** Whether the effect cell is the uplift itself, or a level that the effect moves. */
  holds: z.optional(z.enum(["effect", "level"])),
  decisionKind: z.optional(z.enum(["any", "whole", "listed", "none"])),
  /** For a decision that is one of a list. */
  choices: z.optional(z.array(label)),
  /** The payoff table that sampling wrote. */
  sampled: z.optional(sampled),
  /** A payoff table or a Data Table that the user already had. */
  table: z.optional(
    z.object({
      anchor,
      effectsRun: z.enum(["across", "down"]),
      listed: z.optional(z.boolean()),
    }),
  ),
});

/** A sheet as PATRO last wrote it, in checksums, by which to tell what the user has typed there since. */
const writtenSheet = z.object({
  /** Its top-left cell. */
  anchor,
  /** Of the entries and the cells that it was made from. */
  basis: z.object({ tables: z.number(), all: z.number() }),
  /** The row and column of each of its defined names. */
  names: z.record(z.string(), z.array(count)),
  /** By the name of each cell that is there to be typed in. */
  inputs: z.record(z.string(), z.string()),
  /** The cells that are PATRO's own. */
  extent: z.array(z.object({ row: count, column: count, rows: count, columns: count })),
  /** Each cell of its first rows, with commas between those of a row, and then all the rest as one. */
  rows: z.array(z.string()),
  rest: z.string(),
});

const draft = z.object({
  /** The example that it started from. */
  example: z.optional(z.enum(["business", "paper"])),
  /** By the key of an input, or of an end of a range to sample. */
  fields: z.record(z.string(), field),
  evidence: z.enum(["data", "typed", "planned"]),
  /** Two or more, whose estimates are typed. An option's own inputs are among the fields. */
  options: z.optional(z.array(z.object({ id: z.string(), name: z.string() }))),
  pilot: z.optional(pilotChoice),
  planning: z.optional(planning),
  plan: z.optional(agreedPlan),
  prior: z.enum(["range", "history"]),
  history: z.optional(z.extend(tableChoice, { inLogs })),
  stores: z.optional(tableChoice),
  storeChoice: z.optional(
    z.object({
      /** Each store's size comes from the pilot's data, and so does the list where there is no other. */
      fromPilot: z.optional(z.boolean()),
      allOrNone: z.optional(z.boolean()),
      /** The key of a `Split`. Without one, the headers decide. */
      segments: z.optional(z.string()),
    }),
  ),
  model: z.optional(ownModel),
  /** How a business case shows its cash. */
  caseBy: z.optional(z.enum(["year", "quarter"])),
  /** The latest of each kind that can be updated. */
  sheets: z.optional(z.record(z.string(), writtenSheet)),
  /** `lastsFor` is the pilot whose lift the user takes to last, though it is seen to fade. */
  horizon: z.optional(
    z.object({ inYears: z.optional(z.boolean()), lastsFor: z.optional(z.string()) }),
  ),
});

const kind = z.enum([...PRESET_IDS, "ownModel"]);

/** It goes into number formats, between quotes. */
const affix = z.string().check(z.regex(/^[^"]{0,8}$/));

/** One decision: what the user said, and nothing that was read from their cells. */
export const decisionRecord = z.object({
  format: z.literal(FORMAT),
  id: z.string(),
  name: z.string(),
  owner: z.string(),
  /** Such as 2026-03-30. Formats 1 and 2 had none. */
  date: z.optional(z.iso.date()),
  /** It came from format 1 or 2, and the user has yet to see how its answer may have changed. */
  upgraded: z.optional(z.boolean()),
  kind,
  draft,
  /** Each kind measures the effect in its own unit, so a change of kind puts the entries aside. */
  otherKinds: z.optional(z.partialRecord(kind, draft)),
  formulas: z.enum(["live", "plain"]),
  /** The one that the user chose, in place of that of their cells. */
  currency: z.optional(z.object({ before: affix, after: affix })),
});

export type DecisionRecord = z.infer<typeof decisionRecord>;
export type Kind = z.infer<typeof kind>;
export type Draft = z.infer<typeof draft>;
export type Field = z.infer<typeof field>;
export type TableChoice = z.infer<typeof tableChoice>;
export type PilotChoice = z.infer<typeof pilotChoice>;
export type OwnModelChoice = z.infer<typeof ownModel>;
export type WrittenSheet = z.infer<typeof writtenSheet>;
export type AgreedPlan = z.infer<typeof agreedPlan>;
