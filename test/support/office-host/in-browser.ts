import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { LOCAL_ADD_IN_URL } from "../../../src/cli/addresses";
import { launchBrowser } from "../browser";
import { DIST } from "../build-folder";
import { installBridge } from "./bridge";
import { OFFICE_JS, type OfficeHost } from "./host";
import { OLD_WEB_VIEW } from "./old-web-view";

/** Every request is answered from these folders, so that the page never reaches the network. */
const FOLDERS = {
  "https://officeapis.public.onecdn.static.microsoft/1/": OFFICE_JS,
  [`${LOCAL_ADD_IN_URL}/`]: DIST,
};

/**
 * Call inside `describe`, so that a page is closed before its workbook is. Gives a function that
 * opens the built pane on a host. A test fails if its page throws, asks for any other address, or
 * has something blocked by its security policy.
 */
export function useExcelPane() {
  let browser: Browser;
  const faults: string[] = [];
  const answers: Promise<string>[] = [];

  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    await Promise.all(answers.splice(0));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (host: OfficeHost): Promise<Page> => {
    const page = await browser.newPage({ viewport: { width: 350, height: 900 } });
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => {
      faults.push(String(error.stack));
      // So that the test fails now, and not when it tires of waiting.
      void page.close();
    });
    await page.route("**", (route) => {
      const url = route.request().url().split("?")[0];
      const start = Object.keys(FOLDERS).find((address) => url.startsWith(address));
      const path = start && join(FOLDERS[start], url.slice(start.length));
      if (path && existsSync(path)) return route.fulfill({ path });
      faults.push(`Requested ${url}`);
      return route.abort();
    });
    await page.exposeFunction("sendToExcel", (request, flags) => {
      answers.push(host.answer(request, flags));
      return answers.at(-1);
    });
    await page.exposeFunction("reportFault", (fault) => faults.push(fault));
    await page.addInitScript(OLD_WEB_VIEW);
    await page.addInitScript(installBridge, host.context);
    await page.addInitScript(() =>
      addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) =>
        (window as any).reportFault(`${violatedDirective} blocked ${blockedURI} in ${sourceFile}`),
      ),
    );
    host.deliver = (messages) =>
      // The page may have been closed since.
      void page
        .evaluate((sent) => (window as any).receiveFromExcel?.(sent), messages)
        .catch(() => {});
    await page.goto(`${LOCAL_ADD_IN_URL}/taskpane.html`);
    return page;
  };
}
