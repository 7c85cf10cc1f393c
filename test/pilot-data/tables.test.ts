import fc from "fast-check";
import { CellError } from "../../src/cells/cell";
import { designNamed, interpret } from "../../src/pilot-data/designs";
import { sourceOf } from "../../src/pilot-data/designs/derived";
import { storeColumnSpecs } from "../../src/scenario/inputs/specs";
import { proposeHistory, proposeStoreList } from "../../src/pilot-data/table/lists";
import { interpreted, proposePilot } from "../../src/decision/tables/pilot-choice";
import { findColumn } from "../../src/pilot-data/table/table";
import { armOf, panel, tableFrom } from "../decision/tables";

const headersOf = (columns) =>
  Object.fromEntries(Object.entries<any>(columns).map(([part, column]) => [part, column?.header]));

function proposed(values) {
  const proposal = proposePilot(tableFrom(values));
  return {
    design: proposal.design,
    columns: headersOf(proposal.columns),
    control: [],
    treated: [],
    ...Object.fromEntries(
      interpreted(tableFrom(values), proposal).questions.flatMap(({ key, answer }) =>
        answer.length > 0 ? [[key, answer]] : [],
      ),
    ),
  };
}

function cautionsWithout(values, ...parts: string[]) {
  const table = tableFrom(values);
  // As if the user had turned down a layout over time.
  const pilot: any = proposePilot(
    table,
    designNamed(values[0][1] === "Test stores" ? "arms" : "grouped"),
  );
  for (const part of parts) delete pilot.columns[part];
  return interpreted(table, pilot)
    .diagnostics.filter(({ severity }) => severity === "warning")
    .map(({ message }) => message);
}

const weekly = panel(["Store", "Group", "Week", "Sales"], 12, 4, (store, week, sales) => [
  `S${store}`,
  armOf(store),
  week,
  sales,
]);
const beforeAndDuring = panel(["Shop", "Arm", "Phase", "Units"], 12, 2, (store, phase, units) => [
  store,
  armOf(store),
  phase === 1 ? "Before" : "During",
  units,
]);
const wide = panel(["Branch", "Group", "Sales 2025", "Sales 2024"], 12, 1, (store, _, sales) => [
  `B${store}`,
  armOf(store),
  sales,
  sales * 0.9,
]);

