import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import { localAddress, type Area } from "../../cells/area";
import { uniqueSheetName } from "../../sheets/names";
import type { Workbook } from "../../workbook/workbook";
import type { Spreadsheet } from "../engine/spreadsheet";
import { decodeFile } from "../paste/decode-file";
import type { Pasted } from "../paste/read-fields";
import { readText } from "../paste/read-text";
import { ask } from "./ask";
import { complain, element, say } from "./elements";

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

/** A file goes on a new sheet. */
export function acceptFiles(spreadsheet: Spreadsheet, workbook: Workbook): void {
  const input = element<HTMLInputElement>("#file");
  element("#open-file").onclick = () => input.click();
  input.onchange = async () => {
    const file = input.files?.[0];
    // Otherwise choosing the same file again would do nothing.
    input.value = "";
    if (!file) return;
    try {
      const { text, guessed } = decodeFile(new Uint8Array(await file.arrayBuffer()));
      const cells = await readText(text, ask);
      if (!cells) return say(`${file.name} was not opened.`);
      const sheet = uniqueSheetName(
        file.name.replace(/\.\w+$/, ""),
        (await workbook.describe()).taken,
      );
      spreadsheet.addSheet(sheet);
      const area = place(spreadsheet, { sheet, row: 0, column: 0 }, cells);
      const caution = guessed ? ` It is not UTF-8, so it was read as ${guessed} text.` : "";
      say(`Opened ${file.name}: ${size(area)}.${caution}`);
    } catch (error) {
      complain(`${file.name} was not opened. ${(error as Error).message}`);
    }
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
    const cells = await readText(text, ask);
    if (!cells) {
      say("Nothing was pasted.");
      return false;
    }
    const area = place(spreadsheet, corner, cells);
    say(`Pasted ${size(area)} into ${localAddress(area)}.`);
    return true;
  } catch (error) {
    complain(`Nothing was pasted. ${(error as Error).message}`);
    return false;
  }
}

/** Leaves the cells selected, ready for the pane. */
function place(
  spreadsheet: Spreadsheet,
  corner: Omit<Area, "rows" | "columns">,
  cells: Pasted,
): Area {
  const area = { ...corner, rows: cells.length, columns: cells[0].length };
  const range = spreadsheet.range(area);
  if (area.rows * area.columns > 1 && range.isPartOfMerge()) {
    throw new Error(
      "Merged cells are in the way. Choose an empty sheet, or add one with the + below.",
    );
  }
  spreadsheet.write(corner, cells);
  range.activate();
  return area;
}

function size({ rows, columns }: Area): string {
  const count = (number: number, noun: string): string =>
    `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;
  return `${count(rows, "row")} and ${count(columns, "column")}`;
}
