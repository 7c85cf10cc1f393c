import { analysisIn, requireAnalysis } from "../scenario/analysis/analyse";
import type { Analysis } from "../scenario/analysis/results";
import { chooseOption } from "../scenario/options/choose-option";
import { sensitivityOf } from "../scenario/analysis/sensitivity";
import { PRESET_IDS, PRESETS } from "../scenario/presets";
import { SAMPLE_NOTICE, sampleScenario } from "../scenario/sample";
import type { PresetId, Scenario } from "../scenario/scenario";
import { decisionSheet, type DecisionOptions } from "./decision-sheet";
import { pilotPlanSheet } from "./pilot-plan/pilot-plan-sheet";
import type { SheetPlan } from "./plan";
import { sampleSheet } from "./sample-sheet";

const NOTHING_TAKEN = { sheets: [], ranges: [] };

/** For an empty workbook: generated data to try a selection on, and the pane's first example. */
export async function workedExample(): Promise<SheetPlan[]> {
  const { plan } = sampleSheet(PRESET_IDS[0], NOTHING_TAKEN);
  const { example, story } = PRESETS[PRESET_IDS[0]];
  const taken = { sheets: [plan.name], ranges: [] };
  return [
    plan,
    await sheetFor(example, { formulas: "live", taken, about: `An example. ${story}` }),
  ];
}

export async function exampleWorkbook(preset: PresetId): Promise<SheetPlan[]> {
  const about = `${PRESETS[preset].story} ${SAMPLE_NOTICE}`;
  return [
    await sheetFor(sampleScenario(preset), { formulas: "plain", taken: NOTHING_TAKEN, about }),
  ];
}

/** A workbook that stands alone: links become values, and the sheet carries its own data. */
export async function decisionWorkbook(whole: Scenario): Promise<SheetPlan[]> {
  const answer = await chooseOption(whole);
  const [{ scenario }, analysis] = [answer, analysisIn(answer)];
  if (analysis.kind === "planned")
    return [(await pilotPlanSheet(scenario, analysis, NOTHING_TAKEN)).sheet];
  return [
    await sheetFor(
      unlinked({ ...scenario, tables: [] }),
      {
        formulas: "plain",
        taken: NOTHING_TAKEN,
      },
      analysis,
    ),
  ];
}

async function sheetFor(
  scenario: Scenario,
  options: DecisionOptions,
  known?: Analysis,
): Promise<SheetPlan> {
  const analysis = known ?? (await requireAnalysis(scenario));
  const sensitivity = await sensitivityOf(scenario, analysis);
  return decisionSheet(scenario, analysis, { ...options, sensitivity });
}

/** A copy without any `link` or `area`, wherever in the scenario they are. */
function unlinked<Part>(part: Part): Part {
  if (typeof part !== "object" || part === null || Array.isArray(part)) return part;
  const kept = Object.entries(part).filter(([key]) => key !== "link" && key !== "area");
  return Object.fromEntries(kept.map(([key, value]) => [key, unlinked(value)])) as Part;
}
