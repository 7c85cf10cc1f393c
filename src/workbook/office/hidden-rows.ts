import type { Area } from "../../cells/area";
import { bands } from "../blocks";
import { rangeOf } from "./ranges";
import { runNow } from "./run";

export function hiddenRows(area: Area): Promise<number[]> {
  return runNow(async (context) => {
    const edge = { ...area, columns: 1 };
    const all = rangeOf(context, edge).load("rowHidden");
    await context.sync();
    // It is null where only some of the rows are hidden.
    if (all.rowHidden === false) return [];
    const hidden: number[] = [];
    for (const band of bands(edge)) {
      const rows = rangeOf(context, band).getRowProperties({ rowHidden: true });
      await context.sync();
      rows.value.forEach(({ rowHidden }, index) => {
        if (rowHidden) hidden.push(band.row - area.row + index);
      });
    }
    return hidden;
  });
}
