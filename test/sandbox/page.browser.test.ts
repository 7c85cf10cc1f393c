import { readXlsx } from "hucre/xlsx";
import { readFileSync } from "node:fs";
import { eventually, useSandbox, type Sandbox } from "../support/sandbox";
import { userOf } from "../taskpane/pane-user";

const open = useSandbox();

const message = ({ page }: Sandbox) => page.locator("#message").textContent();

/** How many pixels of the spreadsheet have a colour, given as `#RRGGBB`. */
const pixelsOf = ({ page }: Sandbox, colour: string) =>
  page.evaluate(
    (wanted) => {
      const canvases = [...document.querySelectorAll<HTMLCanvasElement>("#spreadsheet canvas")];
      const canvas = canvases.sort((a, b) => b.height - a.height)[0];
      const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        if ((data[at] << 16) + (data[at + 1] << 8) + data[at + 2] === wanted) count++;
      }
      return count;
    },
    parseInt(colour.slice(1), 16),
  );

async function download({ page }: Sandbox, start: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent("download"), start()]);
  const { sheets } = await readXlsx(readFileSync(await file.path()));
  const formulas = [...sheets[0].cells!.values()].flatMap(({ formula }) => formula ?? []);
  const beside = (label: string) => sheets[0].rows.find((row) => row[0] === label)![1];
  return { name: file.suggestedFilename(), formulas, beside };
}

test("it opens on one worked example, in the sheet and the pane, with charts that follow the inputs", async () => {
  const sandbox = userOf(await open());
  const { page } = sandbox;
  expect(await sandbox.cell("Decision_verdict")).toBe("Roll out");
  expect(await sandbox.figure("Expected gain if rolled out")).toBeCloseTo(
    await sandbox.cell("Decision_expected_gain"),
    3,
  );

  const { colour, row } = await page.evaluate(async () => {
    const { spreadsheet, workbook } = (window as any).patroSandbox;
    const chart = spreadsheet.sheet("Decision").getSheet().getCustomMetadata().charts.at(-1);
    return { colour: chart.series.at(-1).colour, row: (await workbook.locate(chart.at)).row };
  });
  await page.evaluate(`void patroSandbox.spreadsheet.sheet("Decision").scrollToCell(${row}, 0)`);
  await eventually(async () => expect(await pixelsOf(sandbox, colour)).toBeGreaterThan(2000));

  const before = await pixelsOf(sandbox, colour);
  await sandbox.write(await sandbox.addressOf("Decision_rollout_cost"), [[1_500_000]]);
  expect(await sandbox.cell("Decision_verdict")).toBe("Do not roll out");
  await eventually(async () => {
    const after = await pixelsOf(sandbox, colour);
    expect(after).toBeGreaterThan(2000);
    expect(after).not.toBe(before);
  });
});

