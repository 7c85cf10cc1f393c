import { uniqueSheetName } from "../../sheets/names";
import { DEPLOYMENT_META, deploymentNamed, type Deployment } from "../../sheets/xlsx/deployment";
import { looksLikeWorkbook } from "../../sheets/xlsx/read/package";
import { pause } from "../../workbook/pause";
import { nameInSandbox } from "../engine/exclamation-marks";
import type { Spreadsheet } from "../engine/spreadsheet";
import { openFile } from "../file/open";
import { savedFile } from "../file/save";
import { decodeFile } from "../paste/decode-file";
import { Question } from "../paste/question";
import { readText } from "../paste/read-text";
import { takenNames } from "../workbook/anchors";
import { forgetUndoSteps } from "../workbook/insert-plan";
import { ask, tell } from "./ask";
import { download } from "./downloads";
import { complain, element, say, sayProgress } from "./elements";
import { counted, placeTable } from "./place-table";
import type { UnsavedWork } from "./unsaved-work";

const MOST_BYTES = 50e6;

export interface Page {
  spreadsheet: Spreadsheet;
  work: UnsavedWork;
  /** Closes the pane while the workbook is replaced, and opens it on the new one. */
  withoutPane<Result>(replace: () => Promise<Result>): Promise<Result>;
}

/** The buttons that open a workbook or a text file, and save the workbook. */
export function offerFiles(page: Page): void {
  const input = element<HTMLInputElement>("#file");
  /** The name of the workbook that is open, unless it is still the example. */
  let opened: string | undefined;
  let wasSaved = false;

  element("#open-file").onclick = () => input.click();
  input.onchange = async () => {
    const file = input.files?.[0];
    // Otherwise choosing the same file again would do nothing.
    input.value = "";
    if (!file) return;
    await alone(`Opening ${file.name}…`, `${file.name} was not opened.`, async () => {
      if (file.size > MOST_BYTES)
        throw new Error(`It is over the limit of ${MOST_BYTES / 1e6} MB.`);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const isWorkbook = looksLikeWorkbook(bytes) || /\.xls[xm]$/i.test(file.name);
      if (!isWorkbook) return openText(page.spreadsheet, file.name, bytes);
      const how = await openWorkbook(page, file.name, bytes, wasSaved || opened !== undefined);
      if (how === "replace") opened = stemOf(file.name);
    });
  };

  element("#save-file").onclick = () =>
    alone("Saving…", "Nothing was saved.", async () => {
      await page.spreadsheet.book.endEditingAsync(true);
      const { bytes, notes } = await savedFile(page.spreadsheet, siteDeployment());
      const name = copyName(opened);
      download(bytes, name);
      page.work.markSaved();
      wasSaved = true;
      say(`Saved ${name} to your downloads. Open it here or in Excel to carry on.`);
      if (notes.length > 0)
        void tell(`${name} is saved, but not all of the workbook is in it.`, notes);
    });
}

function siteDeployment(): Deployment | undefined {
  const meta = document.querySelector<HTMLMetaElement>(`meta[name=${DEPLOYMENT_META}]`);
  return deploymentNamed(meta?.content ?? "");
}

/** One at a time, and never while the pane may have trial values in the cells. */
async function alone(doing: string, failed: string, work: () => Promise<void>): Promise<void> {
  if (document.body.hasAttribute("aria-busy")) return;
  if (element("#pane [role=progressbar]")) return complain(`${failed} Let the pane finish first.`);
  document.body.setAttribute("aria-busy", "true");
  say(doing);
  try {
    // Lets the page show the line above before the work holds it up.
    await pause(20);
    await work();
  } catch (error) {
    complain(`${failed} ${(error as Error).message}`);
  } finally {
    document.body.removeAttribute("aria-busy");
  }
}

async function openWorkbook(
  page: Page,
  name: string,
  bytes: Uint8Array,
  isUsersOwn: boolean,
): Promise<"replace" | "add" | void> {
  const file = await openFile(bytes);
  const unsaved = page.work.exists();
  const question = new Question<"replace" | "add">(
    `Where should ${name} go?${unsaved ? " The workbook that is open has changes that are not saved." : ""}`,
    [
      { label: "Add its sheets to this workbook", answers: "add" },
      { label: "Replace this workbook", answers: "replace" },
    ],
  );
  const how = unsaved || isUsersOwn ? await ask(question) : "replace";
  if (!how) return say(`${name} was not opened.`);
  const place = (): Promise<string[]> => file.place(page.spreadsheet, how);
  const notes = await (how === "replace" ? page.withoutPane(place) : place());
  if (how === "replace") page.work.markSaved();
  say(`Opened ${name}: ${counted(file.sheets, "sheet")}.`);
  if (notes.length > 0)
    void tell(`${name} is open, with these differences. The file itself is unchanged.`, notes);
  return how;
}

/** It goes on a new sheet. */
async function openText(spreadsheet: Spreadsheet, name: string, bytes: Uint8Array): Promise<void> {
  const { text, guessed } = decodeFile(bytes);
  if (/^\s*<(\?xml|!doctype|html|table)\b/i.test(text))
    throw new Error("It is a web page or XML. Open it in Excel, and save it as .xlsx or CSV.");
  const progress = sayProgress(`Opening ${name}…`);
  await pause(20);
  const table = await readText(text, ask);
  if (!table) return say(`${name} was not opened.`);
  const sheet = uniqueSheetName(nameInSandbox(stemOf(name)), takenNames(spreadsheet));
  const added = spreadsheet.addSheet(sheet);
  const corner = { sheet, row: 0, column: 0 };
  const { size, caution } = await placeTable(spreadsheet, corner, table, progress).catch(
    (error: unknown) => {
      spreadsheet.book.deleteSheet(added);
      forgetUndoSteps(spreadsheet);
      throw error;
    },
  );
  const encoding = guessed ? ` It is not UTF-8, so it was read as ${guessed} text.` : "";
  say(`Opened ${name}: ${size}.${encoding}${caution}`);
}

/** Never the opened file's own name, so that no dialog proposes to overwrite it. */
function copyName(opened?: string): string {
  if (opened === undefined) return "PATRO sandbox.xlsx";
  const [, stem, copy = 1] = /^(.*) \(sandbox(?: (\d{1,9}))?\)$/s.exec(opened) ?? [];
  return stem ? `${stem} (sandbox ${Number(copy) + 1}).xlsx` : `${opened} (sandbox).xlsx`;
}

function stemOf(fileName: string): string {
  return fileName.replace(/\.\w+$/, "");
}
