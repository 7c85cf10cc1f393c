import type { Cell } from "../../cells/cell";
import { reference, type Area } from "../../cells/area";
import type { Label } from "../../core/models/model";
import type { Content } from "../../sheets/plan";
import { refusal, requireInPlace } from "../refusals";
import type { Entry } from "../workbook";
import { loadedArea, PLACE, rangeOf } from "./ranges";
import { toCell } from "./reading";
import { runAfterEditing } from "./run";

const TEXT_FORMAT = "@";

/** Formulas have up to 8,192 characters, and a request at most 5 MB. */
const ENTRIES_PER_REQUEST = 200;

/**
 * What to assign to `formulas`. Excel reads assigned text as if it were typed, so without the
 * apostrophe "=x" would be a formula, "007" a number and "1-2" a date.
 */
export function asTyped(content: NonNullable<Content>): string | number | boolean {
  if (typeof content === "object") return content.formula;
  if (typeof content === "string") return content === "" ? "" : `'${content}`;
  // It would travel as null, and leave the cell as it was without a word.
  if (typeof content === "number" && !Number.isFinite(content)) {
    throw refusal("failed", `A cell cannot hold ${content}.`);
  }
  return content;
}

export function enter(entries: Entry[]): Promise<void> {
  return runAfterEditing(async (context) => {
    const cells = entries.map((entry) => entry.cell);
    const writers = await writersFor(context, cells);
    for (const [index, write] of writers.entries()) {
      write(entries[index].content);
      if ((index + 1) % ENTRIES_PER_REQUEST === 0) await context.sync();
    }
    await context.sync();
  });
}

/** Excel carries out a batch in order, so all the trials take one round trip. */
export function probe(
  inputs: Area[],
  trials: Label[][],
  output: Area,
  anchors: string[] = [],
): Promise<Cell[]> {
  return runAfterEditing(async (context) => {
    const bound = anchors.map((key) =>
      context.workbook.bindings.getItem(key).getRange().load(PLACE),
    );
    const writers = await writersFor(context, inputs);
    requireInPlace(bound.map(loadedArea), inputs);
    const results = trials.map((trial, index) => {
      // Each write recalculates the user's model, so an input that stays the same is left alone.
      writers.forEach((write, input) => {
        if (trial[input] !== trials[index - 1]?.[input]) write(trial[input]);
      });
      context.application.calculate("Recalculate");
      return rangeOf(context, output).load("values,valueTypes");
    });
    await context.sync();
    return results.map((result) => toCell(result.values[0][0], result.valueTypes[0][0]));
  });
}

export function calculate(): Promise<void> {
  return runAfterEditing(async (context) => {
    context.application.calculate("Recalculate");
    await context.sync();
  });
}

/** Refuses before anything is written: a batch that fails midway keeps what it has done. */
async function writersFor(
  context: Excel.RequestContext,
  cells: Area[],
): Promise<((content: Content) => void)[]> {
  const ranges: Excel.Range[] = [];
  for (const cell of cells) {
    const wanted = "numberFormat,format/protection/locked,worksheet/protection/protected";
    ranges.push(rangeOf(context, cell).load(wanted));
    if (ranges.length % ENTRIES_PER_REQUEST === 0) await context.sync();
  }
  await context.sync();

  return cells.map((cell, index) => {
    const { numberFormat, format, worksheet } = ranges[index];
    if (worksheet.protection.protected && format.protection.locked) {
      throw refusal("protected", `${reference(cell)} is locked.`);
    }
    return (content) => {
      const range = rangeOf(context, cell);
      // A cell formatted as text would keep a formula or a number as text.
      const lifted = numberFormat[0][0] === TEXT_FORMAT && typeof content !== "string";
      if (lifted) range.numberFormat = [["General"]];
      range.formulas = [[asTyped(content ?? "")]];
      if (lifted) range.numberFormat = [[TEXT_FORMAT]];
    };
  });
}
