import { dirname } from "node:path";
import type { Page } from "playwright-core";
import { serve } from "../../src/cli/server";
import { launchBrowser } from "../support/browser";
import { built } from "../support/build-folder";
import { lifted, storeHistories } from "../support/store-histories";
import { report } from "./measure";

const [STORES, WEEKS, START] = [2000, 100, 92];

function exported(): Buffer {
  const monday = (week: number) =>
    new Date(Date.UTC(2025, 0, 6 + 7 * week)).toISOString().slice(0, 10);
  const lifts = Array.from({ length: STORES }, (_, store) => (store < 50 ? 0.03 : 0));
  const rows = lifted(storeHistories(1, STORES, WEEKS), lifts, START).flatMap((sales, store) =>
    sales.map((amount, week) =>
      [
        `S${store + 1}`,
        monday(week),
        store < 50 ? "Pilot" : "Control",
        week < START ? "Before" : "During",
        amount.toFixed(2),
      ].join(),
    ),
  );
  return Buffer.from(["Store,Week,Group,Period,Sales", ...rows.slice(1)].join("\n"));
}

/** A user opens a CSV of 200,000 rows in the sandbox, and inserts its decision sheet. */
export async function largeExport(
  around = (_: Page, __: string, work: () => Promise<unknown>) => work(),
) {
  const [server, browser] = [await serve(dirname(built("index.html")), 0), await launchBrowser()];
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(600_000);
    await page.goto(server.url);
    await page.locator("body:not([aria-busy])").waitFor();
    const tools = await page.context().newCDPSession(page);
    await tools.send("Performance.enable", { timeDomain: "threadTicks" });
    const metric = async (wanted: string) =>
      (await tools.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted)!
        .value;
    await page.evaluate(`new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) window.longest = Math.max(window.longest, duration);
    }).observe({ type: "longtask" })`);

    async function timed(what: string, work: () => Promise<unknown>, target = "") {
      await page.evaluate("window.longest = 0");
      const [start, cpu] = [performance.now(), await metric("TaskDuration")];
      await around(page, what, work);
      report(what, (performance.now() - start) / 1000, "s", target);
      report("  of the page's processor time", (await metric("TaskDuration")) - cpu, "s");
      report("  longest block", await page.evaluate("window.longest"), "ms");
      report("  heap afterwards", (await metric("JSHeapTotalSize")) / 1e6, "MB");
    }
    const pane = page.locator("#pane");
    const press = async (name: string | RegExp) => {
      await pane.getByRole("button", { name }).click();
      await pane.getByRole("progressbar").waitFor({ state: "detached" });
    };

    const file = { name: "sales.csv", mimeType: "text/csv", buffer: exported() };
    await timed(
      "Opening a CSV of 200,000 rows and 5 columns in the sandbox",
      async () => {
        await page.locator("#file").setInputFiles(file);
        await page.locator("#message").getByText("Opened sales.csv").waitFor();
        await page.evaluate("patroSandbox.workbook.calculate()");
      },
      "about 10",
    );
    await timed("The pane's answer on it", async () => {
      await press("Start from my pilot's table");
      await pane
        .getByRole("button", { name: /What you expected/ })
        .last()
        .click();
      await press("This range fits my pilot");
      await pane.getByRole("heading", { name: /roll out/i }).waitFor();
    });
    await timed(
      "Its decision sheet",
      async () => {
        await press("Insert decision sheet");
        await pane.getByText("Added the sheet").waitFor();
      },
      "about 10",
    );
  } finally {
    await browser.close();
    await server.close();
  }
}
