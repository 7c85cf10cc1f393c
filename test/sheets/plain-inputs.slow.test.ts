import { CellError } from "../../src/cells/cell";
import { messageOf } from "../../src/core/diagnostic";
import { PRESETS } from "../../src/scenario/presets";
import { plainForm } from "../../src/sheets/plain/limits";
import { disagreements, figuresOf } from "./support/agreement";
import { Book, inBothEngines } from "./support/book";
import {
  EVERY_KIND,
  fromHistory,
  ofArms,
  ofGroups,
  payoffTable,
  storeList,
  twoArms,
  withEarlierPeriod,
} from "../scenario/scenarios";

const cafes = PRESETS.inventory.example;
const RESULTS = [
  "expected_gain",
  "action",
  "break_even",
  "posterior_mean",
  "patro_regret",
  "rollout_shift",
];

/** Store means: pilot 12, 17 and 22; control 10, 11 and 15. */
const UNTIDY = [
  ["Store", "Group", "Sales 2024"],
  ["A*", "Pilot", 11],
  [" a* ", "PILOT ", 13],
  ["AB", "pilot", 17],
  ["AB", "Pilot", "n/a"],
  ["A?", "Pilot", 22],
  ["A?", "Pilot", null],
  [7, "Control", 9],
  ["7", "control", 11],
  [">5", "Control", 11],
  ["C~", "Control", 15],
  ["D", "Other", 500],
  ["Total", null, 609],
];

function untidyPilot(
  book: Book,
  name: string,
  preset = "inventory",
  labels = { treatedLabel: ["Pilot"], controlLabel: ["Control"] },
) {
  const data = book.data(name, UNTIDY);
  const evidence = ofGroups({
    unitIds: data.column(0),
    groups: data.column(1),
    outcomes: data.column(2),
    ...labels,
  });
  return { data, scenario: { ...PRESETS[preset].example, evidence } };
}

function expectRefusal(sheet, message: RegExp) {
  expect([sheet.value("verdict"), sheet.value("summary")]).toEqual([
    "Check the inputs",
    expect.stringMatching(message),
  ]);
  expect(RESULTS.map((key) => sheet.value(key))).toEqual(RESULTS.map(() => ""));
}

inBothEngines((engine) => {
  test("a bad input shows a message that names it, and no result", async () => {
    const book = new Book();
    const cases: [string, unknown, RegExp][] = [
      ["estimate", null, /Pilot estimate must be a number/],
      ["unit_cost", "2.4", /Unit cost must be a number/],
      ["rollout_cost", { formula: "=1/0" }, /rollout cost must be a number/],
      ["std_error", 0, /Standard error must be a number, above 0/],
      ["stores", -3, /Stores in the rollout must be a number, 1 or more/],
      ["price", 2, /price must be above the unit cost/],
      ["salvage", 3, /salvage value must be below/],
      ["prior_low", 60, /highest likely effect must be above the lowest/],
    ];
    for (const [key, content] of cases) (await book.decision(cafes, "plain")).type(key, content);
    await book.calculate(engine);
    cases.forEach(([, , message], index) => expectRefusal(book.sheets[index], message));
  });

  test("untidy data is read as the functions read it", async () => {
    const book = new Book();
    const grouped = await book.decision(untidyPilot(book, "Bob's data").scenario, "plain");
    const rows = [
      ["Treated", "Control"],
      [4, 1],
      [null, 2],
      [8, "-"],
      [{ formula: "=NA()" }, 6],
      [6, null],
    ];
    const arms = book.data("Arms", rows);
    const treated = arms.column(0);
    treated.values[4] = [new CellError("#N/A")];
    const sideBySide = await book.decision(
      { ...cafes, evidence: ofArms(treated, arms.column(1)) },
      "plain",
    );
    const flags = book.data("Flags", [
      [1, 5],
      [0, 1],
      [1, 9],
      [0, 2],
      [0, 6],
    ]);
    const evidence = ofGroups({
      groups: flags.column(0),
      outcomes: flags.column(1),
      treatedLabel: [1],
      controlLabel: [0],
    });
    const coded = await book.decision({ ...cafes, evidence }, "plain");
    const [first, second] = [
      [4, 8, 6],
      [1, 2, 6],
    ].map((cells, row) => ({
      values: [cells],
      area: { sheet: "Rows", row, column: 1, rows: 1, columns: 3 },
    }));
    book.data("Rows", [
      ["Treated", 4, 8, 6],
      ["Control", 1, 2, 6],
    ]);
    const inRows = await book.decision({ ...cafes, evidence: ofArms(first, second) }, "plain");
    await book.calculate(engine);

    const byHand = [
      [inRows, 6 - 3, Math.sqrt(4 / 3 + 7 / 3)],
      [grouped, 17 - 12, Math.sqrt(25 / 3 + 7 / 3)],
      [sideBySide, 6 - 3, Math.sqrt(4 / 3 + 7 / 3)],
      [coded, 7 - 3, Math.sqrt(8 / 2 + 7 / 3)],
    ] as const;
    for (const [sheet, estimate, stdError] of byHand) {
      expect(disagreements((key) => sheet.value(key), { estimate, std_error: stdError })).toEqual(
        [],
      );
      expect(sheet.analysis.evidence.stdError).toBeCloseTo(stdError, 10);
    }
    expect(grouped.values.flat()).toContain(
      "The estimate compares 3 treated stores with 3 control stores. Rows left out: 4.",
    );
  });

  test("data that AVERAGE would misread shows a message, and no result", async () => {
    const book = new Book();
    const cases: [string, number, number, unknown, RegExp][] = [
      ["inventory", 3, 2, "17", /numbers stored as text.* Row 3 of the data holds 17/],
      ["inventory", 3, 2, "closed", /Row 3 of the data holds closed/],
      ["inventory", 9, 2, { formula: "=1/0" }, /Row 9 of the data holds an error/],
      ["inventory", 2, 1, "Control", /one arm only. In both: a\*/],
      ["capacity", 3, 2, 0, /must be above 0/],
    ];
    const sheets = [];
    for (const [index, [preset, row, column, content]] of cases.entries()) {
      const { data, scenario } = untidyPilot(book, `Data ${index}`, preset);
      sheets.push(await book.decision(scenario, "plain"));
      data.type({ row, column }, content);
    }
    const { data, scenario } = untidyPilot(book, "Emptied");
    const emptied = await book.decision(scenario, "plain");
    data.type({ row: 3, column: 2 }, null).type({ row: 5, column: 2 }, null);
    await book.calculate(engine);

    cases.forEach(([, , , , message], index) => expectRefusal(sheets[index], message));
    expectRefusal(emptied, /at least 2 stores/);
  });

  test("the plain sheet warns when the estimate is far outside the prior", async () => {
    const book = new Book();
    const calm = await book.decision(cafes, "plain");
    const slip = (await book.decision(cafes, "plain")).type("estimate", 2400);
    await book.calculate(engine);
    expect(calm.value("warnings")).toBe("");
    expect(slip.value("warnings")).toMatch(/same units/);
  });

  test("a model with no plain form is written as fixed values, and says so", async () => {
    const book = new Book();
    for (const scenario of [payoffTable, storeList]) await book.decision(scenario, "plain");
    await book.calculate(engine);
    for (const sheet of book.sheets) {
      expect(sheet.value("caveats")).toMatch(
        /^Fixed values: .* nothing on this sheet recalculates/,
      );
      expect(sheet.plan.validations).toEqual([]);
      expect(disagreements((key) => sheet.value(key), figuresOf(sheet.analysis))).toEqual([]);
    }
  });
});

