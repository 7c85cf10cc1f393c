import { CellError } from "../../src/cells/cell";
import { localAddress } from "../../src/cells/area";
import { messageOf } from "../../src/core/diagnostic";
import { PRESETS } from "../../src/scenario/presets";
import { decisionSheet } from "../../src/sheets/decision-sheet";
import { headlessWorkbook } from "../support/univer";
import { disagreements, figuresOf } from "./support/agreement";
import { Book, Sheet } from "./support/book";
import {
  analysisOf,
  EVERY_KIND,
  ofArms,
  ofGroups,
  storeList,
  twoArms,
  withInputs,
} from "../scenario/scenarios";

const cafes = PRESETS.inventory.example;

test.each(Object.entries(EVERY_KIND))(
  "the live sheet for %s shows the pane's numbers and no error",
  async (_, scenario) => {
    const book = new Book();
    const sheet = await book.decision(scenario, "live");
    await book.calculate();

    expect(disagreements((key) => sheet.value(key), figuresOf(sheet.analysis))).toEqual([]);
    const { diagnostics, evidence, prior } = sheet.analysis;
    const doubts = [...(evidence?.diagnostics ?? []), ...prior.diagnostics].filter(
      ({ severity }) => severity === "warning",
    );
    expect(sheet.value("warnings")).toBe(messageOf([...diagnostics, ...doubts]));
    expect(sheet.value("summary")).not.toMatch(/no answer/);
    expect(sheet.values.flat().filter((cell) => cell instanceof CellError)).toEqual([]);
    const isOverTime = sheet.analysis.evidence?.picture?.kind === "overTime";
    expect(sheet.plan.charts).toHaveLength(isOverTime ? 4 : 2);
    for (const { y } of sheet.plan.charts.flatMap(({ series }) => series)) {
      expect(
        sheet
          .cells(y)
          .flat()
          .filter((cell) => typeof cell !== "number"),
      ).toEqual([]);
    }
  },
);

test("the plain chart of the payoff has the live chart's points", async () => {
  const book = new Book();
  for (const { example } of Object.values(PRESETS).filter((it) => it.closedForm)) {
    for (const formulas of ["live", "plain"] as const) await book.decision(example, formulas);
  }
  await book.calculate();
  const points = book.sheets.map((sheet) =>
    sheet.plan.charts[1].series.flatMap(({ y }) => sheet.cells(y).flat()),
  );
  for (let index = 0; index < points.length; index += 2) {
    expect(disagreements((key) => points[index + 1][key], { ...points[index] })).toEqual([]);
  }
});

