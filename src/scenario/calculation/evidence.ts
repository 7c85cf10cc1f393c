import type { Cell } from "../../cells/cell";
import type { ScaleName } from "../../core/evidence/scales";
import { memoize } from "../../core/memoize";
import {
  data,
  input,
  step,
  type Data,
  type Expression,
  type Formula,
  type Step,
} from "../../formula/expression";
import { keepingBlanks } from "../../formula/excel";
import { fieldsOf, fixedFields, type Fields } from "../../formula/fields";
import { FUNCTIONS } from "../../functions/table";
import type { Argument, Call } from "../../pilot-data/designs/call";
import { cellsOf, isDerived } from "../../pilot-data/designs/derived";
import type { SalesHistory } from "../../pilot-data/designs/over-time/sales-history";
import { isEarlier } from "../inputs/ranges";
import { typedEffect } from "../percent";
import { wordingOf } from "../presets";
import { whyFixed } from "./payload";
import type { Scenario } from "../scenario";

export interface EvidenceSteps {
  /** Absent before the pilot is run. */
  estimate?: Expression;
  stdError: Expression;
  df?: Expression;
  /** ESTIMATE's fields, for evidence from data. */
  measured?: Fields;
  /** The same as a plain difference, where the effect is a share and two means do not show that. */
  inUnits?: Fields;
  /** PILOT_SIZE's fields, and the first of them as a step, before the pilot is run. */
  sizing?: Fields;
  storesPerArm?: Step;
}

/** For a pilot that has been run. */
export function pilotSteps({ evidence, economics, inputs }: Scenario): EvidenceSteps {
  if (evidence.kind !== "data") {
    const df = inputs.df ? input("df") : undefined;
    const estimate = typedEffect(wordingOf(economics).scale, "estimate", "Pilot estimate");
    return { estimate, stdError: input("stdError"), df };
  }
  // The scale goes by name, not as the model, so that the estimate need not wait for the model.
  const [{ call }, { scale }] = [evidence, wordingOf(economics)];
  const measured = fieldsOfCall(call, scale);
  const isPlain = ["difference", "reduction"].includes(scale) || call.name === "ESTIMATE_LIFT";
  return {
    estimate: step("Pilot estimate", "effect", measured("estimate"), "From the pilot's data"),
    stdError: step("Standard error", "spread", measured("std_error"), "Of that estimate"),
    df: step("Degrees of freedom", "number", measured("df"), "Allows for a small pilot"),
    measured,
    inUnits: isPlain ? undefined : fieldsOfCall(call, "difference"),
  };
}

/** Labels are carried in cells, where they stay text and can be changed. */
export function labelCells(label: string, labels: Cell[]): Data {
  return data(label, { values: labels.map((cell) => [cell]) });
}

/** What a sheet calls the cells of an argument, where it holds them itself. */
const LABELS: Record<string, string> = {
  outcomes: "Outcome",
  groups: "Group",
  unitIds: "Store",
  before: "Outcome before",
  periods: "Period",
  start: "Start of the pilot",
  end: "End of the pilot",
};

const TRUE: Formula = {
  kind: "formula",
  operands: [],
  write: () => "TRUE",
  compute: () => [[true]],
};

/** A call's arguments, by the keys of the function's parameters. Always the same, so that a sheet holds each once. */
export function operandsOf(call: Call | SalesHistory["ranges"]): Record<string, Expression> {
  const given = Object.entries<Argument | undefined>(call).filter(([key]) => key !== "name");
  return memoize(call, "operands", () =>
    Object.fromEntries(
      given.map(([key, argument]) => {
        const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
        return [key, operand(LABELS[key] ?? words[0].toUpperCase() + words.slice(1), argument)];
      }),
    ),
  );
}

/** The function's own declaration says where each argument goes. */
export function fieldsOfCall(call: Call, scale: ScaleName): Fields {
  const given: Record<string, Expression> = { ...operandsOf(call), scale };
  const keys = FUNCTIONS.find(({ name }) => name === call.name)!.parameters.map(({ key }) => key);
  const [operands, field] = [keys.map((key) => given[key]), keys.indexOf("field")];
  // Each call sends Excel's copy of all the data to the add-in, so everyone gets the same one.
  return memoize(call, `fields ${scale}`, () => {
    const fields = fieldsOf(call.name, operands.slice(0, field), operands.slice(field + 1), {
      shared: true,
    });
    return whyFixed(call) ? fixedFields(fields) : fields;
  });
}

function operand(label: string, argument: Argument | undefined): Expression {
  if (argument === true) return TRUE;
  if (typeof argument !== "object") return argument;
  if (Array.isArray(argument)) return keepingBlanks(labelCells(label, argument));
  if ("earlier" in argument) {
    return isEarlier(
      isDerived(argument.periods) ? argument.periods.formula : data("Period", argument.periods),
      labelCells("Earlier periods", argument.earlier),
    );
  }
  return cellsOf(label, argument);
}
