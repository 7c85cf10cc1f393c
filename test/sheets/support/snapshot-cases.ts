import { join } from "node:path";
import { sensitivityOf } from "../../../src/scenario/analysis/sensitivity";
import { chooseOption } from "../../../src/scenario/options/choose-option";
import { PRESETS } from "../../../src/scenario/presets";
import { sampleScenario } from "../../../src/scenario/sample";
import { decisionSheet } from "../../../src/sheets/decision-sheet";
import { pilotPlanSheet } from "../../../src/sheets/pilot-plan/pilot-plan-sheet";
import { storePlanSheet } from "../../../src/sheets/store-plan-sheet";
import { whatIfSheet } from "../../../src/sheets/what-if-sheet";
import { pilotCells, takePilot } from "../../pilot-data/pilots";
import { PILOTS } from "../../pilot-data/reports";
import { analysisOf, EVERY_KIND, storeList, withInputs } from "../../scenario/scenarios";
import { planningFrom, weeklyExport } from "../../support/planning";
import { storeHistories } from "../../support/store-histories";
import { digest, planText } from "./plan-text";

export const FOLDER = join(__dirname, "../snapshots");

const taken = { sheets: [], ranges: [] };
const FORMS = ["live", "plain"] as const;
const WIDE_PRIOR = withInputs(PRESETS.linearPricing.example, { priorLow: -2000, priorHigh: 2000 });
const lift = PRESETS.salesLift.example;

const column = (...cells) => ({ values: cells.map((cell) => [cell]) });
const chosenStores = {
  ...withInputs(lift, { rolloutCost: 1000, storeCost: 10_000, budget: 25_000 }),
  economics: {
    ...lift.economics,
    stores: {
      names: column("Quay", "Hill", "Mall"),
      columns: { sales: column(60_000, 2000, 90_000) },
    },
  },
};

const DESIGNS = {
  weekly_rows: { start: ["2026-03-30"], end: ["2026-05-04"] },
  weeks_across: { start: ["2026-03-30"] },
  stores_across: { stores: PILOTS, start: ["30/03/2026"] },
  two_series: { start: [13] },
  ...{ staggered: {}, pairs: {}, on_and_off: {}, counts_across: {}, counts_down: {}, summary: {} },
};

async function amongOptions(whole) {
  const { scenario, analysis } = await chooseOption(whole);
  return FORMS.map((formulas) => decisionSheet(scenario, analysis, { formulas, taken }));
}

async function decision(scenario, withTurning = false) {
  const analysis = await analysisOf(scenario);
  const sensitivity = withTurning ? await sensitivityOf(scenario, analysis) : undefined;
  return FORMS.map((formulas) =>
    decisionSheet(scenario, analysis, { formulas, taken, sensitivity }),
  );
}

/** The plans of each case: a live sheet and then a plain one, where there are both. */
const CASES: Record<string, () => Promise<any[]>> = {
  ...Object.fromEntries(Object.entries(EVERY_KIND).map(([name, it]) => [name, () => decision(it)])),
  ...Object.fromEntries(
    Object.entries(DESIGNS).map(([name, answers]) => [
      `design ${name}`,
      async () => {
        const { call } = takePilot(await pilotCells(name), answers);
        return decision({ ...WIDE_PRIOR, evidence: { kind: "data", call } });
      },
    ]),
  ),
  "discounting, testing longer and turning values": () =>
    decision(
      withInputs(sampleScenario("salesLift"), {
        ...{ runningCost: 10, discountRate: 0.08, periodsPerYear: 52 },
        ...{ extensionCost: 5000, extensionDelay: 4 },
      }),
      true,
    ),
  "what if": async () => {
    const down = { key: "estimate", values: [0.01, 0.03] };
    const request = { output: "expectedGain", down, across: { key: "margin", values: [0.3, 0.4] } };
    const analysis = await analysisOf(lift);
    return FORMS.map((formulas) => whatIfSheet(lift, analysis, request, { formulas, taken }));
  },
  "store plan": async () => [storePlanSheet(storeList, await analysisOf(storeList), taken)],
  "pilot plan": async () => {
    const { scenario, analysis } = await planningFrom(
      weeklyExport(storeHistories(1, 16, 20)),
    ).answer();
    return [(await pilotPlanSheet(scenario, analysis, taken)).sheet];
  },
  "several options": () =>
    amongOptions({
      ...lift,
      options: [
        { id: "1", name: "Signs", inputs: { estimate: { value: 0.03 } } },
        {
          id: "2",
          name: "Refit",
          inputs: { estimate: { value: 0.05 }, rolloutCost: { value: 900_000 } },
        },
      ],
    }),
  "chosen stores": () => decision(chosenStores),
  "options in chosen stores": () =>
    amongOptions({
      ...chosenStores,
      options: [
        { id: "1", name: "Signs" },
        { id: "2", name: "Refit", inputs: { storeCost: { value: 900_000 } } },
      ],
    }),
};

const fileName = (name: string) => `${name.toLowerCase().replace(/[^a-z]+/g, "-")}.txt`;

export const FILES = Object.keys(CASES).map(fileName);

/**
 * The text of each file. A line is written only in the first file that has it, so that one change
 * reads once in a diff. The digest at the top of a file is of its sheets in full.
 */
export async function snapshots(): Promise<Record<string, string>> {
  const [texts, seen] = [{}, new Set<string>()];
  for (const [name, plans] of Object.entries(CASES)) {
    const lines = (await plans()).map(planText).join("").split("\n");
    const own = [...new Set(lines)].filter((line) => !seen.has(line));
    for (const line of own) seen.add(line);
    texts[fileName(name)] =
      `${[`${lines.length} lines, ${digest(lines)}`, ...own].join("\n").trim()}\n`;
  }
  return texts;
}
