import { bracketed } from "./brackets";
import type { Data, Expression, Formula, Step } from "./expression";

/** A formula that only a spreadsheet calculates: excel`SQRT(${a}^2+${b}^2)`. */
export function excel(parts: TemplateStringsArray, ...operands: Expression[]): Formula {
  const standsAlone = operands.map(
    (_, index) =>
      (/[(,]$/.test(parts[index]) || (index === 0 && parts[0] === "")) &&
      (/^[),]/.test(parts[index + 1]) || (index === operands.length - 1 && !parts[index + 1])),
  );
  return {
    kind: "formula",
    operands,
    write: (texts) =>
      texts.reduce(
        (formula, text, index) =>
          formula + (standsAlone[index] ? text : bracketed(text)) + parts[index + 1],
        parts[0],
      ),
  };
}

/** Some Excel builds hand a blank cell to an add-in as 0. Empty text arrives as itself. */
export function keepingBlanks(range: Data): Formula {
  return {
    kind: "formula",
    operands: [range],
    write: ([cells]) => `IF(ISBLANK(${cells}),"",${cells})`,
    // The functions take a blank and empty text alike, so the values need no copy.
    compute: ([values]) => values!,
  };
}

export function joined(sign: "&" | "*" | "+", operands: Expression[]): Formula {
  return { kind: "formula", operands, write: (texts) => texts.map(bracketed).join(sign) };
}

/** Text with values in it: sentence`Row ${row} is empty.` */
export function sentence(parts: TemplateStringsArray, ...operands: Expression[]): Formula {
  const pieces = parts.flatMap((part, index) => [part, operands[index] ?? ""]);
  return joined(
    "&",
    pieces.filter((piece) => piece !== ""),
  );
}

/** Cells that a sheet puts one under another, as one range. */
export function span(cells: Expression[]): Formula {
  return { kind: "formula", operands: cells, write: (texts) => `${texts[0]}:${texts.at(-1)}` };
}

export interface WholeColumn extends Formula {
  wholeColumn: true;
}

/** Within a table a column means its cell in the same row. This means all of its cells. */
export function whole(column: Expression): WholeColumn {
  return { kind: "formula", operands: [column], write: ([range]) => range, wholeColumn: true };
}

/** One cell, found from where a row or a column of data lies. */
export interface PickedCell extends Formula {
  picks: "under" | "thisRow";
}

/** The first cell below a column of data, or to the right of a row. */
export function cellUnder(column: Data): PickedCell {
  return { kind: "formula", operands: [column], write: ([cell]) => cell, picks: "under" };
}

/** In a table whose rows `counter` numbers: the data's first cell in the first row, and so on. */
export function cellOfRow(line: Data, counter: Data): PickedCell {
  return { kind: "formula", operands: [line, counter], write: ([cell]) => cell, picks: "thisRow" };
}

export interface RowAbove extends Formula {
  above: Step;
}

/** In a table whose rows `counter` numbers: a column's cell one row up, or at the top `first`. */
export function rowAbove(column: Step, counter: Data, first: number): RowAbove {
  return { kind: "formula", operands: [counter], write: () => String(first), above: column };
}

export interface BlockColumn extends Formula {
  /** Counted from 1. */
  blockColumns: number[];
}

/**
 * Columns of a function's block, without its header. They take as many rows as `counter` numbers, so
 * that nothing can spill further. Side by side in a table, the columns of one block make one call.
 */
export function columnOf(
  block: Expression,
  counter: Expression,
  ...columns: number[]
): BlockColumn {
  const picked = columns.length > 1 ? `{${columns.join()}}` : columns[0];
  return {
    kind: "formula",
    operands: [block, counter],
    write: ([whole, rows]) => `INDEX(${whole},${rows}+1,${picked})`,
    blockColumns: columns,
  };
}
