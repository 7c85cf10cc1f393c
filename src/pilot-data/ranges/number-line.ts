import { type Cell, CellError } from "../../cells/cell";
import { counted, listed, passedOn, refusal, shown } from "../../cells/errors";
import { isMissing } from "../../cells/missing";
import { ambiguity } from "../../cells/numbers";
import type { Scheduler } from "../../cells/scheduler";
import { TypedNumbers } from "../../cells/typed-number";
import { type Diagnostic, note, warning } from "../../core/diagnostic";
import { isWords } from "../headers";
import { type Line, RowList } from "./line";

export interface NumberLine {
  line: Line;
  /** NaN where the row has no number. */
  values: Float64Array;
  /** The first row below the titles and headers. */
  start: number;
  /** The rows further down that repeat a header, as where one export was pasted under another. */
  repeats: Set<number>;
  /** How many of the numbers were TRUE or FALSE. */
  truths: number;
  notes: Diagnostic[];
}

export interface NumberRules {
  /** TRUE and FALSE count as 1 and 0. */
  truths: boolean;
  /** Rows that are left out whatever they hold. */
  isIgnored?(row: number): boolean;
}

export async function readNumbers(
  line: Line,
  rules: NumberRules,
  scheduler: Scheduler,
): Promise<NumberLine> {
  const { length, name } = line;
  const values = new Float64Array(length).fill(NaN);
  const typed = new TypedNumbers();
  const ambiguous: number[] = [];
  const headers: Cell[] = [];
  const repeats = new Set<number>();
  let [start, truths, begun] = [0, 0, false];

  const readOther = (cell: Cell, row: number): void => {
    const reading = typeof cell === "string" ? typed.read(cell) : "not a number";
    const truth = reading === "not a number" && rules.truths ? truthOf(cell) : undefined;
    if (truth !== undefined) {
      values[row] = Number(truth);
      truths++;
    } else if (typeof reading === "number") values[row] = reading;
    else if (reading === "ambiguous") ambiguous.push(row);
    else if (isMissing(cell)) return;
    else if (cell instanceof CellError) throw passedOn(line.subject(row), cell);
    else if (begun && headers.includes(cell)) repeats.add(row);
    else if (begun || !isWords(cell)) {
      throw refusal(
        `${name} must hold numbers, but its ${line.position(row)} is ${shown(cell)}. ` +
          "Correct it, or clear it to leave it out.",
      );
    } else {
      headers.push(cell);
      start = row + 1;
      return;
    }
    begun = true;
  };

  await scheduler.overRows(length, (from, to) => {
    for (let row = from; row < to; row++) {
      const cell = line.at(row);
      if (cell === null || rules.isIgnored?.(row)) continue;
      if (typeof cell === "number" && Number.isFinite(cell)) {
        values[row] = cell;
        begun = true;
      } else readOther(cell, row);
    }
  });
  await scheduler.overRows(ambiguous.length, (from, to) => {
    for (const row of ambiguous.slice(from, to)) {
      const value = typed.settle(line.at(row) as string);
      if (typeof value !== "number") throw refusal(ambiguity(line.subject(row), line.at(row)));
      values[row] = value;
    }
  });
  if (!begun) {
    const found = headers.length > 0 ? `only text, such as ${listed(headers.slice(0, 3))}` : "none";
    throw refusal(`${name} must hold numbers, but it holds ${found}.`);
  }

  const notes: Diagnostic[] = [];
  if (headers.length > 0)
    notes.push(note("header", `Skipped ${listed(headers)} above the first number of ${name}.`));
  if (repeats.size > 0)
    notes.push(
      note(
        "header-repeated",
        `Skipped ${counted(repeats.size, line.noun)} where ${name} repeats its header.`,
      ),
    );
  if (typed.units.size > 1)
    notes.push(
      warning("mixed-units", `${name} mixes ${listed([...typed.units])}. Nothing was converted.`),
    );
  return { line, values, start, repeats, truths, notes };
}

/** The rows that hold a number, up to the row `last`. */
export function filledRows({ values }: NumberLine, last = values.length - 1): Int32Array {
  const rows = new RowList(last + 1);
  for (let row = 0; row <= last; row++) if (!Number.isNaN(values[row])) rows.add(row);
  return rows.all();
}

/** Whether a line holds nothing but 1s and 0s. */
export function isBinary({ values }: NumberLine): boolean {
  return values.every((value) => value === 0 || value === 1 || Number.isNaN(value));
}

export function truthOf(cell: Cell): boolean | undefined {
  if (typeof cell === "boolean") return cell;
  const word = typeof cell === "string" ? cell.trim().toLowerCase() : "";
  return word === "true" ? true : word === "false" ? false : undefined;
}
