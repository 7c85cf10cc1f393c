import { evidenceOf, type Analysis } from "../../scenario/analysis/results";
import { input, step, type Step } from "../../formula/expression";
import { figureWording, OF_AN_ACTION, type FigureKey } from "../../scenario/calculation/figures";
import { SHOWN_FINDINGS } from "../../scenario/calculation/findings";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import { hasAction } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { termsOf } from "../../scenario/terms";
import type { Form } from "../forms/form";
import { excel } from "../../formula/excel";
import { Gate } from "../layout/gate";
import { fittedFormat, notationFor, parameterFormat } from "../layout/number-formats";
import { addInput, addStep, type RowExtras } from "../layout/rows";
import { SheetBuilder } from "../layout/sheet-builder";

/** What each part of a decision's page is made from. */
export interface Page<Found = Analysis> {
  sheet: SheetBuilder;
  scenario: Scenario;
  analysis: Found;
  form: Form;
  gate: Gate;
  /** The form's figures under the labels that the page gives them. */
  figures: Record<FigureKey, Step>;
}

export function newPage(scenario: Scenario, analysis: Analysis, form: Form, columns = 6): Page {
  const figures = Object.entries(figureWording(scenario)).map(
    ([key, { label, quantity, note }]) => [
      key,
      step(label, quantity, form.figures[key as FigureKey], note),
    ],
  );
  return {
    sheet: new SheetBuilder({ columns, ...notationFor(termsOf(scenario), analysis) }),
    scenario,
    analysis,
    form,
    gate: new Gate(form.checks),
    figures: Object.fromEntries(figures),
  };
}

export function addFigure(page: Page, key: FigureKey, extras: RowExtras = {}): void {
  if (!hasAction(page.scenario.economics) && OF_AN_ACTION.includes(key)) return;
  addStep(page.sheet, page.gate, page.figures[key], { ...namedFigure(page, key), ...extras });
}

function namedFigure({ sheet, figures, analysis }: Page, key: FigureKey): RowExtras {
  const fitted = fittedFormat(figures[key].quantity, analysis.figures[key], sheet.layout.terms);
  return { name: key, ...(fitted && { numberFormat: fitted }) };
}

/** After a pilot, the gain and how it may turn out. Before one, what the pilot is worth. */
export function addAnswer(page: Page): void {
  const { sheet, analysis, form } = page;
  const keys: FigureKey[] =
    analysis.kind === "sized"
      ? ["pilotNetValue", "storesPerArm", "pilotValue", "pilotCost", "decision", "expectedGain"]
      : ["expectedGain", "chanceOfLoss", "gainLow", "gainHigh", "mustLast", "action"];
  sheet.heading(analysis.kind === "sized" ? "The answer" : "Gain and risk");
  for (const key of [...keys, "currentAction" as const, ...SHOWN_FINDINGS]) {
    const isInput = form.inputs.some(({ spec }) => spec.key === key);
    if (!isInput && form.figures[key] !== undefined)
      addFigure(page, key, key === keys[0] ? { bold: true } : {});
  }
}

/** For a figure that a sound answer may lack, where #N/A would look like a fault. */
export function addOrNone(page: Page, key: FigureKey): void {
  const { sheet, gate, figures } = page;
  const { value } = figures[key];
  const shown = typeof value === "object" ? excel`IFNA(${value},"none")` : value;
  addStep(sheet, gate, { ...figures[key], value: shown }, namedFigure(page, key));
}

/** Those that are not yet on the page. */
export function addInputs({ sheet, form }: Pick<Page, "sheet" | "form">): void {
  const rows = form.inputs.filter(({ spec }) => !sheet.placeOf(input(spec.key)));
  if (rows.length > 0) sheet.heading("Inputs: change a shaded cell and the sheet follows");
  for (const row of rows) addInput(sheet, row);
}

export function addInputsOf({ sheet, form }: Page, section: InputSpec["section"]): void {
  for (const row of form.inputs) if (row.spec.section === section) addInput(sheet, row);
}

/** Those that are not yet on the page. */
export function addDerived(page: Page): void {
  const { sheet, form } = page;
  sheet.heading(form.inputs.length > 0 ? "Worked out from the inputs" : "What it rests on");
  addDerivedRows(
    page,
    form.derived.filter((row) => !sheet.placeOf(sheet.shown(row.step))),
  );
}

export function addDerivedRows({ sheet, gate, analysis }: Page, rows: Form["derived"]): void {
  for (const { step: part, name, value: known } of rows) {
    const value = name === "df" ? evidenceOf(analysis)?.df : (known ?? part.value);
    const isParameter =
      ["number", "amount", "percent"].includes(part.quantity) && typeof value === "number";
    const measured = (name === "estimate" || name === "stdError") && evidenceOf(analysis)?.[name];
    const numberFormat = isParameter
      ? parameterFormat(part.quantity, value, sheet.layout.terms)
      : fittedFormat(part.quantity, measured, sheet.layout.terms);
    addStep(sheet, gate, part, { name, ...((isParameter || numberFormat) && { numberFormat }) });
  }
}
