import { addressOf } from "../../cells/area";
import { CellError } from "../../cells/cell";
import { ingredients, type Expression, type Formula } from "../../formula/expression";
import type { FixedCall } from "../../formula/fields";
import type { Evaluator } from "../../functions/evaluator";
import { FUNCTIONS } from "../../functions/table";
import type { ModelSteps } from "../calculation/economics";
import { storeListOf, storeName } from "../inputs/checks";
import type { InputSpec } from "../inputs/input-spec";
import { inputSpecs } from "../inputs/specs";
import type { Scenario } from "../scenario";

/** For what the user chose in the pane, or left out, and that has no box or column to be named by. */
const CHOSEN: Record<string, string> = {
  start: "the pilot's start",
  end: "the pilot's end",
  treated_label: "the choice of who got the change",
  control_label: "the choice of the control",
  unit_ids: "the column of stores",
  groups: "the column of groups",
  grid: "the table of profits",
  model: "the model",
  scale: "the kind of effect",
  prior_mean: "the middle of the prior",
  prior_sd: "the prior's spread",
};

const ARMS: Record<string, string> = {
  treated: " for the pilot group",
  control: " for the control group",
};

/** The user's own text is quoted, and stays as it is. */
const QUOTED_OR_NAME =
  /"[^"]*"|“[^”]*”|^[a-z][a-z_]*\b|\b[a-z]+(?:_[a-z]+)+\b|\bgroups(?= holds|, which)/g;

/**
 * A function's message names its arguments, which a user of the pane never sees. This puts in their
 * place the box, the column or the cell that `roots` give for each. An argument whose name is an
 * ordinary word is known only at the start of a message, by its small letter.
 */
export function inOwnWords(message: string, roots: Expression[], specs: InputSpec[]): string {
  const made = ingredients(roots).map((part) =>
    isFormula(part) && "made" in part ? (part as FixedCall).made : part,
  );
  const calls = made.filter(isFormula).filter(({ calls }) => calls);
  const worded = message.replace(QUOTED_OR_NAME, (word) => {
    for (const { calls: name, operands } of calls) {
      const { parameters } = FUNCTIONS.find((each) => each.name === name)!;
      const index = parameters.findIndex((parameter) => parameter.name === word);
      if (index >= 0) return nameOf(word, operands[index], specs);
    }
    return word;
  });
  return worded.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** A chain's error names a row of its argument, so the stores' own models are looked at first. */
export async function requireSoundStores(
  scenario: Scenario,
  { members }: ModelSteps,
  values: Evaluator,
): Promise<void> {
  if (!members) return;
  const models = (await values.range(members)).flat();
  const row = models.findIndex((model) => model instanceof CellError);
  if (row < 0) return;
  const { code, message } = models[row] as CellError;
  const worded = inOwnWords(message, [members], inputSpecs(scenario));
  throw new CellError(code, `${storeName(storeListOf(scenario)!, row)}: ${worded}`);
}

function isFormula(part: Expression): part is Formula {
  return typeof part === "object" && part.kind === "formula";
}

function nameOf(argument: string, operand: Expression, specs: InputSpec[]): string {
  const fallback = CHOSEN[argument] ?? argument.replaceAll("_", " ");
  const isColumn = ["unit_ids", "groups"].includes(argument);
  if (argument in CHOSEN && !isColumn) return fallback;
  const label = labelOf(operand, specs);
  const arm = argument.includes("_") ? (ARMS[argument.split("_")[0]] ?? "") : "";
  return label ? label + arm : fallback;
}

/** Of the part itself, or else of the first thing that it is made from. */
function labelOf(part: Expression, specs: InputSpec[]): string | undefined {
  if (typeof part !== "object") return undefined;
  if (part.kind === "step") return `“${part.label}”`;
  if (part.kind === "formula")
    return part.operands.map((each) => labelOf(each, specs)).find(Boolean);
  if (part.kind === "input") {
    const spec = specs.find(({ key }) => key === part.key);
    return spec && `“${spec.label}”`;
  }
  const { area, header, values } = part.range;
  const isOneCell = area && values.length * values[0].length === 1;
  if (isOneCell)
    return header ? `“${header}” in ${addressOf(area)}` : `the figure in ${addressOf(area)}`;
  return area && `“${header || part.label}”`;
}
