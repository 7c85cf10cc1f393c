import { addressOf, type Area } from "../cells/area";
import { bands, cellIn } from "../workbook/blocks";
import { throwIfCancelled } from "../workbook/refusals";
import type { Progress, Workbook } from "../workbook/workbook";
import { mendFormula } from "./mend-formula";

export interface Repair {
  cell: Area;
  address: string;
  broken: string;
  mended: string;
}

/** Lists the PATRO formulas that Excel has mangled, on every sheet. Changes nothing. */
export async function findRepairs(workbook: Workbook, progress?: Progress): Promise<Repair[]> {
  const { sheets } = (await workbook.describe()).taken;
  const used = await Promise.all(sheets.map((sheet) => workbook.usedArea(sheet)));
  const blocks = used.flatMap((area) => (area ? bands(area) : []));

  const repairs: Repair[] = [];
  for (const [index, block] of blocks.entries()) {
    throwIfCancelled(progress);
    (await workbook.readContents(block)).forEach((line, r) =>
      line.forEach((content, c) => {
        if (content === null || typeof content !== "object") return;
        const mended = mendFormula(content.formula);
        if (mended === content.formula) return;
        const cell = cellIn(block, r, c);
        repairs.push({ cell, address: addressOf(cell), broken: content.formula, mended });
      }),
    );
    progress?.report?.((index + 1) / blocks.length);
  }
  return repairs;
}

/** Re-enters the listed formulas, but skips any whose cell has changed since it was listed. */
export async function applyRepairs(
  workbook: Workbook,
  repairs: Repair[],
): Promise<{ repaired: number; skipped: Repair[] }> {
  const current = new Map((await findRepairs(workbook)).map((now) => [now.address, now.broken]));
  const unchanged = (repair: Repair): boolean => current.get(repair.address) === repair.broken;
  const due = repairs.filter(unchanged);
  await workbook.enter(due.map(({ cell, mended }) => ({ cell, content: { formula: mended } })));
  return { repaired: due.length, skipped: repairs.filter((repair) => !unchanged(repair)) };
}
