// Records the live sheets that this release writes, with their results, in a file named after it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../../package.json";
import { CellError } from "../../../src/cells/cell";
import { calculatePlans } from "../../../src/sandbox/workbook/calculate-plans";
import { localAddress } from "../../../src/cells/area";
import { sensitivityOf } from "../../../src/scenario/analysis/sensitivity";
import { PRESETS } from "../../../src/scenario/presets";
import { sampleScenario } from "../../../src/scenario/sample";
import { decisionSheet } from "../../../src/sheets/decision-sheet";
import { whatIfSheet } from "../../../src/sheets/what-if-sheet";
import {
  analysisOf,
  column,
  fromHistory,
  notRunYet,
  ofGroups,
  payoffTable,
  storeList,
  twoArms,
  withInputs,
} from "../../scenario/scenarios";

const options = { formulas: "live", taken: { sheets: [], ranges: [] } } as const;

const beforeAndAfter = ofGroups({
  outcomes: column(400, 380, 420, 410, 390, 430, 431, 398, 447, 408, 395, 426),
  groups: column(..."TTTCCCTTTCCC"),
  unitIds: column(..."abcdefabcdef"),
  treatedLabel: ["T"],
  controlLabel: ["C"],
  before: { periods: column(1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2), earlier: [1] },
});

const DECISIONS = {
  "Earlier period and history": { ...fromHistory, evidence: beforeAndAfter },
  "Pilot not run yet": notRunYet(PRESETS.logLinearPricing.example),
  "Capacity with df": withInputs(PRESETS.capacity.example, { df: 8 }),
  "Store list": storeList,
  "Payoff table and two arms": { ...payoffTable, evidence: twoArms.evidence },
  "Sales lift over time": withInputs(sampleScenario("salesLift"), {
    ...{ runningCost: 10, discountRate: 0.08, periodsPerYear: 52 },
    ...{ extensionCost: 5000, extensionDelay: 4 },
  }),
  "Inventory by a percentage": PRESETS.percentInventory.example,
};

async function plans() {
  const found = [];
  for (const [name, scenario] of Object.entries<any>(DECISIONS)) {
    const analysis = await analysisOf(scenario);
    const sensitivity = await sensitivityOf(scenario, analysis);
    found.push({ ...decisionSheet(scenario, analysis, { ...options, sensitivity }), name });
  }
  const { example } = PRESETS.linearPricing;
  const axes = {
    down: { key: "estimate", values: [20, 30] },
    across: { key: "price", values: [11, 13] },
  };
  return [
    ...found,
    whatIfSheet(example, await analysisOf(example), { output: "expectedGain", ...axes }, options),
  ];
}

/** Sentences may be reworded, so only numbers and verdicts are held to. */
const isLasting = (value) =>
  typeof value === "number" || /^(Roll out|Do not roll out)$/.test(value);

async function record() {
  const lines = [];
  for (const plan of await plans()) {
    const [values] = await calculatePlans([plan]);
    const error = values.flat().find((value) => value instanceof CellError);
    if (error) throw new Error(`${plan.name} shows ${error.code}: ${error.message}`);
    const contents = values.map((row) => row.map(() => null));
    for (const { row, column, cells } of plan.blocks) {
      cells.forEach((line, down) =>
        line.forEach((cell, across) => (contents[row + down][column + across] = cell)),
      );
    }
    contents.forEach((cells, row) => {
      const isCalculated = (column) => cells[column] === null || typeof cells[column] === "object";
      const results = values[row].flatMap((value, column) =>
        isCalculated(column) && isLasting(value)
          ? [[localAddress({ row, column, rows: 1, columns: 1 }), value]]
          : [],
      );
      const entered = cells.slice(0, cells.findLastIndex((cell) => cell !== null) + 1);
      lines.push(
        JSON.stringify({
          sheet: plan.name,
          row,
          cells: entered,
          results: Object.fromEntries(results),
        }),
      );
    });
  }
  // It fails if the file exists: a released record is never rewritten.
  writeFileSync(join(__dirname, `${version}.jsonl`), `${lines.join("\n")}\n`, { flag: "wx" });
}

record();
