import { holds } from "../../cells/area";
import { listed } from "../../cells/errors";
import type { SheetPlan } from "../../sheets/plan";
import type { Workbook } from "../../workbook/workbook";
import type { WrittenSheet } from "../record/record";
import { typedOn, type Typed } from "./typed";
import { contentAt, contentsOf, extentOf, writtenFrom } from "./written";

export interface Outcome {
  written: Omit<WrittenSheet, "basis">;
  /** What was done, for the user. */
  message: string;
}

/** Adds a sheet that can be updated later. */
export async function addSheet(
  workbook: Workbook,
  plan: SheetPlan,
  typed: Typed[] = [],
): Promise<Outcome> {
  await workbook.insertSheet(withTyped(plan, typed));
  const anchor = await workbook.anchor({
    sheet: plan.name,
    row: 0,
    column: 0,
    rows: 1,
    columns: 1,
  });
  const written = writtenFrom(
    plan,
    await contentsOf(workbook, plan.name),
    typed.map(({ at }) => at),
  );
  return { written: { ...written, anchor }, message: `Added the sheet “${plan.name}”.` };
}

/**
 * Rewrites a sheet where it is, and keeps what the user typed there. Where that would harm anything
 * of theirs, the sheet is left as it is, and `fresh` is added with the inputs that they typed.
 */
export async function updateSheet(
  workbook: Workbook,
  before: WrittenSheet,
  fresh: SheetPlan,
): Promise<Outcome> {
  const sheet = (await workbook.locate(before.anchor))?.sheet;
  if (sheet === undefined) return addSheet(workbook, fresh);
  const [stem] = Object.keys(before.names)[0].split("_");
  const names = fresh.names.map(({ name, at }) => ({ name: name.replace(/^[^_]+/, stem), at }));
  const plan = { ...fresh, name: sheet, names };

  const {
    inputs,
    others,
    obstacle = await takenName(workbook, plan),
  } = await typedOn(workbook, before, plan);
  const labels = inputs.map(({ at }) => contentAt(plan, { row: at.row, column: 0 }) as string);
  const kept =
    inputs.length > 0
      ? ` It keeps what you typed for ${listed(labels)}, where the pane has its own figures.`
      : "";
  if (obstacle) {
    const values = inputs.map(({ at, value = null }) => ({ at, content: value }));
    const { written } = await addSheet(workbook, fresh, values);
    return {
      written,
      message: `“${sheet}” is left as it was, because ${obstacle}. “${fresh.name}” is the new sheet.${kept}`,
    };
  }

  const cleared = [...before.extent, ...extentOf(plan)];
  const inTheWay = others.filter(({ at }) => cleared.some((place) => holds(place, at)));
  const dropped = Object.keys(before.names).filter((old) =>
    names.every(({ name }) => name !== old),
  );
  await workbook.rewriteSheet(withTyped(plan, [...inputs, ...inTheWay]), cleared, dropped);
  const typed = [...inputs, ...others].map(({ at }) => at);
  const written = writtenFrom(plan, await contentsOf(workbook, sheet), typed);
  return {
    written: { ...written, anchor: before.anchor },
    message: `Updated the sheet “${sheet}”.${kept}`,
  };
}

async function takenName(workbook: Workbook, plan: SheetPlan): Promise<string | undefined> {
  const taken = (await workbook.describe()).taken.ranges.map((name) => name.toLowerCase());
  for (const { name } of plan.names.filter((each) => taken.includes(each.name.toLowerCase())))
    if ((await workbook.named(name))?.sheet !== plan.name)
      return `the name ${name} no longer refers to it`;
  return undefined;
}

/** What was typed is also entered first, so that it is there even if the rest is refused. */
function withTyped(plan: SheetPlan, typed: Typed[]): SheetPlan {
  if (typed.length === 0) return plan;
  const blocks = plan.blocks.map((block) => ({
    ...block,
    cells: block.cells.map((row) => [...row]),
  }));
  for (const { at, content } of typed) {
    for (const { row, column, cells } of blocks) {
      if (cells[at.row - row]?.[at.column - column] !== undefined)
        cells[at.row - row][at.column - column] = content;
    }
  }
  const first = typed.map(({ at, content }) => ({
    row: at.row,
    column: at.column,
    cells: [[content]],
  }));
  return { ...plan, blocks: [...first, ...blocks] };
}
