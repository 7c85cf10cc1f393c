import { isNumeric } from "../../pilot-data/headers";
import { Question } from "./question";

/** A header is looked for in this many rows. */
const OPENING_ROWS = 20;
const LEADING = /^\s*[-(]?\p{Sc}?[1-9]\d{0,2}$/u;
const THOUSANDS = /^\d{3}(?:\.\d+)?\)?\s*$/;

/**
 * A row with more fields than the header has a separator inside a value, which would shift or cut
 * its figures. Unquoted thousands are joined again where that can be done in only one way.
 */
export function withinHeader(rows: string[][], delimiter: string): string[][] | Question {
  const first = rows
    .slice(0, OPENING_ROWS)
    .findIndex((row) => row.length > 1 && row.some(isNumeric));
  const above = rows.slice(0, Math.max(first, 0));
  const width = Math.max(0, ...above.map(({ length }) => length));
  // Over a header that holds numbers there may be a title with a comma in it.
  const isHeader = above.some(
    (row) => row.length === width && !row.slice(1).some((field) => /^ \S/.test(field)),
  );
  if (width < 2 || !isHeader) return rows;

  const overflows = (row: string[], index: number): boolean =>
    index >= first && row.slice(width).some((field) => field.trim() !== "") && row.some(isNumeric);
  const mended = rows.map((row, index) =>
    overflows(row, index) && delimiter === "," ? joinedThousands(row, width) : row,
  );
  const bad = mended.findIndex(overflows);
  if (bad < 0) return mended;
  return new Question(
    `Row ${bad + 1} has ${rows[bad].length} fields, and the header has ${width}: "${rows[bad].join(delimiter).slice(0, 80)}". ` +
      `If a value holds "${delimiter}", put it in quotes and open the file again. Or are they further columns?`,
    [{ label: "They are further columns", answers: { keepsExtraFields: true } }],
  );
}

function joinedThousands(row: string[], width: number): string[] {
  const joined: string[] = [];
  let inNumber = false;
  for (const field of row) {
    if (inNumber && THOUSANDS.test(field)) {
      joined[joined.length - 1] += field;
      inNumber = /^\d+$/.test(field);
    } else {
      joined.push(field);
      inNumber = LEADING.test(field);
    }
  }
  return joined.length === width ? joined : row;
}
