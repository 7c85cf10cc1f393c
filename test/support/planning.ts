import { isoDate } from "../../src/cells/dates";
import { designFor } from "../../src/pilot-data/designs";
import { HISTORY_DESIGNS } from "../../src/pilot-data/designs/over-time/history";
import { tableOf } from "../../src/pilot-data/table/table";
import { analyse } from "../../src/scenario/analysis/analyse";
import { compose } from "../../src/decision/compose/compose";
import { numbersFor } from "../../src/decision/numbers";
import { proposePilot } from "../../src/decision/tables/pilot-choice";
import { readingOf } from "../decision/tables";

/** Monday, 6 January 2025. */
export const FIRST_WEEK = 45663;

export const BUSINESS = {
  sales: 1100,
  margin: 0.3,
  stores: 40,
  rolloutCost: 24_000,
  periods: 104,
  priorLow: -0.03,
  priorHigh: 0.07,
  pilotCostPerStore: 100,
  pilotCostPerPeriod: 10,
  pilotSeed: 7,
};

/** Histories as an export with a row for each store and week. Every fourth store is in the North. */
export const weeklyExport = (histories) => [
  ["Week", "Store", "Region", "Sales"],
  ...histories.flatMap((row, store) =>
    row.map((sales, week) => [
      isoDate(FIRST_WEEK + 7 * week),
      `S${store + 1}`,
      store % 4 ? "South" : "North",
      Math.round(100 * sales) / 100,
    ]),
  ),
];

export const fieldsOf = (inputs) =>
  Object.fromEntries(Object.entries(inputs).map(([key, value]) => [key, { value }]));

/** The pane's entries once these cells are chosen as the history. `answer` works them out. */
export function planningFrom(cells, inputs = {}) {
  const readings = new Map([["history", readingOf(cells)]]);
  const table = tableOf(readings.get("history")!);
  const setup = proposePilot(table, designFor(table, HISTORY_DESIGNS));
  const draft: any = {
    evidence: "planned",
    prior: "range",
    fields: fieldsOf({ ...BUSINESS, ...inputs }),
    planning: { anchor: "history", endedInBlank: true, ...setup },
  };
  const numbers = numbersFor({ decimalSeparator: ".", groupSeparator: "," });
  async function answer(changes = {}) {
    const { scenario } = compose(
      { kind: "salesLift", draft: { ...draft, ...changes } },
      readings,
      numbers,
    );
    const { analysis, diagnostics } = await analyse(scenario);
    return { scenario, analysis, diagnostics, options: analysis?.pilots };
  }
  return { draft, readings, answer };
}
