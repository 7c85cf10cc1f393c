import Papa from "papaparse";
import { isNumeric } from "../../pilot-data/headers";
import { MOST_CELLS } from "../../sheets/xlsx/file-workbook";
import { withinHeader } from "./extra-fields";
import { Question, type TextFormat } from "./question";
import { PATRO_FORMULA } from "./read-fields";

type Delimiter = NonNullable<TextFormat["delimiter"]>;

const SAMPLE_ROWS = 1000;
/** Excel's own way for a file to state its delimiter. */
const DELIMITER_LINE = /^sep=([\t;,|])\n/i;

/** Rows of fields, all of one length. Throws if a quoted field is malformed. */
export function splitText(raw: string, format: TextFormat = {}): string[][] | Question {
  const whole = raw
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/\n+$/, "");
  const stated = DELIMITER_LINE.exec(whole);
  const text = whole.slice(stated?.[0].length);
  const delimiter =
    format.delimiter ?? (stated?.[1] as Delimiter | undefined) ?? findDelimiter(text);
  if (delimiter instanceof Question) return delimiter;

  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  if (errors.length > 0 && delimiter !== "\t") {
    throw new Error(
      `Row ${(errors[0].row ?? 0) + 1} has a quotation mark that is not closed properly.`,
    );
  }
  // Spreadsheets copy a cell that merely starts with a quotation mark without escaping it.
  const fields = errors.length > 0 ? text.split("\n").map((line) => line.split("\t")) : data;
  const rows =
    delimiter === "\t" || format.keepsExtraFields ? fields : withinHeader(fields, delimiter);
  if (rows instanceof Question) return rows;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (rows.length * width > MOST_CELLS) {
    throw new Error(`The sandbox takes ${MOST_CELLS.toLocaleString("en-US")} cells at most.`);
  }
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
}

/** Papa Parse's own guess splits a column of decimal commas in two, without a word. */
function findDelimiter(text: string): Delimiter | Question {
  const lines = text.split("\n", SAMPLE_ROWS).filter((line) => line.trim() !== "");
  // The commas of a formula separate its arguments.
  if (lines.length < 2 || lines.some((line) => line.startsWith("=") && PATRO_FORMULA.test(line)))
    return "\t";
  const [tabs, semicolons, commas, pipes] = (["\t", ";", ",", "|"] as const).map((delimiter) =>
    shareOfTable(text, delimiter),
  );
  // A pipe may also stand inside a field, as in "Ads | Brand".
  const widthBy = (delimiter: string): number =>
    Math.min(
      ...lines
        .slice(0, 20)
        .filter((line) => line.includes("|"))
        .map((line) => line.split(delimiter).length),
    );
  if (tabs >= 0.5) return "\t";
  if (pipes >= 0.5 && pipes >= Math.max(semicolons, commas) && widthBy("|") >= widthBy(","))
    return "|";
  if (semicolons >= 0.5 && semicolons >= commas) return ";";
  if (semicolons >= 0.5) {
    return new Question(
      `What separates the columns in "${lines[lines.length - 1].slice(0, 80)}"?`,
      [
        { label: "Semicolons", answers: { delimiter: ";" } },
        { label: "Commas", answers: { delimiter: "," } },
      ],
    );
  }
  // Unquoted thousands give the rows several widths.
  const isRagged = lines.length > 3 && lines.every((line) => /\S,\S/.test(line));
  return commas >= 0.5 || isRagged ? commaOrOneColumn(lines) : "\t";
}

/** The share of rows that the delimiter cuts into the most usual number of fields, above one. */
function shareOfTable(text: string, delimiter: Delimiter): number {
  const { data } = Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    preview: SAMPLE_ROWS,
    skipEmptyLines: true,
  });
  const rowsByWidth = new Map<number, number>();
  for (const { length } of data) {
    if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
  }
  return Math.max(0, ...rowsByWidth.values()) / data.length;
}

/** "12,5" is one number or two. Only a header can tell. */
function commaOrOneColumn(lines: string[]): Delimiter | Question {
  const firstNumber = lines.findIndex(isNumeric);
  if (
    firstNumber < 0 ||
    lines.slice(firstNumber).some((line) => /\S,|^,/.test(line) && !isNumeric(line))
  )
    return ",";
  const header = lines[firstNumber - 1];
  if (header !== undefined && /,\S/.test(header)) return ",";
  if (header !== undefined && !header.includes(",")) return "\t";
  const example = lines.slice(firstNumber).find((line) => line.includes(","));
  if (example === undefined) return "\t";
  return new Question(`Is "${example.trim()}" one number, or several columns?`, [
    { label: "One number", answers: { delimiter: "\t" } },
    { label: "Several columns", answers: { delimiter: "," } },
  ]);
}
