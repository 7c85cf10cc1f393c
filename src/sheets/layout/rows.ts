import { excel } from "../../formula/excel";
import { data, input, type Expression, type Step } from "../../formula/expression";
import { boundInWords, type InputSpec } from "../../scenario/inputs/input-spec";
import type { Input } from "../../scenario/scenario";
import { shownEffectOf } from "../../scenario/percent";
import { unitIn } from "../../scenario/terms";
import type { Place, Validation } from "../plan";
import type { Gate } from "./gate";
import { exactFormat, hasWholeActions, inputFormat } from "./number-formats";
import type { SheetBuilder } from "./sheet-builder";
import { STYLES } from "./styles";

export interface InputRow extends Input {
  spec: InputSpec;
  /** The key of the cell's defined name, in place of the spec's. */
  name?: string;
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

/** A label, a value and a note, for a reader: a log as a percentage, and an order as a whole number. */
export function addStep(sheet: SheetBuilder, gate: Gate, part: Step, extras: RowExtras = {}): void {
  const isRounded = part.quantity === "action" && hasWholeActions(sheet.layout);
  const exactly = excel`IF(ISNUMBER(${part}),IF(${part}=INT(${part}),"","Exactly "&FIXED(${part},2)&". "),"")&${part.note ?? ""}`;
  const exact = isRounded && { note: { text: exactly, length: 20 + (part.note?.length ?? 0) } };
  addRow(sheet, gate, sheet.shown(part), { ...exact, ...extras });
}

/** The same for the workings, where a value stands as the model has it. */
export function addWorking(sheet: SheetBuilder, gate: Gate, part: Step): void {
  addRow(sheet, gate, part, { numberFormat: exactFormat(part.quantity, sheet.layout) });
}

function addRow(sheet: SheetBuilder, gate: Gate, part: Step, extras: RowExtras): void {
  const { name, note, ...look } = extras;
  const at = sheet.at(1);
  sheet.locate(part, at);
  // Text with nothing beside it may be long, and can run on only to the right.
  const runsOn = part.quantity === "text" && !note && !part.note && !name;
  const style = runsOn ? {} : sheet.valueStyle(part.quantity);
  sheet.show(at, gate.valueOf(part), { ...style, ...look, verticalAlign: "center" });
  if (name) sheet.name(name, at);
  finishRow(sheet, sheet.labelOf(part), note ? gate.guard(note.text) : part.note, note?.length);
}

export function addInput(sheet: SheetBuilder, { spec, value, link, inLogs, name }: InputRow): void {
  const { terms } = sheet.layout;
  const at = sheet.at(1);
  sheet.locate(input(spec.key), at);
  sheet.name(name ?? spec.key, at);
  const cell = link && data(spec.label, { values: [[value]], area: link });
  // A bare reference would turn an emptied cell into a 0.
  const linked = excel`IF(ISBLANK(${cell}),"",${inLogs ? shownEffectOf(terms.scale, cell) : cell})`;
  sheet.fill(at, () => [[link ? sheet.contentOf(linked) : value]], {
    ...(link ? STYLES.linked : STYLES.typed),
    numberFormat: inputFormat(spec, [value], terms),
    align: "right",
    verticalAlign: "center",
  });
  sheet.validations.push(validationFor(spec, at));
  const unit = unitIn(terms, spec.unit).replace(
    /^[a-z]{3}/,
    (word) => word[0].toUpperCase() + word.slice(1),
  );
  const notes = [unit, spec.section === "prior" && "90% sure, before the pilot", link && "linked"];
  finishRow(sheet, spec.label, notes.filter(Boolean).join("; "));
}

export function requirement(spec: InputSpec): string {
  const bound = boundInWords(spec);
  return `${spec.label} must be a number${bound ? `, ${bound}` : ""}.`;
}

export function validationFor(spec: InputSpec, at: Place): Validation {
  const { minimum, maximum, label, help } = spec;
  const message = `${requirement(spec)} ${help}`.slice(0, 255);
  const exclusive = spec.exclusive && maximum === undefined;
  return { at, minimum, exclusive, maximum, title: label.slice(0, 32), message };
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
