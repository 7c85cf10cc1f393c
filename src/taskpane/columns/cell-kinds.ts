import type { Cell } from "../../cells/cell";
import { conventionalControl } from "../../pilot-data/labels";
import { readTypedNumber } from "../../cells/typed-number";
import type { Label } from "../state/state";

/** A number, stored as one or as text. Whether `1,234` is a thousand or one does not matter here. */
export function isNumeric(cell: Cell): boolean {
  if (typeof cell === "string") return readTypedNumber(cell) !== "not a number";
  return typeof cell === "number";
}

export function isYear(cell: Cell): boolean {
  return /^(19|20)\d\d$/.test(String(cell).trim());
}

/** The arm that a label or a header names in words. Codes such as 0 and 1 name none. */
export function armNamedBy(label: Label): "treated" | "control" | undefined {
  if (typeof label !== "string" || /^(\d+|\p{L}|true|false|yes|no)$/iu.test(label.trim())) {
    return undefined;
  }
  if (conventionalControl(label, "treated") === 0) return "control";
  return conventionalControl(label, "control") === 1 ? "treated" : undefined;
}

export function isConventionalPair(labels: Label[]): boolean {
  return labels.length === 2 && conventionalControl(labels[0], labels[1]) !== undefined;
}