describe("proposing the columns of pilot data", () => {
  test("stores by weeks get an outcome, a group and a store column, and the named control", () => {
    expect(proposed(weekly)).toEqual({
      design: "long",
      columns: { outcome: "Sales", group: "Group", store: "Store", time: "Week" },
      treated: ["Pilot"],
      control: ["Control"],
    });
  });

  test("the order of the columns does not matter", () => {
    fc.assert(
      fc.property(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), (order) => {
        const shuffled = weekly.map((row) => order.map((column) => row[column]));
        expect(proposed(shuffled)).toEqual(proposed(weekly));
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test("the store is told from its market and its age, and numbered arms are left to the user", () => {
    const header = [
      "RegionID",
      "RegionSize",
      "OutletID",
      "AgeOfStore",
      "Promotion",
      "week",
      "Takings",
    ];
    const rows = panel(header, 30, 4, (store, week, takings) => [
      1 + (store % 4),
      ["Small", "Large"][store % 2],
      100 + store,
      1 + (store % 7),
      1 + (store % 3),
      week,
      takings,
    ]);
    expect(proposed(rows)).toMatchObject({
      columns: { outcome: "Takings", group: "Promotion", store: "OutletID" },
      treated: [],
      control: [],
    });
  });

  test.each([
    [0, 1],
    [true, false],
    ["A", "B"],
    ["yes", "no"],
  ])("the codes %p and %p never decide which arm is the control", (one, other) => {
    const rows = panel(["Treatment", "Sales"], 12, 1, (s, _, sales) => [
      s % 2 ? one : other,
      sales,
    ]);
    expect(proposed(rows)).toMatchObject({
      columns: { group: "Treatment" },
      control: [],
      treated: [],
    });
  });

  test.each([
    ["No-queue pilot", "Standard", []],
    ["Pest control", "Standard", []],
    ["Not in pilot", "In pilot", ["Not in pilot"]],
    ["Control", "New layout", ["Control"]],
  ])("of %p and %p, the control is taken to be %p", (one, other, control) => {
    const rows = panel(["Format", "Units"], 12, 1, (s, _, units) => [s % 2 ? one : other, units]);
    expect(proposed(rows)).toMatchObject({ columns: { group: "Format" }, control });
  });

  test("a 0/1 period beside a 0/1 group is told apart by its header", () => {
    const header = ["day", "area", "treatment_period", "ads stay on", "revenue"];
    const rows = panel(header, 10, 6, (area, day, revenue) => [
      `${day}-May`,
      500 + area,
      Number(day > 3),
      area % 2,
      revenue,
    ]);
    expect(proposed(rows)).toMatchObject({
      columns: {
        outcome: "revenue",
        group: "ads stay on",
        store: "area",
        time: "day",
      },
      start: ["4-May"],
    });
  });

  test("rows marked Before are the earlier period", () => {
    expect(proposed(beforeAndDuring)).toMatchObject({
      columns: { period: "Phase", store: "Shop" },
      earlier: ["Before"],
    });
  });

  test("of two years side by side, the later is the outcome wherever it stands", () => {
    expect(proposed(wide).columns).toMatchObject({ outcome: "Sales 2025", before: "Sales 2024" });
  });

  test("two arms side by side are taken by their headers, whichever comes first", () => {
    const rows = panel(["Control stores", "New layout"], 8, 1, (_, __, sales) => [
      sales,
      sales + 9,
    ]);
    rows.push([null, 140.5]);
    expect(proposed(rows)).toMatchObject({
      design: "arms",
      columns: { control: "Control stores", treated: "New layout" },
    });
  });

  test("store numbers beside each arm's outcomes are not taken for the outcomes", () => {
    const header = ["Pilot store", "Units", "Control store", "Units"];
    for (const id of [(n) => 400 + n * n, (n) => `S${n}`]) {
      const table = tableFrom(
        panel(header, 8, 1, (s, _, units) => [id(s), units, id(s + 8), units - 9]),
      );
      expect(proposePilot(table).columns).toMatchObject({
        treated: { index: 1 },
        control: { index: 3 },
      });
      expect(table.columns[3].name).toBe("Units (column D)");
    }
  });

  test("money is preferred to units", () => {
    const rows = panel(["Group", "Units TY", "Revenue TY"], 8, 1, (s, _, units) => [
      armOf(s),
      units,
      6 * units,
    ]);
    expect(proposed(rows).columns.outcome).toBe("Revenue TY");
  });

  test("two arms that neither header names are left to the user", () => {
    const rows = panel(["North", "South"], 8, 1, (_, __, sales) => [sales, sales + 9]);
    expect(proposed(rows)).toEqual(expect.objectContaining({ design: "arms", columns: {} }));
  });

  test("numbers stored as text still make an outcome", () => {
    const rows = weekly.map((row, index) => (index ? [...row.slice(0, 3), `1,${row[3]}`] : row));
    expect(proposed(rows).columns.outcome).toBe("Sales");
  });

  test("no rectangle of cells makes it throw or lose count of its rows", () => {
    const cell = fc.oneof(
      fc.constantFrom(
        null,
        "",
        "Total",
        "Control",
        "Store",
        "n/a",
        2024,
        true,
        new CellError("#REF!"),
      ),
      fc.integer({ min: 0, max: 3 }),
      fc.string({ maxLength: 5 }),
    );
    const rectangle = fc
      .integer({ min: 1, max: 5 })
      .chain((width) =>
        fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1 }),
      );
    fc.assert(
      fc.property(rectangle, (values: any) => {
        const table = tableFrom(values);
        interpreted(table, proposePilot(table));
        for (const { index, range } of table.columns) {
          const { row, rows } = range.area;
          expect(sourceOf(range).values).toEqual(
            values.slice(row, row + rows).map((cells) => [cells[index]]),
          );
        }
      }),
      { seed: 2, numRuns: 500 },
    );
  });
});

describe("warning of columns that give a plausible wrong number", () => {
  test("the proposals themselves draw no warning", () => {
    for (const rows of [weekly, beforeAndDuring, wide]) expect(cautionsWithout(rows)).toEqual([]);
  });

  test.each([
    ["store", weekly, /“Store” repeats, but is not used/],
    ["period", beforeAndDuring, /“Phase” seems to mark rows from before/],
    ["before", wide, /“Sales 2024” seems to hold the outcome before/],
  ])("an unused %s column is named", (part, rows, warning) => {
    expect(cautionsWithout(rows, part)).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    [["Week", "Test stores", "Control stores"], (week, _, units) => [week + 4, units, units - 9]],
    [["Date", "Group", "Units"], (day, _, units) => [`${day} May`, armOf(day), units]],
  ])("rows that are periods and not stores are doubted: %j", (header, row) => {
    expect(cautionsWithout(panel(header, 8, 1, row))).toEqual([
      expect.stringContaining(`rows go by “${header[0]}”`),
    ]);
  });

  test.each([
    ["Wk1", "Wk2"],
    ["Units Jan", "Units February"],
  ])("a column for each period is not cut to the last in silence: %s", (...periods) => {
    const rows = panel(["Store", "Group", ...periods], 8, 1, (s, _, units) => [
      `S${s}`,
      armOf(s),
      units,
      units + s,
    ]);
    const table = tableFrom(rows);
    const [, group, , outcome] = table.columns;
    expect(
      interpret(designNamed("grouped"), table, { group, outcome }, {}).diagnostics,
    ).toMatchObject([{ message: expect.stringContaining(`such as “${periods[0]}”`) }]);
  });
});

describe("taking a selection apart", () => {
  test("titles above and totals and notes below are left out, and quoted", () => {
    const blank = [null, null, null, null];
    const table = tableFrom([
      ["Spring pilot", null, null, null],
      blank,
      ...weekly,
      ["Total", null, null, 6000],
      blank,
      ["Source: tills", null, null, null],
    ]);
    expect(table).toMatchObject({
      rows: 48,
      titles: ["Spring pilot"],
      footers: ["Total 6000", "Source: tills"],
    });
    expect(table.columns[3].range.area).toEqual({
      sheet: "Data",
      row: 3,
      column: 3,
      rows: 48,
      columns: 1,
    });
  });

  test("statistics under the data are left out, but not stores of an average size", () => {
    const rows = panel(["Size", "Pilot", "Control"], 8, 1, (s, _, units) => [
      s > 5 ? "Average" : "Small",
      units,
      units - 9,
    ]);
    expect(tableFrom(rows).rows).toBe(8);
    const footers = ["Avg", "Std dev", "Control mean"].map((label) => [label, 120.4, 111.4]);
    const table = tableFrom([...rows, ...footers]);
    expect([table.rows, table.footers.length]).toEqual([8, 3]);
  });

  test("without headers every row is data, and the columns go by their letters", () => {
    const table = tableFrom(weekly.slice(1));
    expect(table.rows).toBe(48);
    expect(table.columns.map(({ name }) => name)).toEqual(
      ["A", "B", "C", "D"].map((l) => `Column ${l}`),
    );
  });

  test("a year heads a column of other numbers, but sales of about 2,000 stay data", () => {
    expect(
      tableFrom([
        [2024, 2025],
        [51, 55],
        [48, 50],
      ]).rows,
    ).toBe(2);
    expect(
      tableFrom([
        [2024, 2025],
        [1985, 2071],
        [2010, 1940],
      ]).rows,
    ).toBe(3);
  });

  test("a chosen column is found again after another is inserted, and not once it is gone", () => {
    const { outcome } = proposePilot(tableFrom(weekly)).columns;
    const wider = weekly.map((row, index) => [index ? 7 : "New", ...row]);
    expect(findColumn(tableFrom(wider), outcome)?.index).toBe(4);
    const replaced = weekly.map((row, index) => [...row.slice(0, 3), index ? 7 : "Costs"]);
    expect(findColumn(tableFrom(replaced), outcome)).toBeUndefined();
  });
});

describe("proposing the columns of lists", () => {
  test("past experiments get their estimates and standard errors", () => {
    const rows = [
      ["Test", "Year", "Std error", "Uplift"],
      ["a", 2021, 4.5, 12],
      ["b", 2023, 6, -3],
      ["c", 2024, 5, 8],
    ];
    expect(headersOf(proposeHistory(tableFrom(rows)))).toEqual({
      estimates: "Uplift",
      stdErrors: "Std error",
    });
  });

  test.each([
    [
      ["Net Rev", "GM %", "Refit cost"],
      ["sales", "margin", "storeCost"],
    ],
    [
      ["Takings", "GP (%)", "Fit-out cost (£)"],
      ["sales", "margin", "storeCost"],
    ],
    [["Txns", "GM £", "Refit cost centre"], []],
  ])("a store list's %j are taken for %j", (headers, keys) => {
    const rows = [
      ["Site", ...headers],
      ["Leeds", 900, 0.3, 170],
      ["York", 650, 0.25, 310],
    ];
    const specs = storeColumnSpecs({ kind: "preset", preset: "salesLift" });
    expect(headersOf(proposeStoreList(tableFrom(rows), specs))).toEqual({
      names: "Site",
      ...Object.fromEntries(keys.map((key, at) => [key, headers[at]])),
    });
  });

  test("a store list's column is taken only if its header names the input", () => {
    const rows = [
      ["Site", "Price (£)", "Weekly demand", "Cost centre"],
      ["Leeds", 6, 400, 17],
      ["York", 6.5, 250, 31],
    ];
    const specs = storeColumnSpecs({ kind: "preset", preset: "inventory" });
    expect(headersOf(proposeStoreList(tableFrom(rows), specs))).toEqual({
      names: "Site",
      price: "Price (£)",
      demandMean: "Weekly demand",
    });
  });
});
