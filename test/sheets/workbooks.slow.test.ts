import { readXlsx } from "hucre/xlsx";
import { CellError } from "../../src/cells/cell";
import { calculatePlans } from "../../src/sandbox/workbook/calculate-plans";
import { PRESETS } from "../../src/scenario/presets";
import { SAMPLE_NOTICE } from "../../src/scenario/sample";
import { decisionWorkbook, exampleWorkbook, workedExample } from "../../src/sheets/examples";
import { sampleSheet } from "../../src/sheets/sample-sheet";
import { xlsxFile } from "../../src/sheets/xlsx/write";
import { unzipped } from "../../src/sheets/xlsx/zip";
import { openXmlFaults } from "../support/open-xml";
import { disagreements } from "./support/agreement";
import { Book } from "./support/book";
import { converted, describeWithLibreOffice } from "./support/libre-office";
import { analysisOf, withInputs } from "../scenario/scenarios";

let examples;
beforeAll(async () => {
  examples = [];
  for (const { id: preset } of Object.values(PRESETS)) {
    const plans = await exampleWorkbook(preset);
    examples.push({ plans, file: await xlsxFile(plans, await calculatePlans(plans)) });
  }
});

test("each example says that its data is generated, and stores a result for every formula", async () => {
  for (const { file } of examples) {
    const { sheets, namedRanges } = await readXlsx(file);
    const cells = [...sheets[0].cells.values()].filter(({ formula }) => formula);
    expect(sheets[0].rows.flat().join()).toContain(SAMPLE_NOTICE);
    expect(sheets[0].rows[3][0]).toMatch(/^(Roll|Do not roll) out$/);
    expect(namedRanges).toContainEqual({ name: "Decision_verdict", range: "'Decision'!$A$4" });
    expect(cells.length).toBeGreaterThan(50);
    expect(cells.filter(({ value }) => value === null)).toEqual([]);
    expect(
      cells.filter(({ formula }) => /PATRO\.[A-Z]|(?<!_xlfn\.)(NORM\.S|VAR\.S|IFNA)/.test(formula)),
    ).toEqual([]);
  }
});

test("each example is valid Open XML, and says that its lines are straight and its bars filled", async () => {
  for (const { file } of examples) {
    expect(openXmlFaults(file)).toEqual([]);
    const xml = Object.values(await unzipped(file)).join("");
    expect(xml.match(/<c:smooth val="0"\/>/g)).toHaveLength(xml.match(/<c:yVal>/g).length);
    expect(xml.match(/<c:invertIfNegative val="0"\/>/g)).toHaveLength(xml.match(/<c:cat>/g).length);
  }
});

describeWithLibreOffice("LibreOffice", () => {
  test("calculates every value that the examples store", async () => {
    const bare = await Promise.all(examples.map(({ plans }) => xlsxFile(plans)));
    for (const [index, file] of converted(bare, "xlsx").entries()) {
      const [calculated, stored] = await Promise.all(
        [file, examples[index].file].map(async (each) => (await readXlsx(each)).sheets[0].rows),
      );
      // A search closes in on a gain of 0, where no digits are left to agree. Its results are above it.
      const search = stored.findIndex(([cell]) => cell === "Bisection block");
      const cells = stored
        .slice(0, search < 0 ? undefined : search)
        .flatMap((row, down) =>
          row.map((cell, across) => [`${down},${across}`, cell?.valueOf() ?? ""]),
        );
      const read = (key: string) => {
        const [down, across] = key.split(",");
        return calculated[down]?.[across]?.valueOf() ?? "";
      };
      // The charted gain passes through 0, as a difference of large sums. It must agree to 0.001.
      const top = stored.findIndex((row) => row.includes("With this plan"));
      const end = stored.findIndex(([cell], down) => down > top && typeof cell !== "number");
      const floor = (key: string) => {
        const [down, across] = key.split(",").map(Number);
        const isGain = down > top && down < end && across >= stored[top]?.indexOf("With this plan");
        return isGain ? 10_000 : 0.01;
      };
      expect(disagreements(read, Object.fromEntries(cells), floor, 1e-7)).toEqual([]);
    }
  });

  test("prints each example on one page", () => {
    const pdfs = converted(
      examples.map(({ file }) => file),
      "pdf",
    );
    expect(pdfs.map((pdf) => pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length)).toEqual(
      examples.map(() => 1),
    );
  });
});

test("a downloaded decision carries its estimate and its linked values", async () => {
  const { scenario } = sampleSheet("capacity", { sheets: [], ranges: [] });
  const link = { sheet: "Plan", row: 0, column: 0, rows: 1, columns: 1 };
  const book = new Book();
  const [plan] = await decisionWorkbook({
    ...scenario,
    inputs: { ...scenario.inputs, servers: { value: 9, link } },
  });
  const sheet = book.add(plan);
  await book.calculate();
  expect(sheet.formulas().filter((formula) => formula.includes("!"))).toEqual([]);
  expect(sheet.value("current_action")).toBeCloseTo(9, 10);
  // The sheet shows a fall in job time as a percentage, where the model has its log.
  const { estimate } = (await analysisOf(scenario)).evidence;
  expect(sheet.value("estimate")).toBeCloseTo(1 - Math.exp(-estimate), 10);
});

test("the sample sheet's scenario reads that sheet", async () => {
  const book = new Book();
  const { plan, scenario } = sampleSheet("inventory", book.taken);
  book.add(plan);
  const sheet = await book.decision(scenario, "live");
  await book.calculate();
  expect(sheet.formulas().join()).toContain("'Pilot data'!$D$5:$D$628");
  expect(sheet.value("estimate")).toBeCloseTo(sheet.analysis.evidence.estimate, 10);
});

test("a decision with a bad input is not downloaded", async () => {
  const { scenario } = sampleSheet("capacity", { sheets: [], ranges: [] });
  await expect(decisionWorkbook(withInputs(scenario, { servers: 0 }))).rejects.toThrow(
    "Servers today must be above 0.",
  );
});

test("the worked example recommends a rollout", async () => {
  const book = new Book();
  const [, decision] = (await workedExample()).map((plan) => book.add(plan));
  await book.calculate();

  expect(decision.value("verdict")).toBe("Roll out");
  expect(decision.values.flat().filter((cell) => cell instanceof CellError)).toEqual([]);
});

test("text in a file stays text, whatever it looks like", async () => {
  const texts = ["=1+1", "+1", "@SUM(A1)", "<b>&amp;</b>", " 12 ", "_x0041_"];
  const { plan } = new Book().data("R&D's <data>", [texts]);
  const [sheet] = (await readXlsx(await xlsxFile([plan]))).sheets;
  expect([sheet.name, sheet.rows[0]]).toEqual(["R&D's <data>", texts]);
});