describe.each(["live", "plain"] as const)("with %s formulas", (formulas) => {
  async function inserted(workbook, scenario) {
    const { taken } = await workbook.describe();
    const sheet = new Sheet(
      decisionSheet(scenario, await analysisOf(scenario), { formulas, taken }),
    );
    await workbook.insertSheet(sheet.plan);
    return (key: string) => `${sheet.plan.name}!${localAddress(sheet.place(key))}`;
  }

  test("changing an input turns the verdict, and leaves an earlier sheet as it was", async () => {
    const { workbook, write, value } = headlessWorkbook();
    const first = await inserted(workbook, cafes);
    const second = await inserted(workbook, cafes);
    await write(second("estimate"), [[5]]);
    expect(await value(second("verdict"))).toBe("Do not roll out");
    expect(await value(second("summary"))).toMatch(/expected to lose/);
    expect(await value(first("verdict"))).toBe("Roll out");
  });

  test("a linked input follows its cell, and an emptied cell is not taken for 0", async () => {
    const { workbook, write, value } = headlessWorkbook();
    await write("Q1's plan!B2", [[180_000]]);
    const link = { sheet: "Q1's plan", row: 1, column: 1, rows: 1, columns: 1 };
    const at = await inserted(workbook, {
      ...cafes,
      inputs: { ...cafes.inputs, rolloutCost: { value: 180_000, link } },
    });
    const before = await value(at("expected_gain"));
    await write("Q1's plan!B2", [[480_000]]);
    expect(await value(at("expected_gain"))).toBeCloseTo(before - 300_000, 4);
    await write("Q1's plan!B2", [[null]]);
    expect(await value(at("verdict"))).toBe("Check the inputs");
    expect(await value(at("summary"))).toMatch(/rollout cost must be a number/);
    expect(await value(at("expected_gain"))).toBe("");
  });

  test("labels that look like formulas or hold quotes stay text", async () => {
    const book = new Book();
    const [treated, control] = ['=1+1 "new"', "@old, <b>'s"];
    const data = book.data("Data", [
      [treated, 430],
      [control, 400],
      [treated, 420],
      [control, 410],
    ]);
    const evidence = ofGroups({
      groups: data.column(0),
      outcomes: data.column(1),
      treatedLabel: [treated],
      controlLabel: [control],
    });
    const sheet = await book.decision({ ...cafes, evidence }, formulas);
    await book.calculate();
    expect(sheet.value("estimate")).toBeCloseTo(20, 10);
    expect(sheet.values.flat()).toEqual(expect.arrayContaining([treated, control]));
    expect(sheet.formulas().filter((formula) => /new"|old,/.test(formula))).toEqual([]);
  });

  test("rows pasted under the data that a sheet holds bring a warning", async () => {
    const book = new Book();
    const evidence = ofArms({ values: [[3], [4], [8]] }, { values: [[1], [2], [0]] });
    const [pasted, whole] = [
      await book.decision({ ...cafes, evidence }, formulas),
      await book.decision({ ...cafes, evidence }, formulas),
    ];
    const { row, column } = pasted.plan.blocks.at(-1);
    pasted.plan.blocks.push({ row: row + 3, column, cells: [["£17"]] });
    await book.calculate();
    const warned = [pasted, whole].map((sheet) => /more rows under/.test(sheet.value("warnings")));
    expect(warned).toEqual([true, false]);
  });

  test("a sheet says which cells it read", async () => {
    const book = new Book();
    const data = book.data("Data", [
      [3, 1],
      [4, 2],
      [8, 0],
    ]);
    const [treated, control] = [0, 1].map((i) => ({ ...data.column(i), header: `Arm ${i}` }));
    const { plan } = await book.decision(
      { ...cafes, evidence: ofArms(treated, control) },
      formulas,
    );
    expect(plan.blocks.flatMap(({ cells }) => cells.flat())).toContain(
      "When this sheet was made it read 3 stores with the change and 3 without, from “Arm 0” in Data!A1:A3 and “Arm 1” in Data!B1:B3.",
    );
  });

  test("every input has a name and a validation, and is on the page with the verdict", async () => {
    const { plan } = await new Book().decision(cafes, formulas);
    const sheet = new Sheet(plan);
    const inputs = [
      "estimate",
      "std_error",
      "price",
      "unit_cost",
      "salvage",
      "shortage_penalty",
      "demand_mean",
      "demand_sd",
      "stores",
      "rollout_cost",
      "periods",
      "prior_low",
      "prior_high",
    ];
    expect(plan.validations.map(({ at }) => at)).toEqual(inputs.map((key) => sheet.place(key)));
    expect(sheet.place("verdict").row).toBe(2);
    for (const { at } of plan.validations) expect(at.row).toBeLessThan(plan.print.at.rows);
  });
});

test("a row inserted in the data is read by a live sheet, and stops a plain one", async () => {
  const { workbook, spreadsheet, write, value } = headlessWorkbook();
  const book = new Book();
  const data = book.data("Data", [
    [3, 1],
    [5, 2],
    [7, 0],
  ]);
  const scenario = {
    ...cafes,
    evidence: ofArms(data.column(0), data.column(1)),
  };
  const [live, plain] = [
    await book.decision(scenario, "live"),
    await book.decision(scenario, "plain"),
  ];
  for (const { plan } of book.sheets) await workbook.insertSheet(plan);
  spreadsheet.sheet("Data").insertRowAfter(0);
  await write("Data!A2", [[25, 5]]);

  const read = (sheet, key) => value(`${sheet.plan.name}!${localAddress(sheet.place(key))}`);
  expect(await read(live, "estimate")).toBeCloseTo(10 - 2, 10);
  expect(await read(plain, "summary")).toMatch(/must still have 3 cells/);
  expect(await read(plain, "estimate")).toBe("");
});

test("a live sheet tells a blank outcome from a zero, in a bounded range", async () => {
  const book = new Book();
  const data = book.data("Data", [
    [3, 1],
    [null, 2],
    [0, 0],
    [9, null],
  ]);
  const sheet = await book.decision(
    { ...twoArms, evidence: ofArms(data.column(0), data.column(1)) },
    "live",
  );
  await book.calculate();
  expect(sheet.value("estimate")).toBeCloseTo(4 - 1, 10);
  expect(sheet.formulas().join()).toContain(`IF(ISBLANK('Data'!$A$1:$A$4),"",'Data'!$A$1:$A$4)`);
});

test("names that are taken, in any letter case, are left alone", async () => {
  const taken = { sheets: ["DECISION", "decision 2"], ranges: ["decision_PRICE"] };
  const plan = decisionSheet(cafes, await analysisOf(cafes), { formulas: "live", taken });
  expect(plan.name).toBe("Decision 3");
  expect(plan.names.filter(({ name }) => !name.startsWith("Decision2_"))).toEqual([]);
});

describe("the plan for each store", () => {
  // The newsvendor's order under the normal posterior, from Python's statistics.NormalDist.
  const TODAY = [321.91344531, 414.64425427, 598.45788578];
  const ROLLED_OUT = [345.88369381, 437.71516359, 620.33024314];
  const near = (numbers: number[]) => numbers.map((number) => expect.closeTo(number, 6));
  const columnsOf = (sheet) => {
    const rows = sheet.tableUnder("Store", 3, 7);
    return rows[0].map((_, column) => rows.map((row) => row[column]));
  };

  test("gives each store its own order, on the decision sheet and on a sheet of its own", async () => {
    const book = new Book();
    await book.decision(storeList, "live");
    await book.storePlan(storeList);
    await book.calculate();
    for (const sheet of book.sheets) {
      const [names, today, planned, exact, change, , shifts] = columnsOf(sheet);
      expect(names).toEqual(["Quay", '=1+1 "Old" <b>Town</b>', "Airport"]);
      expect([today, planned, change]).toEqual([
        [322, 415, 598],
        [346, 438, 620],
        [24, 23, 22],
      ]);
      expect(exact).toEqual(near(ROLLED_OUT));
      expect(shifts.map(Math.sign)).toEqual([1, 1, -1]);
    }
  });

  test("keeps today's orders when the verdict is not to roll out", async () => {
    const book = new Book();
    const sheet = await book.storePlan(withInputs(storeList, { rolloutCost: 1e6 }));
    await book.calculate();
    const [, , , exact, , rolledOut] = columnsOf(sheet);
    expect(exact).toEqual(near(TODAY));
    expect(rolledOut).toEqual([346, 438, 620]);
  });

  test("tends to the same orders as the degrees of freedom grow", async () => {
    const book = new Book();
    const sheet = await book.storePlan(withInputs(storeList, { df: 1e9 }));
    await book.calculate();
    expect(columnsOf(sheet)[3]).toEqual(near(ROLLED_OUT));
  });

  test("refuses a store whose number was deleted", async () => {
    const book = new Book();
    const data = book.data("Stores", [[2], [3], [1]]);
    const sheet = await book.storePlan({
      ...cafes,
      economics: { ...cafes.economics, stores: { columns: { unitCost: data.column(0) } } },
    });
    data.type({ row: 1, column: 0 }, null);
    await book.calculate();
    expect(sheet.value("summary")).toMatch(
      /Unit cost must be a number, 0 or more, for every store/,
    );
    expect(columnsOf(sheet)[2]).toEqual(["", "", ""]);
  });
});
