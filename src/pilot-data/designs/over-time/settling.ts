import { counted } from "../../../cells/errors";
import { labelKey, type LabelValue } from "../../labels";
import type { Periods } from "../../table/time";
import type { Interview } from "../interview";
import { blanked } from "../derived";
import { maskOf } from "./left-out";
import type { Panel } from "./panel";
import type { When } from "./when";
import type { Who } from "./who";

/** Each start lengthens a live sheet's formula. */
const MOST_STARTS = 12;

/**
 * The measures without the first periods of the change, if the user says that it took time to settle
 * in. A later start would not do, since those periods would then count as time before the change.
 */
export function withoutSettling(
  pilot: Interview,
  panel: Panel,
  periods: Periods,
  { who, when }: { who: Who; when: When },
): Pick<Panel, "measures"> & { words: string } {
  const { inOrder, noun } = periods;
  const unchanged = { measures: panel.measures, words: "" };
  const cohorts = cohortsOf(panel, periods, who, when);
  if (cohorts.size === 0 || cohorts.size > MOST_STARTS) return unchanged;
  const through = inOrder.filter(({ time }) => time <= pilot.ran!.last).length;
  const length = Math.max(0, through - Math.max(...cohorts.keys()) - 1);
  const [count] = pilot.ask({
    key: "settling",
    title: `Leave out its first ${noun}s?`,
    hint: "For a change that took time to settle in.",
    options: Array.from({ length }, (_, i) => ({ value: i + 1, text: counted(i + 1, noun) })),
    none: "No: count them all",
    minor: true,
  }) as number[];
  if (!count) return unchanged;

  const masks = [...cohorts].map(([first, stores]) => {
    const times = new Set(inOrder.slice(first, first + count).map(({ time }) => time));
    return maskOf(panel, periods, cohorts.size > 1 ? stores : [], times);
  });
  return {
    measures: panel.measures.map((it) => ({ ...it, outcomes: masks.reduce(blanked, it.outcomes) })),
    words: ` Left out: the first ${counted(count, noun)} of the change.`,
  };
}

/** The pilot stores, by the rank of their first period. */
function cohortsOf(
  { store }: Panel,
  periods: Periods,
  who: Who,
  { start }: When,
): Map<number, LabelValue[]> {
  const cohorts = new Map<number, LabelValue[]>();
  if (!start) return cohorts;
  const cells = Array.isArray(start) ? [] : start.values.flat();
  const own = new Map(
    cells.flatMap((cell, place) => (cell ? [[store.keys[place], cell] as const] : [])),
  );
  for (const name of who.stores) {
    const cell = Array.isArray(start) ? start[0] : own.get(labelKey(name));
    const from = cell === undefined ? undefined : periods.timeOf(cell as LabelValue);
    const first = periods.inOrder.findIndex(({ time }) => time >= (from ?? NaN));
    if (first >= 0) cohorts.set(first, [...(cohorts.get(first) ?? []), name]);
  }
  return cohorts;
}
