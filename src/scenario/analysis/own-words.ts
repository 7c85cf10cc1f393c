import { addressOf } from "../../cells/area";
import { ingredients, type Expression, type Formula } from "../../formula/expression";
import { FUNCTIONS } from "../../functions/table";
import type { InputSpec } from "../inputs/input-spec";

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
  const calls = ingredients(roots).filter(isCall);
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

function isCall(part: Expression): part is Formula {
  return typeof part === "object" && part.kind === "formula" && part.calls !== undefined;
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
