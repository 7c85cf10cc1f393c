import { CellError } from "../../cells/cell";
import { currencyIn, moneyFormat } from "../../cells/currency";
import { readTypedNumber, TypedNumbers } from "../../cells/typed-number";
import type { Content } from "../../sheets/plan";
import { Question, type TextFormat } from "./question";

type Separator = TextFormat["decimalSeparator"];

export interface Pasted {
  cells: (Content | CellError)[][];
  /** A number format for each cell that was written as money or as a percentage. */
  formats: (string | undefined)[][];
}

const ERROR_CODE = /^#(N\/A|VALUE!|DIV\/0!|NUM!|REF!|NAME\?|NULL!)$/;
/** As numbers, codes such as 007, 12E4 or a long barcode would merge with others. */
const CODE = /^(0\d+|\d{16,}|\d+E\d+)$/;
/** Other text that starts with = may well be a label, and stays one. */
export const PATRO_FORMULA = /^=.*\bPATRO\.\w+\(/i;

/** What each field stands for. Asks when nothing in its column tells what a number's comma is. */
export function readFields(rows: string[][], given?: Separator): Pasted | Question {
  // An export repeats its stores, dates and labels thousands of times, and each is read once.
  const distinct = rows[0].map((_, column) => [...new Set(rows.map((row) => row[column]))]);
  let inTable: Separator[] | undefined;
  const tableSeparators = (): Separator[] => (inTable ??= statedSeparators(distinct.flat()));
  const columns: Map<string, Content | CellError>[] = [];
  for (const fields of distinct) {
    const separator = columnSeparator(fields, tableSeparators, given);
    if (separator instanceof Question) return separator;
    const codes = lookAlikes(fields.map((field) => field.trim()));
    const read = (field: string): Content | CellError =>
      codes.has(field.trim()) ? field.trim() : readField(field, separator);
    columns.push(new Map(fields.map((field) => [field, read(field)])));
  }
  const cells = rows.map((row) =>
    row.map((field, column) => columns[column].get(field) as Content | CellError),
  );
  const formats = rows.map((row, r) => row.map((field, c) => formatOf(field, cells[r][c])));
  return { cells, formats };
}

/** Such as 1.10 beside 1.1. As text it stays another store, and still counts as a number among figures. */
function lookAlikes(fields: string[]): Set<string> {
  const all = new Set(fields);
  const isLookAlike = (field: string): boolean =>
    /^\d+\.\d?[1-9]0$/.test(field) && all.has(field.slice(0, -1));
  return new Set([...all].filter(isLookAlike));
}

function formatOf(field: string, cell: Content | CellError): string | undefined {
  if (typeof cell !== "number" || /^[\d\s.,+-]*$/.test(field)) return undefined;
  if (field.includes("%")) return "0.0###%";
  const currency = currencyIn(field);
  return currency && moneyFormat(Number.isInteger(cell) ? "#,##0" : "#,##0.00###", currency);
}

function readField(field: string, separator: Separator): Content | CellError {
  const text = field.trim();
  if (text === "") return null;
  if (PATRO_FORMULA.test(text)) return { formula: text };
  if (ERROR_CODE.test(text)) return new CellError(text);
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  if (CODE.test(text)) return text;
  const plain = readTypedNumber(text);
  const number = plain === "ambiguous" ? readTypedNumber(text, separator) : plain;
  return typeof number === "number" ? number : text;
}

function columnSeparator(
  fields: string[],
  inTable: () => Separator[],
  given: Separator,
): Separator | Question {
  const unclear = fields.find((field) => readTypedNumber(field) === "ambiguous")?.trim();
  if (unclear === undefined) return undefined;
  const inColumn = statedSeparators(fields);
  const stated = inColumn.length > 0 ? inColumn : inTable();
  if (stated.length === 1) return stated[0];
  if (given) return given;
  const [mark, own, other] = unclear.includes(",")
    ? (["comma", ",", "."] as const)
    : (["point", ".", ","] as const);
  return new Question(`How should numbers such as "${unclear}" be read?`, [
    { label: `The ${mark} is a decimal mark`, answers: { decimalSeparator: own } },
    { label: `The ${mark} separates thousands`, answers: { decimalSeparator: other } },
  ]);
}

/** The decimal separators that some field can only be read with. */
function statedSeparators(fields: string[]): Separator[] {
  const typed = new TypedNumbers();
  for (const field of fields) typed.read(field);
  return [...typed.separators];
}
