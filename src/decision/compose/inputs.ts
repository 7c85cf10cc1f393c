import { isBlank, type Cell } from "../../cells/cell";
import { addressOf } from "../../cells/area";
import { error, request, type Diagnostic } from "../../core/diagnostic";
import { brief } from "../../core/errors";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import type { Input } from "../../scenario/scenario";
import { shown } from "../../workbook/wording";
import type { Numbers } from "../numbers";
import type { Readings } from "../tables/readings";
import type { Field } from "../record/record";

const PERCENT_SIGN = /[%％٪]/;

/** Why a number cannot be taken as it was typed. A box with no section takes any number. */
function misfit(spec: Partial<InputSpec>, text: string, value: unknown): Diagnostic | undefined {
  const { label, unit, section, quantity, percent } = spec;
  if (PERCENT_SIGN.test(text)) {
    if (section === undefined || quantity === "percent" || percent) return undefined;
    return error(
      "percent-refused",
      `${label} cannot be a percentage. Give the amount itself (${unit}).`,
    );
  }
  // Some type 0.3 for 30%, and some for 0.3%.
  if (quantity !== "percent" || typeof value !== "number" || value === 0 || Math.abs(value) >= 1)
    return undefined;
  const [small, large] = [value, 100 * value].map(brief);
  return error("percent-unclear", `${label} needs a % sign here: ${large}% or ${small}%.`);
}

/** What a box holds once `text` is typed in it. In a box for a percentage, 30 is 30%. */
export function typedField(spec: Partial<InputSpec>, text: string, numbers: Numbers): Field {
  const value = numbers.read(text);
  if (typeof value !== "number" || !Number.isFinite(value) || misfit(spec, text, value))
    return { text };
  const lacksSign = spec.quantity === "percent" && !PERCENT_SIGN.test(text);
  return { value: lacksSign ? Number((value / 100).toPrecision(15)) : value };
}

/** The number that a field stands for. Only an optional one that is empty gives none. */
export function inputOf(
  spec: Pick<InputSpec, "label"> & Partial<InputSpec>,
  field: Field | undefined,
  readings: Readings,
  numbers: Numbers,
): Input | undefined {
  if (field && "value" in field) return field;
  if (field && "anchor" in field)
    return { ...linkedInput(field.anchor, readings), inLogs: field.inLogs };
  const text = field?.text ?? "";
  const refused = misfit(spec, text, numbers.read(text));
  if (refused) throw refused;
  if (!isBlank(text))
    throw error(
      "not-a-number",
      `${spec.label} needs a number such as ${spec.quantity === "percent" ? "5%" : numbers.pattern}.`,
    );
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
