import { isBlank } from "../../../cells/cell";
import { numberReader } from "../../../cells/numbers";
import { request } from "../../../core/diagnostic";
import { controlsInWords, labelKey, mayLabelSummary, roleOf, type LabelValue } from "../../labels";
import { ROUNDING_OF_PARTS, subtotalsAmong } from "../../panel/subtotals";
import { combinations } from "../../table/profile";
import { MOST_GROUPS } from "../../table/roles";
import type { Column } from "../../table/table";
import type { Periods } from "../../table/time";
import { onlyWhere } from "../derived";
import type { Interview, Question } from "../interview";
import { isWide, type Panel } from "./panel";

/** Before a label, in the answer that only its rows count. */
const ONLY = "only ";
const COMBINED = [
  { value: "sum", text: "Their sum, as for sales by product or by till" },
  { value: "average", text: "Their average, as for waiting times or scores" },
];

/** Of a store that has several rows in one period: how to combine them, or which of them to keep. */
export function askRepeats(
  pilot: Interview,
  panel: Panel,
  periods: Periods,
): Pick<Panel, "measures"> & { combine?: string } {
  const { measures } = panel;
  if (!hasRepeats(panel, periods)) return { measures };
  const parts = partsColumn(pilot, panel);
  const labels = parts ? partsIn(parts) : [];
  const total = labels.find(mayLabelSummary) ?? (parts && totalAmong(parts, panel));
  const options: Question["options"] = [
    // With its total among them, each figure would count twice.
    ...(total === undefined ? COMBINED : []),
    ...labels.map((label) => ({ value: `${ONLY}${label}`, text: `Only “${label}”` })),
  ];
  const [answer] = pilot.ask({
    key: "combine",
    title: `A store has several figures for one ${periods.noun}. What makes its result?`,
    request: `Say how to combine a store's figures for one ${periods.noun}.`,
    hint: parts
      ? `There is one for each “${parts.name}”.` +
        (total === undefined
          ? ""
          : ` “${total}” already takes in others, so they are not added up.`)
      : "If they are different measures, such as sales and units, keep the rows of only one.",
    options,
  });
  const kept = labels.find((label) => `${ONLY}${label}` === answer);
  const categories = parts && { range: parts.range, labels: labels.filter((it) => it !== total) };
  if (answer === "sum")
    return { measures: measures.map((measure) => ({ ...measure, categories })), combine: answer };
  if (kept === undefined) return { measures, combine: answer as string | undefined };
  return {
    measures: measures.map((measure) => ({
      ...measure,
      outcomes: onlyWhere(measure.outcomes, parts!.range, [kept]),
      categories: { ...categories!, only: { label: kept, among: measure.outcomes } },
      name: measure.name ? `${measure.name} for “${kept}”` : String(kept),
    })),
  };
}

/** As when each arm numbers its stores from 1. To combine such rows would mix the arms. */
export function namesSpanArms(pilot: Interview, panel: Panel, periods: Periods): boolean {
  const parts = hasRepeats(panel, periods) ? partsColumn(pilot, panel) : undefined;
  const labels = parts ? partsIn(parts) : [];
  if (controlsInWords(labels).length === 0 || !labels.some((it) => roleOf(it) === "treated"))
    return false;
  const message = `The same names in “${panel.store.name}” stand under each label of “${parts!.name}”. Give each store a name of its own.`;
  pilot.report(request("names-in-both-arms", message));
  return true;
}

export function hasRepeats(panel: Panel, { ranks }: Periods): boolean {
  const { keys } = panel.store;
  const lists = isWide(panel)
    ? [keys, ranks]
    : [
        keys.map((key, row) =>
          key === undefined || ranks[row] === undefined ? undefined : `${ranks[row]} ${key}`,
        ),
      ];
  return lists.some((list: unknown[]) => {
    const given = list.filter((each) => each !== undefined);
    return new Set(given).size < given.length;
  });
}

/** The column that tells a store's rows for one period apart, such as a category or a measure. */
function partsColumn({ table, roles }: Interview, { store, time }: Panel): Column | undefined {
  const down = [store, time].filter(({ range }) => range.values.length === table.rows);
  return table.columns.find(
    (column) =>
      !Object.values(roles).includes(column) &&
      !column.numeric &&
      column.labels.size > 1 &&
      column.labels.size <= 2 * MOST_GROUPS &&
      combinations(column, ...down) === column.filled,
  );
}

/** With any total, which a column's labels leave out. */
function partsIn({ range }: Column): LabelValue[] {
  const cells = range.values.flat().filter((cell) => typeof cell !== "object" && !isBlank(cell));
  return [...new Map(cells.map((cell) => [labelKey(cell), cell as LabelValue])).values()];
}

/** The part that is the sum of others, or one such as "All departments" that is never below any. */
function totalAmong(
  parts: Column,
  { measures: [{ outcomes }], store, time }: Panel,
): LabelValue | undefined {
  const read = numberReader(outcomes.values);
  const down = [store, time].filter(({ range }) => range.values.length === parts.keys.length);
  const placeOf = new Map<string, number>();
  const rows = new Map([...parts.labels.keys()].map((key) => [key, [] as number[]]));
  outcomes.values.forEach((cells, row) => {
    const unit = down.map(({ keys }) => keys[row]).join("\n");
    if (!placeOf.has(unit)) placeOf.set(unit, placeOf.size * cells.length);
    const amounts = rows.get(parts.keys[row]!) ?? [];
    cells.forEach((cell, at) => (amounts[placeOf.get(unit)! + at] = Math.abs(Number(read(cell)))));
  });
  const length = placeOf.size * outcomes.values[0].length;
  const all = [...rows].map(([key, amounts]) => ({
    label: { key },
    row: Float64Array.from({ length }, (_, at) => amounts[at] || 0),
  }));
  // "All-day breakfast" is a part like any other.
  const worded = all.find(
    ({ label, row }) =>
      /^(?:all|whole|entire|overall|combined|total)\b/.test(label.key) &&
      all.every((other) => other.row.every((amount, at) => amount <= row[at] || !row[at])),
  );
  const total = worded?.label ?? subtotalsAmong(all, ROUNDING_OF_PARTS)[0];
  return total && parts.labels.get(total.key)!.label;
}
