import { CellError, type Cell } from "../../cells/cell";
import { isMissing } from "../../cells/missing";
import { conventionalControl, isTotalLabel, labelKey } from "../../pilot-data/labels";
import { readTypedNumber } from "../../cells/typed-number";
import type { Expression, Formula } from "../../formula/expression";
import { trimmed } from "../../scenario/inputs/ranges";
import type { DataRange } from "../../cells/data-range";
import type { GroupedEvidence } from "../../scenario/scenario";
import { excel } from "../../formula/excel";

// The functions match labels more freely than a formula can. So a sheet lists every spelling that
// the data holds, and its formulas need only ignore letter case and spaces.

export function tidied(cell: Expression): Formula {
  return excel`LOWER(TRIM(${cell}))`;
}

/** Unlike COUNTIF and MATCH, it reads no wildcards or comparisons into a label. */
export function isAmong(tidy: Expression, labels: Expression): Formula {
  return excel`SUMPRODUCT(--(${tidied(labels)}=${tidy}))>0`;
}

/** One cell for each way of writing that Excel tells apart. */
export function spellings(cells: Cell[]): Cell[] {
  const written = cells.filter((cell) => !(cell instanceof CellError) && trimmed(cell) !== "");
  return [...new Map(written.reverse().map((cell) => [trimmed(cell), cell])).values()].reverse();
}

export type ArmLabels = Record<"treated" | "control", Cell[]>;

/** Every spelling of each arm's labels, or `undefined` if an unstated one is not beyond doubt. */
export function armLabels(evidence: GroupedEvidence): ArmLabels | undefined {
  const groups = evidence.groups.values.flat();
  const outcomes = evidence.outcomes.values.flat();
  const isMeasured = (_: Cell, row: number): boolean => holdsNumber(outcomes[row]);
  const inUse = groups.filter(isMeasured).filter((cell) => !isMissing(cell) && !isTotalLabel(cell));
  const isOneOf = (labels: Cell[]): ((cell: Cell) => boolean) => {
    const keys = new Set(labels.map(labelKey));
    return (cell) => keys.has(labelKey(cell));
  };

  let { treatedLabels: treated, controlLabels: control } = evidence;
  const isStated = isOneOf([...treated, ...control]);
  const others = [
    ...new Map(
      inUse.filter((cell) => !isStated(cell)).map((cell) => [labelKey(cell), cell]),
    ).values(),
  ];
  const unstated = [treated, control].filter((labels) => labels.length === 0).length;
  if (unstated > 0 && others.length !== unstated) return undefined;
  if (unstated === 2) {
    const index = conventionalControl(others[0], others[1]);
    if (index === undefined) return undefined;
    [treated, control] = [[others[1 - index]], [others[index]]];
  } else if (treated.length === 0) treated = others;
  else if (control.length === 0) control = others;

  const asWritten = (labels: Cell[]): Cell[] =>
    spellings([...labels, ...groups.filter(isOneOf(labels))]);
  return { treated: asWritten(treated), control: asWritten(control) };
}

/** Whether the functions would read an outcome from the cell, if only from text. */
export function holdsNumber(cell: Cell): boolean {
  return !isMissing(cell) && (typeof cell !== "string" || readTypedNumber(cell) !== "not a number");
}

/** Whether Excel's formulas would group these rows into the same stores as the functions do. */
export function storesMatchAsInExcel({ values }: DataRange): boolean {
  const names = values.flat().filter((cell) => !isMissing(cell));
  const count = (key: (cell: Cell) => string): number => new Set(names.map(key)).size;
  const both = count((cell) => `${labelKey(cell)}\n${trimmed(cell)}`);
  return count(labelKey) === both && count(trimmed) === both;
}
