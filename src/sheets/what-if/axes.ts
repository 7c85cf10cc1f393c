import { data, ingredients, type Data, type Expression } from "../../formula/expression";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import type { Axis } from "../../scenario/inputs/what-if";
import { inputFormat } from "../layout/number-formats";
import { validationFor } from "../layout/rows";
import type { SheetBuilder } from "../layout/sheet-builder";
import { STYLES } from "../layout/styles";
import type { Place } from "../plan";

/** An axis in its cells on the sheet. */
export interface PlacedAxis {
  key: string;
  label: string;
  all: Data;
  cells: Data[];
}

export function addAxis(
  sheet: SheetBuilder,
  { key, values }: Axis,
  spec: InputSpec,
  at: Place,
): PlacedAxis {
  const isRow = at.columns > 1 || at.column > 0;
  const matrix = isRow ? [values] : values.map((value) => [value]);
  const all = data(spec.label, { values: matrix });
  sheet.locate(all, at);
  sheet.fill(at, () => matrix, {
    ...STYLES.typed,
    bold: true,
    align: "right",
    numberFormat: inputFormat(spec, values, sheet.layout.terms),
  });
  sheet.validations.push(validationFor(spec, at));
  sheet.name(isRow ? "across" : "down", at);
  const cells = values.map((value, index) => {
    const cell = data(spec.label, { values: [[value]] });
    const [row, column] = isRow ? [at.row, at.column + index] : [at.row + index, at.column];
    sheet.locate(cell, { row, column, rows: 1, columns: 1 });
    return cell;
  });
  return { key, label: spec.label, all, cells };
}

export function usesInput(expression: Expression, keys: string[]): boolean {
  return ingredients([expression]).some(
    (part) => typeof part === "object" && part.kind === "input" && keys.includes(part.key),
  );
}
