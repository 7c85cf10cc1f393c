import { CommandType } from "@univerjs/core";
import type { Spreadsheet } from "../engine/spreadsheet";

export interface UnsavedWork {
  exists(): boolean;
  markSaved(): void;
}

/** From now on, leaving the page after a change to the workbook or the pane asks first. */
export function warnOfUnsavedWork({ book, settings }: Spreadsheet): UnsavedWork {
  const entries = (): string => JSON.stringify([...settings]);
  let [changed, savedEntries] = [false, entries()];
  book.onCommandExecuted(({ id, type }, options) => {
    // Results of formulas are local: they follow a change, and are none themselves.
    if (type === CommandType.MUTATION && id.startsWith("sheet.") && !options?.onlyLocal)
      changed = true;
  });
  const exists = (): boolean => changed || entries() !== savedEntries || book.isCellEditing();
  window.addEventListener("beforeunload", (event) => {
    if (exists()) event.preventDefault();
  });
  return { exists, markSaved: () => void ([changed, savedEntries] = [false, entries()]) };
}
