import { ofKind, type Analysis, type Decided } from "../scenario/analysis/results";
import type { Sensitivity } from "../scenario/analysis/sensitivity";
import type { Expression } from "../formula/expression";
import type { FigureKey } from "../scenario/calculation/figures";
import type { Scenario } from "../scenario/scenario";
import { addBasis } from "./decision/basis";
import { addComparison } from "./decision/comparison";
import { curveOf } from "./decision/curve";
import { addNotes } from "./decision/diagnostics";
import { evidenceChart } from "./decision/evidence";
import { addExtension } from "./decision/extension";
import { addAnswer, addDerived, addInputs, newPage, type Page } from "./decision/page";
import { addDetails, addReasons } from "./decision/reasons";
import { addScorecard } from "./decision/scorecard";
import { addShiftWords } from "./decision/shift-words";
import { addTurning } from "./decision/turning";
import { addTitle, addVerdict } from "./decision/verdict";
import { formFor } from "./forms/choose-form";
import { STYLES } from "./layout/styles";
import { addTable, type SheetTable } from "./layout/table";
import { addWorkings } from "./layout/workings";
import { optionFigures, withRivals } from "./options/option-figures";
import { addOptionLists, addOptions } from "./options/option-rows";
import type { FormulaKind, SheetOptions, SheetPlan } from "./plan";
import { addChoice } from "./stores/choice";

export interface DecisionOptions extends SheetOptions {
  /** A line under the title. */
  about?: string;
  /** Without it the page has no turning values. */
  sensitivity?: Sensitivity;
}

const CHART_ROWS = 14;
const DETAILS: FigureKey[] = [
  "chanceAboveBreakEven",
  "valueOfCertainty",
  "gainOnPilotAlone",
  "posteriorSd",
  "rolloutEffect",
  "planningEffect",
];

/** One printed page with the verdict at its top, and the workings beneath it. */
export function decisionSheet(
  scenario: Scenario,
  analysis: Analysis,
  options: DecisionOptions,
): SheetPlan {
  const { formulas } = options;
  const decided = ofKind("decided", analysis);
  const form = withRivals(formFor(scenario, analysis, formulas), decided?.options, formulas);
  const page = newPage(scenario, analysis, form);
  const { sheet } = page;
  const compared = decided?.options && optionFigures({ ...page, analysis: decided }, form.rivals);
  if (compared) form.diagnostics.push(compared.doubt);
  addTitle(page, decided ? "Rollout decision" : "Pilot plan");
  if (options.about) sheet.line(options.about, STYLES.note);
  addVerdict(page);
  if (compared) addOptions({ ...page, analysis: decided }, compared);
  addAnswer(page);
  addChoice(page);
  const tables = decided ? afterPilot({ ...page, analysis: decided }, options) : beforePilot(page);
  if (compared) addOptionLists(page, compared);
  addWorkings(sheet, page.gate, { ...form, tables: [...tables, ...form.tables] });
  return sheet.finish({ sheet: "Decision", names: "Decision" }, options.taken);
}

// Each of these adds its rows, and gives the tables that its charts are drawn from.

function afterPilot(page: Page<Decided>, { formulas, sensitivity }: DecisionOptions): SheetTable[] {
  // The turning values, the further test and the shifts are of a verdict for all the stores or none.
  const isWhole = !page.form.choice;
  addShiftWords(page);
  addBasis(page);
  addScorecard(page);
  const tables = [
    ...addTimeChart(page, formulas),
    ...(isWhole ? addTurning(page, sensitivity) : []),
  ];
  if (isWhole) addExtension(page);
  addInputs(page);
  endPage(page);
  addDerived(page);
  if (!isWhole) return tables;
  tables.push(...addMethod(page, page.figures.posteriorSd));
  addDetails(page, DETAILS);
  return tables;
}

function beforePilot(page: Page): SheetTable[] {
  addInputs(page);
  addDerived(page);
  addNotes(page);
  const priorSd = page.form.derived.find(({ name }) => name === "priorSd")?.step;
  const tables = addMethod(page, priorSd ?? page.analysis.prior.sd);
  endPage(page);
  addDetails(page, ["breakEven"]);
  return tables;
}

function addTimeChart(page: Page<Decided>, formulas: FormulaKind): SheetTable[] {
  const { sheet } = page;
  const overTime = evidenceChart(page, formulas);
  if (!overTime) return [];
  const { lift } = overTime;
  const at = { ...sheet.restOfRow(lift ? 2 : 0), rows: CHART_ROWS };
  const left = sheet.at(0, 2, CHART_ROWS);
  sheet.charts.push(() => ({ ...overTime.chart(), at }));
  if (lift) sheet.charts.push(() => ({ ...lift(), at: left }));
  sheet.used.push(...overTime.tables.flatMap(({ columns }) => columns));
  sheet.row += CHART_ROWS;
  return overTime.tables;
}

/** The shifts, the table of rules, and their two charts. */
function addMethod(page: Page, unsure: Expression): SheetTable[] {
  const { sheet, form } = page;
  addReasons(page, unsure);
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
  return curve ? [curve.table] : [];
}

/** A store list's plan comes first under the page, since it may be too long to print. */
function endPage({ sheet, gate, form }: Page): void {
  sheet.raise(sheet.row, 20);
  sheet.line(form.needs, { ...STYLES.note, verticalAlign: "bottom" });
  sheet.endPage();
  if (form.storePlan) addTable(sheet, gate, form.storePlan);
}
