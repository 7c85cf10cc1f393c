import type { Cell } from "../../../cells/cell";
import type { DataRange } from "../../../cells/data-range";
import { isoDate } from "../../../cells/dates";
import { note } from "../../../core/diagnostic";
import { labelKey, type LabelValue } from "../../labels";
import { mentions } from "../../table/header-words";
import { isNestedIn, labelsOf } from "../../table/profile";
import { likelyPeriod } from "../../table/roles";
import type { Periods } from "../../table/time";
import { evidentlyEarlier } from "../ask-earlier";
import { lookedUp } from "../derived";
import type { Interview } from "../interview";
import { spellsOf, statedEnds } from "./own-ends";
import type { Panel } from "./panel";
import type { Spell } from "./switched-on";
import type { Who } from "./who";

/** The answer that there is no time before the pilot in the data. */
const ALL_ROWS = true;

/** The key of the answer that the end was put off, to take in a dip that followed the change. */
export const DIP_COUNTED = "dipCounted";

export interface When {
  allRows?: true;
  start?: DataRange | Cell[];
  end?: Cell[];
  /** Where the stores had it for spells that ended at different times. */
  spells?: Spell[];
  /** To follow "got the change". */
  words: string;
}

/** The ranks of the pilot's first and last period, as far as the table gives them. */
type Window = { first?: number; last?: number };

export function askWhen(pilot: Interview, panel: Panel, periods: Periods, who: Who): When {
  const { inOrder, noun } = periods;
  // A sheet holds these in cells, where a date's serial number would mean nothing to a reader.
  const written = (rank: number): LabelValue => {
    const { value, time } = inOrder[rank];
    return periods.dated && typeof value === "number" ? isoDate(time) : value;
  };
  const rankOf = ([answer]: LabelValue[]): number =>
    inOrder.findIndex(({ value }) => value === answer);
  const valueAt = (rank?: number): LabelValue[] =>
    rank === undefined ? [] : [inOrder[rank].value];

  const own = ownStarts(pilot, panel, who, written);
  const ends = statedEnds(pilot, panel, periods);
  const endsDiffer = new Set(ends.values()).size > 1;
  const stated = ends.size > 0 ? Math.max(...ends.values()) : undefined;
  const known = { last: stated, ...windowOf(pilot, panel, periods, who) };
  let first = 0;
  if (!own) {
    const answer = pilot.ask({
      key: "start",
      title: `In which ${noun} did the pilot start?`,
      hint: "The time before it shows what each store would have done anyway.",
      request: "Say when the pilot started, or that all the rows are from it.",
      options: [{ value: ALL_ROWS, text: "All the rows are from the pilot" }, ...inOrder.slice(1)],
      menu: true,
      evident: valueAt(known.first),
      read(text) {
        const rank = inOrder.findIndex(({ time }) => time >= (periods.timeOf(text) ?? NaN));
        return rank > 0 ? valueAt(rank) : undefined;
      },
    });
    first = rankOf(answer);
    if (first < 0)
      return answer.length > 0 ? { allRows: true, words: " throughout" } : { words: "" };
  }
  const last = rankOf(
    pilot.ask({
      key: "end",
      title: `Which was its last ${noun}?`,
      options: inOrder.slice(first, -1),
      none: "It ran to the end of the data",
      decides: [DIP_COUNTED],
      evident: valueAt(known.last),
      read(text) {
        const rank = inOrder.filter(({ time }) => time <= (periods.timeOf(text) ?? NaN)).length - 1;
        return rank < first ? undefined : valueAt(rank < inOrder.length - 1 ? rank : undefined);
      },
      minor: own !== undefined || known.first !== undefined,
    }),
  );
  if (pilot.answers[DIP_COUNTED]) {
    const message = `The dip after the change ended is counted, so count such ${noun}s in the horizon too.`;
    pilot.report(note("dip-counted", message));
  }
  const common =
    panel.start?.labels.size === 1 ? periods.timeOf(labelsOf(panel.start)[0]) : undefined;
  if (common !== undefined) first = inOrder.findIndex(({ time }) => time >= common);
  const name = (rank: number): string =>
    /^\d{1,3}$/.test(inOrder[rank].text) ? `${noun} ${inOrder[rank].text}` : inOrder[rank].text;
  pilot.ran = { stores: who.stores, first: inOrder[first].time, last: inOrder.at(last)!.time };
  const spells =
    who.spells ?? (endsDiffer ? spellsOf(pilot, panel, periods, who, first, ends) : []);
  const latest = Math.max(...spells.map((spell) => spell.last));
  const ownEnds = spells.some((spell) => spell.ended && spell.last < latest);
  return {
    spells: ownEnds ? spells : undefined,
    start: own ?? [written(first)],
    end: last < 0 ? undefined : [written(last)],
    words:
      (own && (common === undefined || first < 0)
        ? ", each from its own start"
        : ` from ${name(first)}`) +
      (ownEnds ? " to its own end" : last < 0 ? "" : ` to ${name(last)}`),
  };
}

function ownStarts(
  pilot: Interview,
  { store, start }: Panel,
  { spells }: Who,
  written: (rank: number) => LabelValue,
): DataRange | undefined {
  if (start) return start.range;
  const beside = (names: LabelValue[], starts: LabelValue[]): DataRange =>
    lookedUp(store.range, ["Store", "Pilot store", "Its start"], names, starts);
  if (spells?.some(({ first }) => first !== spells[0].first)) {
    return beside(
      spells.map((spell) => spell.store),
      spells.map(({ first }) => written(first)),
    );
  }
  // From a list of stores, which gave a start beside each.
  const { stores = [], starts = [] } = pilot.answers;
  return starts.length > 0 ? beside(stores, starts) : undefined;
}

function windowOf(pilot: Interview, { time }: Panel, periods: Periods, { spells }: Who): Window {
  const within = (ranks: number[]): Window => ({
    first: ranks.reduce((a, b) => Math.min(a, b)),
    last: ranks.reduce((a, b) => Math.max(a, b)),
  });
  if (spells) return within(spells.flatMap(({ first, last }) => [first, last]));

  // A column that tells the pilot's periods from the others, such as "Before" and "During".
  const phase = likelyPeriod(pilot.table, Object.values(pilot.roles));
  if (phase?.labels.size !== 2 || time.range.values[0].length > 1 || !isNestedIn(time, phase))
    return {};
  // "Holiday period" says nothing about the pilot.
  const words = [phase.header, ...labelsOf(phase)].join(" ");
  if (!(["before", "after", "group"] as const).some((topic) => mentions(words, topic))) return {};
  const earlier = evidentlyEarlier(phase).map(labelKey);
  const during = periods.ranks.filter(
    (rank, row): rank is number =>
      rank !== undefined && !earlier.includes(phase.keys[row] ?? earlier[0]),
  );
  if (earlier.length !== 1 || during.length === 0) return {};
  const { first = 0, last = 0 } = within(during);
  return first > 0 && new Set(during).size === last - first + 1 ? { first, last } : {};
}
