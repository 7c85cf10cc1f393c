import { readFile } from "node:fs/promises";
import { CellError, isBlank, type Cell, type Matrix } from "../../cells/cell";
import { listed } from "../../cells/errors";
import type { Reading } from "../../decision/tables/readings";
import { decodeFile } from "../../sandbox/paste/decode-file";
import type { TextFormat } from "../../sandbox/paste/question";
import { readDates } from "../../sandbox/paste/read-dates";
import { readText } from "../../sandbox/paste/read-text";
import { Losses, MOST_CELLS, type FileSheet } from "../../sheets/xlsx/file-workbook";
import { looksLikeWorkbook } from "../../sheets/xlsx/read/package";
import { readWorkbook } from "../../sheets/xlsx/read/workbook";
import { UserError } from "../user-error";

/** What the sandbox would ask before it opens a file. */
export class OpenQuestion extends Error {}

export interface FileFlags {
  sheet?: string;
  decimal?: string;
}

/** A file's table, as the pane would read it once the sandbox had opened the file. */
export async function openTable(path: string, flags: FileFlags): Promise<Reading> {
  try {
    const bytes = await readFile(path);
    const isWorkbook = looksLikeWorkbook(bytes) || /\.xls[xm]$/i.test(path);
    return await (isWorkbook ? fromWorkbook(bytes, flags) : fromText(bytes, flags));
  } catch (error) {
    if (error instanceof OpenQuestion) throw error;
    throw new UserError(`${path} was not read. ${(error as Error).message}`);
  }
}

async function fromText(bytes: Uint8Array, { decimal }: FileFlags): Promise<Reading> {
  const { cells } = (await readText(decodeFile(bytes).text, async ({ text, choices }) => {
    const marks = choices.filter(({ answers }) => answers.decimalSeparator);
    const chosen = marks.find(({ answers }) => answers.decimalSeparator === decimal);
    if (chosen) return chosen.answers;
    const option = ({ label, answers }: { label: string; answers: TextFormat }): string =>
      answers.decimalSeparator ? `${label} (--decimal ${answers.decimalSeparator})` : label;
    throw new OpenQuestion(`${text} Options: ${choices.map(option).join("; ")}.`);
  }))!;
  const { serials } = readDates(cells);
  const values = cells.map((row) =>
    row.map((cell, column): Cell => {
      if (cell === null || typeof cell !== "object") return serials.get(column)?.get(cell) ?? cell;
      return cell instanceof CellError ? cell : cell.formula;
    }),
  );
  return readingOf("Data", 0, 0, values);
}

async function fromWorkbook(bytes: Uint8Array, { sheet: wanted }: FileFlags): Promise<Reading> {
  const { sheets } = await readWorkbook(bytes, new Losses());
  const hasFigures = ({ cells, hidden }: FileSheet): boolean =>
    !hidden && cells.some(({ value }) => /\d/.test(String(value)));
  const found = sheets.filter((sheet) =>
    wanted === undefined ? hasFigures(sheet) : sheet.name.toLowerCase() === wanted.toLowerCase(),
  );
  const names = (some: FileSheet[]): string =>
    listed(
      some.map(({ name }) => name),
      12,
    );
  if (found.length > 1)
    throw new OpenQuestion(`Which sheet holds the pilot (--sheet)? Options: ${names(found)}.`);
  const cells = found[0]?.cells.filter(({ value = null, formula }) => formula ?? !isBlank(value));
  if (!cells?.length)
    throw new Error(
      `It has no figures${wanted ? ` on a sheet "${wanted}"` : ""}. Its sheets are ${names(sheets)}.`,
    );
  if (cells.some(({ value }) => value === undefined))
    throw new Error("Some of its formulas have no stored result. Open it in Excel and save it.");

  const [[top, rows], [left, columns]] = (["row", "column"] as const).map((side) => {
    const places = cells.map((cell) => cell[side]);
    const first = places.reduce((a, b) => Math.min(a, b));
    return [first, places.reduce((a, b) => Math.max(a, b)) - first + 1];
  });
  if (rows * columns > 4 * MOST_CELLS)
    throw new Error("Its cells lie too far apart to be one table.");
  const values = Array.from({ length: rows }, () => new Array<Cell>(columns).fill(null));
  for (const { row, column, value } of cells) values[row - top][column - left] = value!;
  return readingOf(found[0].name, top, left, values);
}

function readingOf(sheet: string, row: number, column: number, values: Matrix): Reading {
  const area = { sheet, row, column, rows: values.length, columns: values[0].length };
  return { area, values, shown: [] };
}
