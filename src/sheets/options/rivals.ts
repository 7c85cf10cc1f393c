import { sentence } from "../../formula/excel";
import { input, type Expression } from "../../formula/expression";
import { substitution } from "../../formula/substitute";
import type { OptionRow, OptionTable } from "../../scenario/analysis/results";
import { calculation, type Calculation } from "../../scenario/calculation/calculation";
import { ownKey, ownSpec } from "../../scenario/options/own-inputs";
import type { Form } from "../forms/form";
import { inputChecks, inputRows } from "../forms/input-checks";

/** An option that the page is not about, calculated on the page's inputs but for its own. */
export interface Rival extends Pick<Form, "inputs" | "checks"> {
  steps: Calculation;
  /** Puts its own cells into an expression of `steps`, and its name into the labels. */
  asOwn(expression: Expression): Expression;
}

export function rivalOf({ option, scenario }: OptionRow, { rows, leader }: OptionTable): Rival {
  const onPage = rows[leader].scenario.inputs;
  const own = inputRows(scenario).filter(
    ({ spec }) => scenario.inputs[spec.key] !== onPage[spec.key],
  );
  const asOwn = substitution(
    new Map(own.map(({ spec }) => [spec.key, input(ownKey(spec.key, option))])),
    { keepSteps: true, relabel: (label) => `${option.name}: ${label}` },
  );
  return {
    steps: calculation(scenario),
    asOwn,
    inputs: own.map((row) => ({
      ...row,
      spec: { ...ownSpec(row.spec, option), optional: row.spec.optional },
      // A name in Excel can hold few of the characters that an option's can.
      name: `${row.spec.key}OfOption${rows.findIndex((it) => it.option === option) + 1}`,
    })),
    checks: inputChecks(scenario, own).map(({ label, holds, message }) => ({
      label: `${option.name}: ${label}`,
      holds: asOwn(holds),
      message: sentence`${option.name}: ${asOwn(message)}`,
    })),
  };
}
