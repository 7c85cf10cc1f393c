import type { Area } from "../../cells/area";
import { placeAt } from "../../sheets/xlsx/formula-tokens";

/** Events give a sheet's id, and asking for its name would be a call. Names change, so all are kept. */
const namesRead = new Set<string>();

export function noteSheet(name: string, id: string): void {
  namesRead.add(`${id}/${name}`);
}

export interface SheetEvent {
  worksheetId: string;
  /** Such as `B2:C9`, `5:7`, `C:C`, or several of them. Excel may give none. */
  address?: string | null;
}

/**
 * Whether an event can have changed an area that was read. It reaches all that lies below it and to
 * its right, since formulas spill and inserted cells push that way. Cells that depend on it
 * raise an event of their own when they are calculated.
 */
export function canTouch({ worksheetId, address }: SheetEvent, area: Area): boolean {
  if (!namesRead.has(`${worksheetId}/${area.sheet}`)) return false;
  return (address ?? "").split(/[,;]/).some((part) => {
    const at = placeAt(part.slice(part.lastIndexOf("!") + 1).trim());
    return !at || (at.row < area.row + area.rows && at.column < area.column + area.columns);
  });
}
