import type { Matrix } from "../../src/cells/cell";
import { tableOf } from "../../src/pilot-data/table/table";
import type { Reading } from "../../src/decision/tables/readings";

/** Cells as the pane would have read them from A1 of a sheet called Data. */
export function readingOf(values: Matrix): Reading {
  const area = { sheet: "Data", row: 0, column: 0, rows: values.length, columns: values[0].length };
  return { area, values, shown: values[values.length >> 1].map(String) };
}

export function tableFrom(values: Matrix) {
  return tableOf(readingOf(values));
}

/** A header, then a row for each store and period. Stores and periods count from 1. */
export function panel(
  header: string[],
  stores: number,
  periods: number,
  row: (store: number, period: number, amount: number) => any[],
): Matrix {
  const rows: Matrix = [header];
  for (let store = 1; store <= stores; store++) {
    for (let period = 1; period <= periods; period++) {
      rows.push(row(store, period, 100.25 + ((store * 37 + period * period * 11) % 53)));
    }
  }
  return rows;
}

export function armOf(store: number): string {
  return store % 2 === 1 ? "Pilot" : "Control";
}
