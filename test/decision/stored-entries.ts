import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compose } from "../../src/decision/compose/compose";
import { numbersFor } from "../../src/decision/numbers";
import { restore } from "../../src/decision/saving/storage";
import { panel, readingOf } from "./tables";

/** What the first release saved. Workbooks hold it, so the file must never be edited. */
export const FORMAT_1 = readFileSync(join(__dirname, "stored/format-1.json"), "utf8");

/** The cells that its anchors point at. */
export const CELLS = {
  "price-cell": [[6.5]],
  "pilot-data": panel(["Store", "Group", "Before", "Units"], 8, 2, (store, period, units) => [
    `S${store}`,
    store % 2 ? "Pilot" : 0,
    period === 1,
    units,
  ]),
  experiments: [
    [0.02, 0.03],
    [0.09, 0.02],
    [-0.01, 0.04],
  ],
  "store-list": [
    ["Shop", "Staff"],
    ["Leeds", 8],
    ["York", 5],
  ],
  "two-arms": [
    ["Old", "New"],
    [300, 310],
    [290, 330],
    [310, 320],
  ],
  "effect-cell": [[200]],
  "decision-cell": [[10]],
  "profit-cell": [[1000]],
  "payoff-table": [
    [null, -1, 1],
    [5, 10, 20],
  ],
  "data-table": [
    [null, 5, 6],
    [-1, 10, 11],
    [1, 20, 21],
  ],
};

/** The records that `patro.pane` of format 1 or 2 becomes, by kind. */
export function recordsIn(text: string): any {
  const { saved } = restore(new Map([["patro.pane", text]]));
  return Object.fromEntries([...saved.values()].map(({ record }) => [record.kind, record]));
}

/** A stored draft put together with its cells, after a change to either. `null` deletes cells. */
export function composed(choice, change: (draft) => unknown = () => {}, cells = {}) {
  const draft = recordsIn(FORMAT_1)[choice].draft;
  change(draft);
  return composeWith(choice, draft, cells);
}

export function composeWith(choice, draft, cells = {}) {
  const readings = Object.entries<any>({ ...CELLS, ...cells }).map(([anchor, values]): any => [
    anchor,
    Array.isArray(values) ? readingOf(values) : values,
  ]);
  const numbers = numbersFor({ decimalSeparator: ".", groupSeparator: "," });
  return compose({ kind: choice, draft }, new Map(readings), numbers);
}
