import type { Area } from "../cells/area";
import { refusal, throwIfCancelled } from "./refusals";
import { WorkbookError, type Progress } from "./workbook";

/** Ordinary cells make a block about a tenth of the 5 MB that Excel on the web sends at a time. */
const BLOCK_CELLS = 20_000;
const MOST_CELLS = 10_000_000;

/** The area cut into bands of whole rows, from the top, each of about `cells` cells at most. */
export function bands(area: Area, cells = BLOCK_CELLS): Area[] {
  const height = Math.max(1, Math.floor(cells / area.columns));
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, index) => ({
    ...area,
    row: area.row + index * height,
    rows: Math.min(height, area.rows - index * height),
  }));
}

/** One cell of an area, by its place within it. */
export function cellIn(area: Area, row: number, column: number): Area {
  return { ...area, row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
}

/** Reads an area a band at a time, so that it can show progress and be cancelled. */
export async function readInBlocks<Value>(
  area: Area,
  readBlock: (block: Area) => Promise<Value[][]>,
  progress?: Progress,
): Promise<Value[][]> {
  if (area.rows * area.columns > MOST_CELLS) {
    throw refusal("tooLarge", `The limit is ${MOST_CELLS.toLocaleString("en-US")} cells.`);
  }
  const rows: Value[][] = [];
  for (const block of bands(area)) {
    throwIfCancelled(progress);
    for (const row of await readOrHalve(block, readBlock)) rows.push(row);
    progress?.report?.(rows.length / area.rows);
  }
  return rows;
}

/** How long the text in a block is shows only when the block is refused as too large. */
async function readOrHalve<Value>(
  block: Area,
  readBlock: (block: Area) => Promise<Value[][]>,
): Promise<Value[][]> {
  try {
    return await readBlock(block);
  } catch (error) {
    const tooLarge = error instanceof WorkbookError && error.reason === "tooLarge";
    if (!tooLarge || block.rows === 1) throw error;
    const [upper, lower] = bands(block, Math.ceil(block.rows / 2) * block.columns);
    return (await readOrHalve(upper, readBlock)).concat(await readOrHalve(lower, readBlock));
  }
}
