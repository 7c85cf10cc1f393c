import type { Cell } from "../../cells/cell";
import { data, type Data } from "../../formula/expression";
import { roundFloor } from "../../numerics/axis";
import { labelKey } from "../../pilot-data/labels";
import type { PilotOptions } from "../../scenario/planning/options";
import type { Protocol } from "../../scenario/planning/protocol";
import { byName } from "../../scenario/planning/wording";
import { Gate } from "../layout/gate";
import { roundedFormat } from "../layout/number-formats";
import type { SheetBuilder } from "../layout/sheet-builder";
import { SERIES_COLOURS } from "../layout/styles";
import { addTable } from "../layout/table";
import type { Chart, Place } from "../plan";

/** A sheet of values has nothing to check. */
export const NO_CHECKS = new Gate([]);

function dataColumns<Row>(rows: Row[], columns: Record<string, (row: Row) => Cell>): Data[] {
  return Object.entries(columns).map(([label, of]) =>
    data(label, { values: rows.map((row) => [of(row)]) }),
  );
}

/** Every store with its arm, the pilot stores first. */
export function addStoreTable(
  sheet: SheetBuilder,
  { history, measurement, drawn }: PilotOptions,
): void {
  const { regions, noun } = history;
  const ruledOut = new Set(history.ruledOut.map(labelKey));
  const bands = new Map(drawn.map(({ store, band, bands }) => [store, `${band} of ${bands}`]));
  const stores = [...measurement.stores].sort(
    (a, b) => Number(bands.has(b)) - Number(bands.has(a)) || byName(String(a.name), String(b.name)),
  );
  const columns = dataColumns(stores, {
    Store: ({ name }) => name,
    Group: (store) => (bands.has(store) ? "Pilot" : "Control"),
    [`Recent average per ${noun}`]: ({ size }) => size,
    ...(regions && { "Region or format": ({ key }) => regions.of.get(key) ?? null }),
    "Band of size": (store) => bands.get(store) ?? (ruledOut.has(store.key) ? "ruled out" : null),
  });
  addTable(sheet, NO_CHECKS, { title: "Every store", rows: stores.length, columns });
  formatLevels(sheet, [columns[2]], measurement.level);
}

function formatLevels(sheet: SheetBuilder, columns: Data[], level: number): void {
  const numberFormat = roundedFormat("number", [level], sheet.layout.terms);
  for (const column of columns) sheet.format(sheet.placeOf(column)!, { numberFormat });
}

/** The chart goes on the page, and its data is added under it. */
export function trackingChart(
  sheet: SheetBuilder,
  { history: { dated, noun }, measurement }: PilotOptions,
  { tracking }: Protocol,
): { addData(): void; chart(): Omit<Chart, "at"> } {
  const columns = dataColumns(tracking, {
    [dated ? "Date" : "Period"]: ({ time }) => time,
    "Pilot stores": ({ pilots }) => pilots,
    "Controls, scaled to the same level": ({ controls }) => controls,
  });
  const [time, ...lines] = columns;
  const placeOf = (part: Data): Place => sheet.placeOf(part)!;
  return {
    addData() {
      addTable(sheet, NO_CHECKS, {
        title: "Chart data",
        rows: tracking.length,
        columns,
        dates: dated ? [time] : [],
      });
      formatLevels(sheet, lines, measurement.level);
    },
    chart: () => ({
      kind: "scatterLine",
      title: "How the two groups tracked each other before the pilot",
      xTitle: dated ? "" : time.label,
      xDates: dated,
      yTitle: `Average per store and ${noun}`,
      yFrom: roundFloor(tracking.flatMap(({ pilots, controls }) => [pilots, controls])),
      series: lines.map((line, i) => ({
        name: line.label,
        x: placeOf(time),
        y: placeOf(line),
        colour: SERIES_COLOURS[i],
      })),
    }),
  };
}
