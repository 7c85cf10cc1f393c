import type { Area } from "../../cells/area";
import type { Place } from "../../sheets/plan";

/** By position, not by address: an address's quoting and separators vary with the language. */
export function rangeOn(sheet: Excel.Worksheet, place: Place): Excel.Range {
  return sheet.getRangeByIndexes(place.row, place.column, place.rows, place.columns);
}

export function rangeOf(context: Excel.RequestContext, area: Area): Excel.Range {
  return rangeOn(context.workbook.worksheets.getItem(area.sheet), area);
}

/** Where a range is, or `null` for what an `OrNullObject` method gives when it finds nothing. */
export async function areaOf(range: Excel.Range): Promise<Area | null> {
  range.load(PLACE);
  await range.context.sync();
  return range.isNullObject ? null : loadedArea(range);
}

/** What `loadedArea` needs of a range. */
export const PLACE = "rowIndex,columnIndex,rowCount,columnCount,worksheet/name";

export function loadedArea(range: Excel.Range): Area {
  return {
    sheet: range.worksheet.name,
    row: range.rowIndex,
    column: range.columnIndex,
    rows: range.rowCount,
    columns: range.columnCount,
  };
}
