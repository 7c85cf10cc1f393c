import { ingredients } from "../../formula/expression";
import { checkValue } from "../../scenario/inputs/checks";
import type { FigureKey } from "../../scenario/calculation/figures";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import type { Scenario } from "../../scenario/scenario";
import { whatIfOutputs, type Axis } from "../../scenario/inputs/what-if";
import type { Form } from "../forms/form";
import { plainForm } from "../plain/limits";
import type { FormulaKind } from "../plan";

export interface WhatIfRequest {
  output: FigureKey;
  down: Axis;
  across?: Axis;
}

const MOST_VALUES = 50;

/** Each axis's input. It throws, with a message for the user, if no such table can be written. */
export function axisSpecs(
  scenario: Scenario,
  form: Form,
  formulas: FormulaKind,
  { output, down, across }: WhatIfRequest,
): InputSpec[] {
  if (formulas === "plain" && !plainForm(scenario).live) {
    throw new Error(
      "This model has no plain Excel formulas. Choose PATRO formulas for its what-if table.",
    );
  }
  if (!whatIfOutputs(scenario).some(({ key }) => key === output)) {
    throw new Error("This result cannot be shown for this kind of evidence. Choose another.");
  }
  if (formulas === "plain" && output === "storesPerArm") {
    throw new Error(
      "The best size of a pilot has no plain Excel formula. Choose PATRO formulas, or another result.",
    );
  }
  // A search that goes down a block of rows cannot be repeated for each cell of the table.
  if (ingredients([form.figures[output]]).some((it) => typeof it === "object" && "above" in it)) {
    throw new Error(
      "For this model, that result has no plain Excel formula that fits a table. Choose PATRO formulas, or another result.",
    );
  }
  if (down.key === across?.key) throw new Error("Choose two different inputs.");

  return [down, ...(across ? [across] : [])].map(({ key, values }) => {
    const spec = form.inputs.find((row) => row.spec.key === key)?.spec;
    if (!spec) throw new Error("Choose an input that has a value.");
    if (values.length === 0 || values.length > MOST_VALUES) {
      throw new Error(`${spec.label} needs from 1 to ${MOST_VALUES} values.`);
    }
    const problem = values.map((value) => checkValue(spec, value)).find(Boolean);
    if (problem) throw new Error(problem);
    return spec;
  });
}
