import { localAddress } from "../../../src/cells/area";

const EVENT = { changed: 10, deleted: 15, calculated: 16, rowHidden: 22, visibility: 65_539 };
const MUTATION = 2;

const message = (type: number, target: string, content: object) => [
  ...[65_536, type, target],
  ...[JSON.stringify(content), "", false],
];

export const visibilityEvent = (visible: boolean) =>
  message(EVENT.visibility, "", { visibility: visible ? "Visible" : "Hidden" });

/** Raises Excel's events for what happens in the engine, each with its sheet's id and its address. */
export function onSheetEvents({ api }, raise: (event: unknown[]) => void) {
  api.addEvent(api.Event.CommandExecuted, ({ id, type, params, options }) => {
    if (type !== MUTATION) return;
    const send = (event: number, address?: string) =>
      raise(message(event, "Workbook", { worksheetId: params.subUnitId, address }));
    if (id.endsWith(".remove-sheet")) send(EVENT.deleted);
    if (/\.(insert-row|remove-rows)$/.test(id))
      send(EVENT.changed, `${params.range.startRow + 1}:${params.range.endRow + 1}`);
    if (/\.set-row-(hidden|visible)$/.test(id))
      send(
        EVENT.rowHidden,
        params.ranges.map((at) => `${at.startRow + 1}:${at.endRow + 1}`).join(),
      );
    if (id.endsWith(".set-range-values") && Object.keys(params.cellValue).length > 0)
      send(options?.fromFormula ? EVENT.calculated : EVENT.changed, addressOf(params.cellValue));
  });
}

function addressOf(cells: Record<number, object>): string {
  const rows = Object.keys(cells).map(Number);
  const columns = [...new Set(Object.values(cells).flatMap(Object.keys))].map(Number);
  const [row, column] = [rows[0], Math.min(...columns)];
  const size = { rows: rows.at(-1)! - row + 1, columns: Math.max(...columns) - column + 1 };
  return localAddress({ row, column, ...size });
}
