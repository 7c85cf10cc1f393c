import type { Cell } from "../../../cells/cell";
import { labelKey, type LabelValue } from "../../labels";
import { labelsOf, type Series } from "../../table/profile";
import type { Periods } from "../../table/time";
import { blanked, marks, type Derived } from "../derived";
import type { Interview } from "../interview";
import type { Panel } from "./panel";
import type { Who } from "./who";

/** The key of the answer that holds what the user chose to leave out. */
export const LEFT_OUT = "leftOut";

/** Some stores in some periods. With only one of the two, whole stores or whole periods. */
export interface Slip {
  stores?: Cell[];
  periods?: Cell[];
}

/** A slip as one of the answer's labels. */
export function slipLabel({ stores = [], periods = [] }: Slip): string {
  return JSON.stringify([stores, periods]);
}

/** The panel and its arms without what the user chose to leave out. `words` follow the summary. */
export function withoutSlips(
  pilot: Interview,
  panel: Panel,
  periods: Periods,
  who: Who,
): Pick<Panel, "measures"> & { who: Who; words: string } {
  const { store } = panel;
  const slips = (pilot.answers[LEFT_OUT] ?? []).flatMap((value) => {
    const [names, cells] = parsed(value);
    const stores = names.flatMap((name) => store.labels.get(labelKey(name))?.label ?? []);
    const times = new Set(cells.map((cell) => periods.timeOf(cell) ?? cell));
    const found = periods.inOrder.filter((period) => times.has(period.time));
    // What is no longer in the table needs no leaving out.
    if (stores.length < Math.min(1, names.length) || found.length < Math.min(1, cells.length))
      return [];
    const text = [stores.join(", "), found.map((period) => period.text).join(", ")]
      .filter(Boolean)
      .join(" in ");
    return text ? { value, text, stores, times: new Set(found.map((period) => period.time)) } : [];
  });
  if (slips.length === 0) return { measures: panel.measures, who, words: "" };
  pilot.ask({
    key: LEFT_OUT,
    title: "Left out",
    hint: "Untick one to count it again.",
    options: slips.map(({ value, text }) => ({ value, text })),
    several: true,
  });

  const masks = slips
    .filter(({ times }) => times.size > 0)
    .map(({ stores, times }) => maskOf(panel, periods, stores, times));
  const whole = slips.flatMap(({ stores, times }) => (times.size > 0 ? [] : stores));
  return {
    measures: panel.measures.map((measure) => ({
      ...measure,
      outcomes: masks.reduce(blanked, measure.outcomes),
    })),
    who: whole.length > 0 ? withoutStores(who, store, whole) : who,
    words: ` Left out: ${slips.map(({ text }) => text).join("; ")}.`,
  };
}

/** Marks these stores, or with none named every store, in the periods at these times. */
export function maskOf(
  { store, time }: Panel,
  { inOrder, ranks }: Periods,
  stores: LabelValue[],
  times: Set<number>,
): Derived[] {
  const keys = new Set(
    time.keys.filter((_, place) => times.has(inOrder[ranks[place] ?? -1]?.time)),
  );
  const labels = labelsOf(time).filter((label) => keys.has(labelKey(label)));
  return [
    marks(time.range, "Period", labels),
    ...(stores.length > 0 ? [marks(store.range, "Store", stores)] : []),
  ];
}

function parsed(label: LabelValue): LabelValue[][] {
  try {
    const [stores, periods] = JSON.parse(String(label)) as LabelValue[][];
    return [[...stores], [...periods]];
  } catch {
    return [[], []];
  }
}

function withoutStores(who: Who, store: Series, out: LabelValue[]): Who {
  const range = blanked(who.groups.range, [marks(store.range, "Store", out)]);
  const blankedGroups = { ...who.groups, range };
  if (who.groups !== store) return { ...who, groups: blankedGroups };
  const kept = (labels: LabelValue[]): LabelValue[] =>
    labels.filter((label) => !out.includes(label));
  const arms = who.arms.map((arm) => ({ ...arm, labels: kept(arm.labels) }));
  // A rollout in waves lists no controls, so a store that was only unlisted would become one.
  const groups = who.controlLabel.length === 0 ? blankedGroups : who.groups;
  return { ...who, groups, arms, controlLabel: kept(who.controlLabel), againstRest: false };
}
