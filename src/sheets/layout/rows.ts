import { reference } from "../../cells/area";
import { input, type Expression, type Step } from "../../formula/expression";
import { boundInWords, type InputSpec } from "../../scenario/inputs/input-spec";
import type { Input } from "../../scenario/scenario";
import type { Content, Place, Validation } from "../plan";
import type { Gate } from "./gate";
import { parameterFormat, typedFormat } from "./number-formats";
import type { SheetBuilder } from "./sheet-builder";
import { STYLES } from "./styles";

export interface InputRow extends Input {
  spec: InputSpec;
}

export interface RowExtras {
  /** The key of the cell's defined name. */
  name?: string;
  /** In place of the step's own note, with the most characters that it can have. */
  note?: { text: Expression; length: number };
  bold?: boolean;
  /** In place of that of the step's quantity. */
  numberFormat?: string;
}

/** A label, a value and a note. */
export function addStep(sheet: SheetBuilder, gate: Gate, part: Step, extras: RowExtras = {}): void {
  const { name, note, ...look } = extras;
  const at = sheet.at(1);
  sheet.locate(part, at);
  // Text with nothing beside it may be long, and can run on only to the right.
  const runsOn = part.quantity === "text" && !note && !part.note && !name;
  const style = runsOn ? {} : sheet.valueStyle(part.quantity);
  sheet.show(at, gate.valueOf(part), { ...style, ...look, verticalAlign: "center" });
  if (name) sheet.name(name, at);
  finishRow(sheet, part.label, note ? gate.guard(note.text) : part.note, note?.length);
}

export function addInput(sheet: SheetBuilder, { spec, value, link }: InputRow): void {
  const at = sheet.at(1);
  sheet.locate(input(spec.key), at);
  sheet.name(spec.key, at);
  // A bare reference would turn an emptied cell into a 0.
  const cell = link && reference(link);
  const content: Content = cell ? { formula: `=IF(ISBLANK(${cell}),"",${cell})` } : value;
  sheet.fill(at, () => [[content]], {
    ...(link ? STYLES.linked : STYLES.typed),
    // Nobody types so many digits: the value was calculated.
    numberFormat: String(value).length > 12 ? parameterFormat(value) : typedFormat([value]),
    align: "right",
    verticalAlign: "center",
  });
  sheet.validations.push(validationFor(spec, at));
  const unit = spec.unit[0].toUpperCase() + spec.unit.slice(1);
  const notes = [unit, spec.section === "prior" && "90% sure, before the pilot", link && "linked"];
  finishRow(sheet, spec.label, notes.filter(Boolean).join("; "));
}

export function requirement(spec: InputSpec): string {
  const bound = boundInWords(spec);
  return `${spec.label} must be a number${bound ? `, ${bound}` : ""}.`;
}

export function validationFor(spec: InputSpec, at: Place): Validation {
  const { minimum, exclusive, label, help } = spec;
  const message = `${requirement(spec)} ${help}`.slice(0, 255);
  return { at, minimum, exclusive, title: label.slice(0, 32), message };
}

/** Puts the label and the note beside a value, and moves on to the next row. */
export function finishRow(
  sheet: SheetBuilder,
  label: string,
  note: Expression,
  noteLength?: number,
): void {
  sheet.show(sheet.at(0), label, { verticalAlign: "center", wrap: true });
  sheet.fitRow(sheet.at(0), label.length, {});
  if (note !== undefined) {
    const style = { ...STYLES.note, verticalAlign: "center", indent: 1 } as const;
    sheet.text(sheet.restOfRow(2), note, style, noteLength);
  }
  sheet.row++;
}
