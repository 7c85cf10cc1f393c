import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import { localAddress } from "../../cells/area";
import type { Spreadsheet } from "../engine/spreadsheet";
import { readText } from "../paste/read-text";
import { ask } from "./ask";
import { complain, say } from "./elements";
import { placeTable } from "./place-table";

/** Univer's own paste does not split at commas, and guesses what a number's comma means. */
export function acceptPastedData(spreadsheet: Spreadsheet): void {
  const clipboard = spreadsheet.injector.get(ISheetClipboardService);
  const [byKeyboard, byMenu] = [
    clipboard.legacyPaste.bind(clipboard),
    clipboard.paste.bind(clipboard),
  ];
  /** Cells copied within the sandbox, and a single entry, are left to Univer. */
  const isOutsideTable = (html: string, text: string): boolean =>
    !clipboard.copyContentCache().get(/data-copy-id="([^"]+)"/.exec(html)?.[1] ?? "") &&
    !/^=[^\t\n]*$/.test(text.trim());

  clipboard.legacyPaste = (html = "", text = "", ...rest) =>
    isOutsideTable(html, text) ? paste(spreadsheet, text) : byKeyboard(html, text, ...rest);
  clipboard.paste = async (item, ...rest) => {
    const read = async (type: string): Promise<string> =>
      item.types.includes(type) ? (await item.getType(type)).text() : "";
    const [html, text] = [await read("text/html"), await read("text/plain")];
    return isOutsideTable(html, text) ? paste(spreadsheet, text) : byMenu(item, ...rest);
  };
}

async function paste(spreadsheet: Spreadsheet, text: string): Promise<boolean> {
  const sheet = spreadsheet.book.getActiveSheet();
  const selected = sheet.getActiveRange() ?? sheet.getRange(0, 0);
  const corner = {
    sheet: sheet.getSheetName(),
    row: selected.getRow(),
    column: selected.getColumn(),
  };
  try {
    const table = await readText(text, ask);
    if (!table) {
      say("Nothing was pasted.");
      return false;
    }
    const { area, size, caution } = await placeTable(spreadsheet, corner, table);
    say(`Pasted ${size} into ${localAddress(area)}.${caution}`);
    return true;
  } catch (error) {
    complain(`Nothing was pasted. ${(error as Error).message}`);
    return false;
  }
}
