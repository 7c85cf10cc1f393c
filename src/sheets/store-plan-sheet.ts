import { Evaluator } from "../functions/evaluator";
import type { Analysis } from "../scenario/analysis/results";
import type { Scenario } from "../scenario/scenario";
import { addBasis } from "./decision/basis";
import { addNotes } from "./decision/diagnostics";
import { addAnswer, addDerived, addInputs, newPage } from "./decision/page";
import { addTitle, addVerdict } from "./decision/verdict";
import { formFor } from "./forms/choose-form";
import type { Form } from "./forms/form";
import { STYLES } from "./layout/styles";
import { addTable } from "./layout/table";
import { addWorkings } from "./layout/workings";
import type { SheetPlan, TakenNames } from "./plan";
import { addChoice } from "./stores/choice";

/** Squeezed onto one page, a longer list could not be read. */
const MOST_STORES_ON_A_PAGE = 40;

const FIXED =
  "Fixed values: a store list has no plain Excel formula, so nothing on this sheet recalculates.";

/** The verdict, and then every store's own action. */
export function storePlanSheet(
  scenario: Scenario,
  analysis: Analysis,
  taken: TakenNames,
): SheetPlan {
  return laidOut(scenario, analysis, formFor(scenario, analysis, "live"), taken);
}

/** The same for a reader without the add-in. A store list has no plain formulas, so it holds values. */
export async function plainStorePlanSheet(
  scenario: Scenario,
  analysis: Analysis,
  taken: TakenNames,
): Promise<SheetPlan> {
  const form = formFor(scenario, analysis, "plain");
  if (form.choice) return laidOut(scenario, analysis, form, taken);
  const { storePlan } = formFor(scenario, analysis, "live");
  const values = new Evaluator(scenario.inputs);
  const fixed = await Promise.all(storePlan?.columns.map((part) => values.range(part)) ?? []);
  const diagnostics = form.diagnostics.map((each) =>
    each.code === "fixed-sheet" ? { ...each, message: FIXED } : each,
  );
  return laidOut(
    scenario,
    analysis,
    { ...form, diagnostics, storePlan: storePlan && { ...storePlan, fixed } },
    taken,
  );
}

function laidOut(scenario: Scenario, analysis: Analysis, form: Form, taken: TakenNames): SheetPlan {
  if (!form.storePlan) throw new Error("A plan for each store needs a store list.");
  const page = newPage(scenario, analysis, form, Math.max(6, form.storePlan.columns.length));
  const { sheet, gate } = page;
  addTitle(page, "Store plan");
  addVerdict(page);
  addTable(sheet, gate, form.storePlan);
  addAnswer(page);
  addChoice(page);
  if (analysis.kind === "decided") addBasis(page);
  addInputs(page);
  addDerived(page);
  if (analysis.kind !== "decided") addNotes(page);
  sheet.line(form.needs, STYLES.note);
  if (form.storePlan.rows <= MOST_STORES_ON_A_PAGE) sheet.endPage();
  addWorkings(sheet, gate, form);
  return sheet.finish({ sheet: "Store plan", names: "StorePlan" }, taken);
}
