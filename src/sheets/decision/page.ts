import type { Analysis } from "../../scenario/analysis/results";
import { step, type Step } from "../../formula/expression";
import { figureWording, OF_AN_ACTION, type FigureKey } from "../../scenario/calculation/figures";
import { hasAction } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { termsOf } from "../../scenario/terms";
import type { Form } from "../forms/form";
import { excel } from "../../formula/excel";
import { Gate } from "../layout/gate";
import { notationFor, parameterFormat } from "../layout/number-formats";
import { addInput, addStep, type RowExtras } from "../layout/rows";
import { SheetBuilder } from "../layout/sheet-builder";

/** What each part of a decision's page is made from. */
export interface Page {
  sheet: SheetBuilder;
  scenario: Scenario;
  analysis: Analysis;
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
  addStep(page.sheet, page.gate, page.figures[key], { name: key, ...extras });
}

export function addAnswer(page: Page): void {
  const { sheet, analysis, form } = page;
  const keys: FigureKey[] = analysis.pilot
    ? [
        "pilotNetValue",
        "storesPerArm",
        "pilotValue",
        "pilotCost",
        "decision",
        "expectedGain",
        "currentAction",
      ]
    : [
        "expectedGain",
        "chanceAboveBreakEven",
        "action",
        "currentAction",
        "posteriorMean",
        "breakEven",
        "requiredEstimate",
      ];
  sheet.heading("The answer");
  for (const key of keys) {
    const isInput = form.inputs.some(({ spec }) => spec.key === key);
    if (key === "requiredEstimate") addOrNone(page, key);
    else if (!isInput) addFigure(page, key, key === keys[0] ? { bold: true } : {});
  }
}

/** For a figure that a sound answer may lack, where #N/A would look like a fault. */
function addOrNone({ sheet, gate, figures }: Page, key: FigureKey): void {
  const { value } = figures[key];
  const shown = typeof value === "object" ? excel`IFNA(${value},"none")` : value;
  addStep(sheet, gate, { ...figures[key], value: shown }, { name: key });
}

export function addInputs({ sheet, form }: Pick<Page, "sheet" | "form">): void {
  if (form.inputs.length === 0) return;
  sheet.heading("Inputs: change a shaded cell and the sheet follows");
  for (const row of form.inputs) addInput(sheet, row);
}

export function addDerived({ sheet, gate, form, analysis }: Page): void {
  sheet.heading(form.inputs.length > 0 ? "Worked out from the inputs" : "What it rests on");
  for (const { step: part, name } of form.derived) {
    const derived = analysis.derived.find(({ label }) => label === part.label);
    const value = name === "df" ? analysis.evidence?.df : (derived?.value ?? part.value);
    const isParameter =
      ["number", "amount", "percent"].includes(part.quantity) && typeof value === "number";
    addStep(sheet, gate, part, {
      name,
      ...(isParameter && {
        numberFormat: parameterFormat(part.quantity, value, sheet.layout.terms),
      }),
    });
  }
}
