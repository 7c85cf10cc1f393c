import { createHash } from "node:crypto";

/** A table's rows are alike, so only its first are written out. A digest guards the others. */
const ROWS_SHOWN = 2;
const LONGEST_NAME = 24;
const LONGEST_FORMULA = 240;

export const digest = (value) =>
  createHash("sha1").update(JSON.stringify(value)).digest("hex").slice(0, 8);
const letter = (column: number) =>
  (column < 26 ? "" : letter(Math.floor(column / 26) - 1)) +
  String.fromCharCode(65 + (column % 26));
/** The last digits differ between machines. */
const rounded = (text: string) => text.replace(/\d+\.\d{8,}/g, (it) => `${+(+it).toPrecision(8)}`);

/** `?=` stands for the gate that blanks a result until the inputs are good. */
function shortened(formula: string): string {
  const text = formula.replace(/^=IF\(\$?B\$?\[All checks pass\],(.*),""\)$/, "?=$1");
  return text.length > LONGEST_FORMULA
    ? `${text.slice(0, LONGEST_FORMULA)}... ${digest(text)}`
    : text;
}

/**
 * A sheet plan as lines of text. Rows go by their captions and not by their numbers, so that a new
 * row is one new line in a diff. `B[Margin+2]` is column B, two rows under the caption "Margin".
 */
export function planText(plan): string {
  const rows: any[][] = [];
  for (const { row, column, cells } of plan.blocks) {
    cells.forEach((line, down) =>
      line.forEach((cell, across) => {
        if (cell !== null) (rows[row + down] ??= [])[column + across] = cell;
      }),
    );
  }
  const inTable = tableRows(rows);
  const nameOf = rowNames(rows, inTable);
  const place = ({ row, column, rows, columns }) =>
    `${letter(column)}[${nameOf(row)}]${rows * columns > 1 ? ` ${rows}x${columns}` : ""}`;
  const json = (value) => JSON.stringify(value, (_, it) => (it?.columns ? place(it) : it));
  // Text in quotes and references to other sheets are passed over.
  const formula = (text: string) =>
    text.replace(
      /"[^"]*"|![$A-Z\d:]+|(?<![\w.])(\$?[A-Z]{1,2}\$?)(\d+)\b(?!\()/g,
      (whole, column, row) => (column ? `${column}[${nameOf(row - 1)}]` : whole),
    );
  const cellText = (cell) =>
    cell?.formula ? shortened(rounded(formula(cell.formula))) : JSON.stringify(cell);

  const lines = [`# ${plan.name}`];
  let hidden: string[] = [];
  for (let row = 0; row <= rows.length; row++) {
    const text = rounded(Array.from(rows[row] ?? [], cellText).join(" | "));
    if (inTable(row)) {
      hidden.push(text);
      continue;
    }
    if (hidden.length > 0) lines.push(`... ${hidden.length} more rows, ${digest(hidden)}`);
    hidden = [];
    const formats = plan.formats.filter(({ at }) => at.row === row);
    const numbers = new Set(formats.flatMap(({ numberFormat }) => numberFormat ?? []));
    if (text) lines.push([text, ...numbers].join("  ~ "));
  }
  const { formats, rowHeights, columnWidths, colourScales, showGridlines, validations } = plan;
  const heights = rowHeights.map(({ row, height }) => [nameOf(row), height]);
  lines.push(
    ...plan.names.map(({ name, at }) => `name ${name} ${place(at)}`),
    ...plan.charts.map((chart) => `chart ${rounded(json(chart))}`),
    `print ${json(plan.print)}`,
    `validations ${validations.length}, ${digest(json(validations))}`,
    `look ${digest(json([formats, heights, columnWidths, colourScales, showGridlines]))}`,
  );
  return `${lines.join("\n")}\n`;
}

/** The later rows of each run of more than eight that hold the same kinds of cell. */
function tableRows(rows: any[][]): (row: number) => boolean {
  const kindOf = (cell) => cell?.formula?.replace(/\d+/g, "") ?? typeof cell;
  const shapes = Array.from(rows, (cells = []) => Array.from(cells, kindOf).join());
  const found = new Set<number>();
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    while (shapes[end] === shapes[start]) end++;
    // A caption, a value and a note is a list of inputs, which must be read in full.
    if (end - start <= 8 || !shapes[start] || shapes[start] === "string,number,string") continue;
    for (let row = start + ROWS_SHOWN; row < end; row++) found.add(row);
  }
  return (row) => found.has(row);
}

function rowNames(rows: any[][], inTable: (row: number) => boolean): (row: number) => string {
  const uses = new Map<string, number>();
  const captions: { row: number; name: string }[] = [{ row: 0, name: "top" }];
  rows.forEach(([first], row) => {
    if (typeof first !== "string" || inTable(row)) return;
    const name = first.slice(0, LONGEST_NAME).trim();
    uses.set(name, (uses.get(name) ?? 0) + 1);
    captions.push({ row, name: uses.get(name) > 1 ? `${name}#${uses.get(name)}` : name });
  });
  return (row) => {
    const above = captions.findLast((caption) => caption.row <= row);
    return above.row === row ? above.name : `${above.name}+${row - above.row}`;
  };
}
