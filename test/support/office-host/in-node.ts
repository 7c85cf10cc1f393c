import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext, Script } from "node:vm";
import { officeWorkbook } from "../../../src/workbook/office/office-workbook";
import { areaAt, contentsFrom } from "../cell-notation";
import { installBridge } from "./bridge";
import { OFFICE_JS, OfficeHost } from "./host";
import { OLD_WEB_VIEW } from "./old-web-view";

const ADDRESS = "https://office.invalid/";
const scripts = new Map<string, Script>();

/** Runs office.js, and then `addInScripts`, in just enough of a page. Gives that page's window. */
export async function loadOfficeJs(host: OfficeHost, addInScripts: string[] = []) {
  const run = (file: string) => {
    if (!scripts.has(file))
      scripts.set(file, new Script(readFileSync(file, "utf8"), { filename: file }));
    scripts.get(file)!.runInContext(page);
  };
  const head = {
    appendChild: (script) =>
      setTimeout(() => {
        run(join(OFFICE_JS, script.src.slice(ADDRESS.length)));
        script.onload?.();
      }),
  };
  const page = createContext({
    ...{ console, performance, setTimeout, clearTimeout, setInterval, clearInterval },
    ...{ AbortController, MessageChannel },
    name: "",
    navigator: { userAgent: "" },
    location: new URL("https://localhost/taskpane.html"),
    history: {},
    addEventListener() {},
    document: {
      readyState: "complete",
      body: {},
      addEventListener() {},
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (tag) => [tag === "script" ? { src: `${ADDRESS}office.js` } : head],
    },
    sendToExcel: (request, flags) => host.answer(request, flags),
  });
  runInContext(`var window = this, self = this; ${OLD_WEB_VIEW}`, page);
  // Under tsx, as in the benchmark, a function's source calls this helper.
  runInContext("var __name = (named) => named", page);
  runInContext(`(${installBridge})(${JSON.stringify(host.context)})`, page);
  host.deliver = (messages) => page.receiveFromExcel?.(messages);
  [join(OFFICE_JS, "office.js"), ...addInScripts].forEach(run);
  await page.Office.onReady();
  await host.functions.ready;
  return page;
}

/** Like `headlessWorkbook`, but `workbook` goes through office.js, which also becomes global. */
export async function excelWorkbook(apiSet?: number) {
  const host = new OfficeHost(apiSet);
  const { Office, Excel, OfficeExtension } = await loadOfficeJs(host);
  Object.assign(globalThis, { Office, Excel, OfficeExtension });
  return { ...userOf(host), host, excel: host.excel, workbook: officeWorkbook() };
}

/** What a user does and sees in the host's workbook, past office.js. */
export function userOf(host: OfficeHost) {
  const { excel } = host;
  const { spreadsheet } = excel;
  const read = (address: string) => excel.values(areaAt(address));
  return {
    spreadsheet,
    read,
    value: async (address: string): Promise<any> => (await read(address))[0][0],
    async write(address: string, rows: unknown[][]) {
      const area = { ...areaAt(address), rows: rows.length, columns: rows[0].length };
      if (!spreadsheet.book.getSheetByName(area.sheet)) spreadsheet.book.insertSheet(area.sheet);
      host.usesSinceEdit = [];
      await excel.write(area, contentsFrom(rows));
    },
    select(...addresses: string[]) {
      excel.selection = addresses.map((address) => areaAt(address));
      if (addresses.length > 0) spreadsheet.sheet(excel.selection[0].sheet).activate();
    },
  };
}