test.each([
  ["an earlier period", withEarlierPeriod, /Fixed values: the estimate .* regression/],
  ["a prior from history", fromHistory, /Fixed values: the prior/],
])("the pane and the plain sheet both state what becomes of %s", async (_, scenario, statement) => {
  const book = new Book();
  const sheet = await book.decision(scenario, "plain");
  await book.calculate();
  expect(messageOf(plainForm(scenario).diagnostics)).toMatch(statement);
  expect(sheet.value("caveats")).toMatch(statement);
  expect(sheet.value("verdict")).toMatch(/roll out/i);
});

test("a typed estimate and range leave nothing fixed", () => {
  expect(plainForm(cafes)).toEqual({ live: true, diagnostics: [] });
});

/** Each is in Microsoft's list of Excel's functions with no version mark later than 2013. */
const EXCEL_2016 =
  `ABS AGGREGATE AND ATAN AVERAGE AVERAGEIF BETA.INV COLUMNS COS COUNT COUNTA COUNTIF EXP FIXED IF IFERROR IFNA INDEX INT LOG10 PV ROUND
  ISBLANK ISERROR ISLOGICAL ISNA ISNUMBER LEFT LEN LN LOWER MATCH MAX MID MIN N NA NORM.DIST NORM.S.DIST NORM.S.INV OR PI ROWS SIGN SIN
  SQRT SUBSTITUTE SUM SUMPRODUCT TRIM VAR.S`.split(/\s+/);

test("plain sheets use only Excel 2016's functions, in short formulas", async () => {
  const book = new Book();
  for (const scenario of Object.values(EVERY_KIND)) await book.decision(scenario, "plain");
  const axes = { down: { key: "price", values: [5, 6] }, across: { key: "periods", values: [13] } };
  await book.whatIf(twoArms, { output: "significanceRegret", ...axes }, "plain");
  const formulas = book.sheets.flatMap((sheet) => sheet.formulas());
  const bare = formulas.map((formula) => formula.replace(/"[^"]*"|'[^']*'/g, ""));
  const called = new Set(bare.flatMap((formula) => formula.match(/[A-Z][A-Z_.\d]*(?=\()/g) ?? []));
  expect([...called].filter((name) => !EXCEL_2016.includes(name))).toEqual([]);
  expect(bare.filter((formula) => formula.length > 260)).toEqual([]);
});