test("pasted data and typed formulas lead to a verdict, and an error cell says what is wrong", async () => {
  const sandbox = userOf(await open());
  const { page, paste, type, read } = sandbox;
  await paste("Sheet1!A1", "Pilot,Control\n12,9\n,10\n14,11\n16,\n");
  expect(await message(sandbox)).toBe("Pasted 5 rows and 2 columns into A1:B5.");
  expect(await read("Sheet1!A3:B5")).toEqual([
    [null, 10],
    [14, 11],
    [16, null],
  ]);

  // Means of 14 and 10, and variances of 4 and 1, from three stores each.
  await type("Sheet1!C1", "=PATRO.ESTIMATE(A2:A5,B2:B5)");
  expect(await read("Sheet1!C1:D2")).toEqual([
    ["estimate", 4],
    ["std_error", expect.closeTo(Math.sqrt(5 / 3), 14)],
  ]);
  await type("Sheet1!E1", "=PATRO.DECIDE(PATRO.INVENTORY(10,5,5,100,10),0,2,D2,D1)");
  // With equal costs the order is the mean demand plus the posterior mean, 4 * 4 / (4 + 5/3).
  expect(await read("Sheet1!F1:F2")).toEqual([["Roll out"], [expect.closeTo(100 + 48 / 17, 8)]]);
  const shown = 'patroSandbox.spreadsheet.sheet("Sheet1").getRange("D2").getDisplayValue()';
  expect(await page.evaluate(shown)).toBe("1.2909944487");

  await type("Sheet1!A8", "=PATRO.STD_ERROR(-1,2,2)");
  await sandbox.select("Sheet1!A8");
  await eventually(async () =>
    expect(await message(sandbox)).toMatch(/^#VALUE! in A8: noise_sd .*-1/),
  );
  await page
    .locator("#spreadsheet, body > div")
    .getByText(/^noise_sd must/)
    .waitFor();
  await sandbox.select("Sheet1!A9");
  await eventually(async () => expect(await message(sandbox)).toBe(""));
});

test("a paste asks where it is unclear, can be undone, and leaves the sandbox's own copies alone", async () => {
  const sandbox = userOf(await open());
  const { page, paste, read, write, focus } = sandbox;
  const holds = (address: string, rows: unknown[][]) =>
    eventually(async () => expect(await read(address)).toEqual(rows));

  await paste("Sheet1!A1", "=A1\t1,234\n<b>\t987");
  await page.getByRole("button", { name: "The comma separates thousands" }).click();
  await holds("Sheet1!A1:B2", [
    ["=A1", 1234],
    ["<b>", 987],
  ]);
  await paste("Sheet1!A1", "1,5\n2,5");
  await page.keyboard.press("Escape");
  await eventually(async () => expect(await message(sandbox)).toBe("Nothing was pasted."));
  await focus("Sheet1!A1");
  await page.keyboard.press("ControlOrMeta+Z");
  await holds("Sheet1!A1:B2", [
    [null, null],
    [null, null],
  ]);

  await write("Sheet1!A4", [[1 / 3, "=A4*3"]]);
  await focus("Sheet1!A4:B4");
  await page.keyboard.press("ControlOrMeta+C");
  await eventually(async () =>
    expect(await page.evaluate("navigator.clipboard.readText()")).toMatch(/^0.33/),
  );
  await focus("Sheet1!A6");
  await page.keyboard.press("ControlOrMeta+V");
  await holds("Sheet1!A6:B6", [[1 / 3, 1]]);
  await write("Sheet1!A6", [[2]]);
  await holds("Sheet1!B6", [[6]]);

  await paste("Decision!A1", "a,b\n1,2");
  expect(await message(sandbox)).toMatch(/^Nothing was pasted. Merged cells/);

  const buffer = Buffer.from("\uFEFFStore;Sales\r\nZürich;1.234,5\r\n", "utf16le");
  await page.locator("#file").setInputFiles({ name: "Decision.csv", mimeType: "text/csv", buffer });
  await holds("Decision 2!A1:B2", [
    ["Store", "Sales"],
    ["Zürich", 1234.5],
  ]);
});

test("it offers the examples and the pane's decision as workbooks of plain formulas", async () => {
  const sandbox = userOf(await open());
  const { page, pane } = sandbox;
  await page.getByText("Example workbooks").click();
  const examples = page.locator("#examples a");
  expect(await examples.count()).toBe(10);
  const example = await download(sandbox, () => examples.first().click());
  expect(example.name).toBe("sales-lift.xlsx");
  expect(example.beside("Expected gain if rolled out")).toBeGreaterThan(0);

  await pane.getByText("Roll out").first().waitFor();
  const decision = await download(sandbox, () =>
    page.getByText("Download the pane's decision").click(),
  );
  expect(decision.name).toBe("PATRO decision.xlsx");
  const gain = await sandbox.cell("Decision_expected_gain");
  expect(decision.beside("Expected gain if rolled out")).toBeCloseTo(gain, 3);
  for (const { formulas } of [example, decision]) {
    expect(formulas.length).toBeGreaterThan(50);
    expect(formulas.filter((formula) => /PATRO\.\w+\(/.test(formula))).toEqual([]);
  }
});

test("leaving asks first once something has changed, and not before", async () => {
  const { page, focus, type, read } = await open();
  const dialogs: string[] = [];
  page.on("dialog", (dialog) => {
    dialogs.push(dialog.type());
    return dialog.dismiss();
  });
  // A browser asks only on a page that has been clicked.
  await focus("Sheet1!A1");
  await page.reload();
  await page.locator("body:not([aria-busy])").waitFor();
  expect(dialogs).toEqual([]);

  await type("Sheet1!A1", "42");
  await page.close({ runBeforeUnload: true });
  await eventually(async () => expect(dialogs).toEqual(["beforeunload"]));
  expect(await read("Sheet1!A1")).toEqual([[42]]);
});
