import type { OwnModel } from "../../src/sampling/model";
import { areaAt } from "../support/cell-notation";

export const FAKE_MODEL: OwnModel = {
  effect: areaAt("B1"),
  decision: areaAt("B2"),
  profit: areaAt("B3"),
  effectCellHolds: "effect",
  scale: "relative",
};

/** As much of a Workbook as sampling uses, with a function in place of formulas. */
export function fakeWorkbook(profit: (decision: any, effect: number) => unknown, today: unknown) {
  const inputs: any[] = [0, today];
  const settings = new Map();
  const counts = { trials: 0, batches: 0 };
  const valueOf = ({ row }) => (row < 2 ? inputs[row] : profit(inputs[1], inputs[0]));
  const workbook: any = {
    describe: async () => ({}),
    calculate: async () => {},
    read: async (cell) => [[valueOf(cell)]],
    readContents: async (cell) => [[cell.row < 2 ? inputs[cell.row] : { formula: "=B1*B2" }]],
    anchor: async (cell) => JSON.stringify(cell),
    locate: async (anchor) => JSON.parse(anchor),
    release: async () => {},
    loadSetting: async (key) => settings.get(key) ?? null,
    saveSetting: async (key, text) => void settings.set(key, text),
    enter: async (entries) => entries.forEach(({ cell, content }) => (inputs[cell.row] = content)),
    async probe(cells, trials, output) {
      counts.batches++;
      counts.trials += trials.length;
      return trials.map((trial) => {
        cells.forEach(({ row }, index) => (inputs[row] = trial[index]));
        return valueOf(output);
      });
    },
  };
  return { workbook, counts };
}
