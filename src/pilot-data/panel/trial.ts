import type { Cell, Matrix } from "../../cells/cell";
import { counted, refusal } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { type Diagnostic, note } from "../../core/diagnostic";
import { areWholeBlocks, byWholeBlocks, inWaves } from "../../core/evidence/lift/designs";
import type { Trial } from "../../core/evidence/lift/trial";
import { memoize } from "../../core/memoize";
import { labelList } from "../choose-arms";
import type { Label } from "../ranges/label-line";
import type { Calendar } from "./calendar";
import { type HistoryRanges, readHistory } from "./history";
import type { Combine, StoreHistory } from "./tabulate";
import { readSpells, type SpellRanges, type Spells } from "./spells";
import { readStoreBlocks, type StoreBlocks } from "./store-blocks";

export interface TrialRanges extends HistoryRanges, SpellRanges {
  blocks?: Matrix;
}

/** A history, with who got the change and from when. */
export interface AssignedHistory extends Spells {
  history: StoreHistory;
  blocks?: StoreBlocks;
}

/** A trial, with the names that the data gives its parts. */
export interface NamedTrial {
  trial: Trial;
  /** Its rows' names: the stores', or those of whole blocks. */
  units: Label[];
  calendar: Calendar;
  /** Whether a 0 stands for a period with no row. */
  isEmpty(unit: number, period: number): boolean;
  /** How it was read. */
  notes: Diagnostic[];
}

export async function readTrial(
  ranges: TrialRanges,
  scheduler: Scheduler,
): Promise<AssignedHistory> {
  const history = await readHistory(ranges, scheduler);
  const { pilots, controls, notes } = await readSpells(ranges, history, scheduler);
  notes.push(...history.notes);
  const blocks = await readStoreBlocks(ranges.blocks, history, scheduler);
  if (!blocks) return { history, pilots, controls, notes };

  const hasBlock = (unit: number): boolean => blocks.ofStore[unit] >= 0;
  const out = [...pilots.map(({ unit }) => unit), ...controls].filter((unit) => !hasBlock(unit));
  const kept = pilots.filter(({ unit }) => hasBlock(unit));
  const keptControls = controls.filter(hasBlock);
  if (kept.length === 0 || (controls.length > 0 && keptControls.length === 0))
    throw refusal(
      `blocks must give the stores of both arms their pair or region, but it is blank for one arm.`,
    );
  if (out.length > 0) {
    const names = labelList(
      out.map((unit) => history.stores[unit]),
      8,
    );
    notes.push(
      note(
        "stores-without-block",
        `Left out ${counted(out.length, "store")} with no block: ${names}.`,
      ),
    );
  }
  return { history, blocks, pilots: kept, controls: keptControls, notes };
}

/** The trial up to and with `end`. */
export function trialOf(assigned: AssignedHistory, end?: Cell, combine?: Combine): NamedTrial {
  const { history, pilots, controls, blocks } = assigned;
  const { calendar, per } = history;
  const through = end === undefined ? calendar.times.length : calendar.through("end", end);
  if (pilots.every(({ start }) => start >= through))
    throw refusal(
      `end, ${calendar.show(end ?? null)}, must not come before the first period from start on.`,
    );
  const panel = history.panel(combine);
  return memoize(panel, `trial ${through}`, () => {
    const last = pilots.reduce((latest, pilot) => Math.max(latest, pilot.end ?? Infinity), 0);
    const trial = inWaves({
      panel,
      per,
      pilots,
      controls,
      end: Math.min(through, last),
      blocks: blocks?.ofStore,
      days: calendar.days,
    });
    const empty = history.withoutRows(combine);
    const notes = [...assigned.notes, ...empty.notes];
    if (trial.waves) {
      const unused =
        trial.end < through
          ? `, and the periods from ${calendar.shown(trial.end)} on were not used`
          : "";
      const message = `Every store gets the change in the end, so those that had not yet started are the controls${unused}.`;
      notes.push(note("waves", message));
    }
    if (blocks && areWholeBlocks(trial)) {
      const message =
        "Each block holds one arm only, so whole blocks were assigned. They are the units, and not their stores.";
      notes.push(note("whole-blocks", message));
      return {
        trial: byWholeBlocks(trial),
        units: blocks.labels,
        calendar,
        notes,
        isEmpty: () => false,
      };
    }
    if (blocks) notes.push(withinBlocks(trial, blocks));
    return { trial, units: history.stores, calendar, notes, isEmpty: empty.isZero };
  });
}

function withinBlocks({ pilots, controls }: Trial, { ofStore }: StoreBlocks): Diagnostic {
  const withPilots = new Set(pilots.map(({ unit }) => ofStore[unit]));
  const idle = new Set(controls.map((unit) => ofStore[unit]).filter((it) => !withPilots.has(it)));
  const left = idle.size > 0 ? ` Left out ${counted(idle.size, "block")} with no pilot store.` : "";
  return note("within-blocks", `Compared the stores within their blocks.${left}`);
}
