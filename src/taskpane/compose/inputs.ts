import { isBlank, type Cell } from "../../cells/cell";
import { addressOf } from "../../cells/area";
import { error, request } from "../../core/diagnostic";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import type { Input } from "../../scenario/scenario";
import { shown } from "../../workbook/wording";
import type { Numbers } from "../numbers";
import type { Readings } from "../state/readings";
import type { Field } from "../state/state";

/** A box with no section is no input of the scenario, and takes any number. */
function isRefusedPercent({ section, percent }: Partial<InputSpec>, text: string): boolean {
  return section !== undefined && !percent && /[%％٪]/.test(text);
}

/** What a box holds once `text` is typed in it. */
export function typedField(spec: Partial<InputSpec>, text: string, numbers: Numbers): Field {
  if (isRefusedPercent(spec, text)) return { text };
  const value = numbers.read(text);
  return typeof value === "number" && Number.isFinite(value) ? { value } : { text };
}

/** The number that a field stands for. Only an optional one that is empty gives none. */
export function inputOf(
  spec: Pick<InputSpec, "label"> & Partial<InputSpec>,
  field: Field | undefined,
  readings: Readings,
  numbers: Numbers,
): Input | undefined {
  if (field && "value" in field) return field;
  if (field && "anchor" in field) return linkedInput(field.anchor, readings);
  const text = field?.text ?? "";
  if (isRefusedPercent(spec, text)) {
    throw error(
      "percent-refused",
      `${spec.label} cannot be a percentage. Give the amount itself (${spec.unit}).`,
    );
  }
  if (!isBlank(text))
    throw error("not-a-number", `${spec.label} needs a number such as ${numbers.pattern}.`);
  if (spec.optional) return undefined;
  throw request("input-missing", `${spec.label} needs a number.`);
}

function linkedInput(anchor: string, readings: Readings): Input {
  const reading = readings.get(anchor);
  if (!reading)
    throw error("link-deleted", "The linked cell was deleted. Unlink it, then type or link again.");
  const { area, values } = reading;
  if (area.rows * area.columns > 1)
    throw error("link-grown", `${addressOf(area)} is now more than one cell.`);
  return { value: requireNumber(values[0][0], addressOf(area)), link: area };
}

/** Text is refused even where it reads as a number: the sheet's own formulas would not read it. */
export function requireNumber(cell: Cell, address: string): number {
  if (typeof cell === "number") return cell;
  if (isBlank(cell)) throw error("link-empty", `${address} is empty, but must hold a number.`);
  const kind = typeof cell === "string" ? "the text " : "";
  throw error(
    "link-not-a-number",
    `${address} must hold a number, but holds ${kind}${shown(cell)}.`,
  );
}
