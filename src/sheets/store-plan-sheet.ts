import type { Analysis } from "../scenario/analysis/results";
import type { Scenario } from "../scenario/scenario";
import { addBasis } from "./decision/basis";
import { addNotes } from "./decision/diagnostics";
import { addAnswer, addDerived, addInputs, newPage } from "./decision/page";
import { addTitle, addVerdict } from "./decision/verdict";
import { formFor } from "./forms/choose-form";
import { STYLES } from "./layout/styles";
import { addTable } from "./layout/table";
import { addWorkings } from "./layout/workings";
import type { SheetPlan, TakenNames } from "./plan";

/** Squeezed onto one page, a longer list could not be read. */
const MOST_STORES_ON_A_PAGE = 40;

/** The verdict, and then every store's own action. */
export function storePlanSheet(
  scenario: Scenario,
  analysis: Analysis,
  taken: TakenNames,
): SheetPlan {
  const form = formFor(scenario, analysis, "live");
  if (!form.storePlan) throw new Error("A plan for each store needs a store list.");
  const page = newPage(scenario, analysis, form);
  const { sheet, gate } = page;
  addTitle(page, "Store plan");
  addVerdict(page);
  addTable(sheet, gate, form.storePlan);
  addAnswer(page);
  if (analysis.kind === "decided") addBasis(page);
  addInputs(page);
  addDerived(page);
  if (analysis.kind !== "decided") addNotes(page);
  sheet.line(form.needs, STYLES.note);
  if (form.storePlan.rows <= MOST_STORES_ON_A_PAGE) sheet.endPage();
  addWorkings(sheet, gate, form);
  return sheet.finish({ sheet: "Store plan", names: "StorePlan" }, taken);
}
