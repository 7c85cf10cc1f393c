import { type Cell, CellError } from "../../cells/cell";
import { passedOn } from "../../cells/errors";
import { isMissing } from "../../cells/missing";
import type { Scheduler } from "../../cells/scheduler";
import { isSummaryKey, labelKey } from "../labels";
import type { Line } from "./line";

export interface Label {
  key: string;
  /** As it was first written. */
  cell: Cell;
  /** A marker, such as `NA` or `None`, usually means that the label is missing. */
  kind: "name" | "blank" | "marker" | "total";
}

export interface LabelLine {
  line: Line;
  labels: Label[];
  /** For each row, its place in `labels`. */
  codes: Int32Array;
}

export async function readLabels(
  line: Line,
  role: "arms" | "units",
  scheduler: Scheduler,
): Promise<LabelLine> {
  const labels: Label[] = [];
  const codes = new Int32Array(line.length);
  const byCell = new Map<Cell, number>();
  const byKey = new Map<string, number>();

  const firstSeen = (cell: Cell, row: number): number => {
    const error = cell instanceof CellError;
    if (error && !isMissing(cell)) throw passedOn(line.subject(row), cell);
    const key = error ? "" : labelKey(cell);
    let code = byKey.get(key);
    if (code === undefined) {
      code = labels.push({ key, cell, kind: kindOf(cell, key, role) }) - 1;
      byKey.set(key, code);
    }
    byCell.set(cell, code);
    return code;
  };
  await scheduler.overRows(line.length, (from, to) => {
    let above: Cell | undefined;
    for (let row = from; row < to; row++) {
      const cell = line.at(row);
      codes[row] =
        row > from && cell === above ? codes[row - 1] : (byCell.get(cell) ?? firstSeen(cell, row));
      above = cell;
    }
  });

  // Excel's Subtotal command labels its rows "North Total".
  await scheduler.overRows(labels.length, (from, to) => {
    for (const label of labels.slice(from, to)) {
      if (!label.key.includes("total")) continue;
      const of = label.key.replace(/^(?:sub)?total:? (?:- )?| (?:- )?(?:sub)?total:?$/, "");
      if (of !== label.key && byKey.has(of)) label.kind = "total";
    }
  });
  return { line, labels, codes };
}

function kindOf(cell: Cell, key: string, role: "arms" | "units"): Label["kind"] {
  if (key === "") return "blank";
  if (typeof cell !== "string") return "name";
  if (isSummaryKey(key, role === "units" ? "averages" : "totals")) return "total";
  return isMissing(key) ? "marker" : "name";
}
