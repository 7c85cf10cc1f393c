import type { Analysis } from "../scenario/analysis/results";
import type { Scenario } from "../scenario/scenario";
import { addComparison } from "./decision/comparison";
import { curveOf } from "./decision/curve";
import { addNotes } from "./decision/diagnostics";
import { evidenceChart } from "./decision/evidence";
import { addAnswer, addDerived, addInputs, newPage } from "./decision/page";
import { addDetails, addReasons } from "./decision/reasons";
import { addTitle, addVerdict } from "./decision/verdict";
import { formFor } from "./forms/choose-form";
import { STYLES } from "./layout/styles";
import { addTable } from "./layout/table";
import { addWorkings } from "./layout/workings";
import type { SheetOptions, SheetPlan } from "./plan";

export interface DecisionOptions extends SheetOptions {
  /** A line under the title. */
  about?: string;
}

const CHART_ROWS = 14;

/** One printed page with the verdict at its top, and the workings beneath it. */
export function decisionSheet(
  scenario: Scenario,
  analysis: Analysis,
  { formulas, taken, about }: DecisionOptions,
): SheetPlan {
  const form = formFor(scenario, analysis, formulas);
  const page = newPage(scenario, analysis, form);
  const { sheet } = page;
  addTitle(page, analysis.pilot ? "Pilot plan" : "Rollout decision");
  if (about) sheet.line(about, STYLES.note);
  addVerdict(page);
  addAnswer(page);
  addInputs(page);
  addDerived(page);
  addNotes(page);
  addReasons(page);

  const overTime = evidenceChart(page, formulas);
  if (overTime) {
    const at = { ...sheet.restOfRow(0), rows: CHART_ROWS };
    sheet.charts.push(() => ({ ...overTime.chart(), at }));
    sheet.used.push(...overTime.tables.flatMap(({ columns }) => columns));
    sheet.row += CHART_ROWS;
  }

  const losses = addComparison(page);
  const curve = form.curves && curveOf(page, form.curves);
  // Six rules need more room for their names than three do.
  const split = form.comparison.rules.length > 3 ? 3 : 2;
  const left = sheet.at(0, curve ? split : sheet.layout.columns, CHART_ROWS);
  sheet.charts.push(() => ({ ...losses, at: left }));
  if (curve) {
    const right = { ...sheet.restOfRow(split), rows: CHART_ROWS };
    sheet.charts.push(() => ({ ...curve.chart(), at: right }));
    sheet.used.push(...curve.table.columns);
  }
  sheet.row += CHART_ROWS;
  sheet.raise(sheet.row, 20);
  sheet.line(form.needs, { ...STYLES.note, verticalAlign: "bottom" });
  sheet.endPage();

  if (form.storePlan) addTable(sheet, page.gate, form.storePlan);
  addDetails(page);
  const tables = [...(overTime?.tables ?? []), ...(curve ? [curve.table] : []), ...form.tables];
  addWorkings(sheet, page.gate, { ...form, tables });
  return sheet.finish({ sheet: "Decision", names: "Decision" }, taken);
}
