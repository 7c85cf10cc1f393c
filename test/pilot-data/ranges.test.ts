import { CellError } from "../../src/cells/cell";
import { conventionalControl } from "../../src/pilot-data/labels";
import { call, failure, table, value } from "../support/calls";
import { column } from "../support/ranges";

// By hand: the arms' means are 14 and 10, and their variances 8 and 8/3.
const TREATED = [10, 16, 14, 16];
const CONTROL = [8, 10, 12, 10];
const ROWS = [
  ...TREATED.map((sales, i) => [sales, "Test", `T${i}`]),
  ...CONTROL.map((sales, i) => [sales, "Control", `C${i}`]),
];
const CLEAN = {
  estimate: 4,
  std_error: expect.closeTo(Math.sqrt(8 / 4 + 8 / 3 / 4), 12),
  n_treated: 4,
  n_control: 4,
};

interface Options {
  treated?: any;
  control?: any;
  ids?: boolean;
  before?: boolean;
  scale?: any;
}

/** Rows hold the outcome, the group, the unit and `before`. */
function grouped(
  rows: any[][],
  { treated, control, ids, before, scale }: Options = {},
): [string, ...any[]] {
  const [outcomes, groups, units, earlier] = [0, 1, 2, 3].map((i) =>
    rows.map((row) => [row[i] ?? null]),
  );
  return [
    "ESTIMATE_BY_GROUP",
    outcomes,
    groups,
    undefined,
    treated,
    control,
    ids ? units : undefined,
    before ? earlier : undefined,
    scale,
  ];
}

const relabelled = (treated, control) =>
  ROWS.map(([sales, group, id]) => [sales, group === "Test" ? treated : control, id]);

describe("an ordinary sheet gives a clean one's answer, and the note says what was left out", () => {
  test.each<[string, any[][], Options, RegExp]>([
    [
      "a title and two header rows",
      [["Pilot 2026"], [], ["Sales", "Group", "Store"], ["(USD)"], ...ROWS],
      { ids: true },
      /Skipped "Pilot 2026", "Sales", "\(USD\)"/,
    ],
    [
      "a year as the header",
      [[2026, "Group"], ...ROWS],
      {},
      /1 row that is a header with the year 2026/,
    ],
    [
      "missing markers",
      [
        ["N/A", "Test"],
        ...ROWS,
        ["NaN", "Test"],
        ["—", "Control"],
        [new CellError("#N/A"), "Test"],
      ],
      {},
      /4 rows with no outcome/,
    ],
    [
      "rows with no group",
      [...ROWS, [99, null], [98, "n/a"], [97, new CellError("#N/A")]],
      {},
      /3 rows with no group/,
    ],
    ["a footnote", [...ROWS, [], [null, "Source: tills"]], {}, /2 rows with no outcome/],
    [
      "totals and subtotals",
      [...ROWS.slice(0, 4), [56, "Test Total"], ...ROWS.slice(4), ["n=8", "GRAND TOTAL:"]],
      {},
      /2 rows labelled as a total/,
    ],
    [
      "a total and an average among the ids",
      [...ROWS, [40, "Control", "Total"], [10, "Control", "Average"]],
      { ids: true },
      /2 rows labelled as a total/,
    ],
    [
      "blank rows that arrive as zeros",
      [...ROWS, [0, 0], [0, 0]],
      {},
      /2 rows with 0 as both group and outcome/,
    ],
    [
      "a third arm",
      [...ROWS, [50, "Promo"], [51, "Promo"]],
      { treated: "test", control: "CONTROL" },
      /2 rows with other labels \("Promo"\)/,
    ],
    ["a row with no unit", [...ROWS, [77, "Test", " "]], { ids: true }, /1 row with no unit id/],
    [
      "both labels as 0",
      ROWS,
      { treated: 0, control: 0 },
      /^Compared "Test" \(treated\) with "Control" \(control\)\.$/,
    ],
    ["one blank label that arrives as 0", ROWS, { treated: "Test", control: 0 }, /with "Control"/],
    ["None as the other arm", relabelled("Promo", "None"), { treated: "Promo" }, /with "None"/],
    [
      "NA as a stated region",
      relabelled("EU", "NA"),
      { treated: "EU", control: "NA" },
      /with "NA"/,
    ],
  ])("%s", async (_, rows, options, note) => {
    expect(await table(...grouped(rows, options))).toMatchObject({
      ...CLEAN,
      note: expect.stringMatching(note),
    });
  });

  test.each([
    ["Café", ["Cafe\u0301", " CAFÉ\u00a0", "<b>Café</b>", "Café."]],
    [
      "New layout",
      ["new  layout", "New\nlayout\0", "Ｎｅｗ layout", "\u001b[1mNew layout\u001b[0m"],
    ],
    [12, ["12", "12.0", " 012", "１２"]],
    [0.075, ["7.5%", "7,50 %", "0.075", 0.075]],
    ["North, South", ["north", "South", "SOUTH", "North"]],
  ])("spellings of the label %j", async (treated, spellings) => {
    const rows = ROWS.map(([sales], i) => [sales, spellings[i] ?? "Old"]);
    expect(await table(...grouped(rows, { treated }))).toMatchObject(CLEAN);
  });

  test("a store's weeks are averaged first, and logged afterwards", async () => {
    const weeks = ROWS.flatMap(([sales, group, id]: any) => [
      [sales - 3, group, id],
      [sales + 3, group, id.toLowerCase()],
    ]);
    expect(await table(...grouped(weeks, { ids: true }))).toMatchObject(CLEAN);
    const { estimate } = await table(...grouped(weeks, { ids: true, scale: "log" }));
    expect(estimate).toBeCloseTo(Math.log((10 * 16 * 14 * 16) / (8 * 10 * 12 * 10)) / 4, 12);
  });

  test("long ids that differ only in their last digit are different stores", async () => {
    const rows = ROWS.map(([sales, group], i) => [sales, group, `9000000000000000000${i}`]);
    expect(await table(...grouped(rows, { ids: true }))).toMatchObject(CLEAN);
  });

  test("TRUE and FALSE are outcomes of 1 and 0, with no talk of blanks", async () => {
    const found = await table("ESTIMATE", [[true, true, "TRUE", false]], [[0, 1, 0, 0]]);
    expect(found).toMatchObject({ estimate: 0.5, note: "" });
  });

  test("a pricing model between the shapes picks its own scale", async () => {
    const model = await call("PRICING", 36, 1, 0.5);
    expect(await value("ESTIMATE", [[16, 36]], [[4, 16]], "estimate", model)).toBeCloseTo(
      2 * (5 - 3),
      12,
    );
  });
});

describe("an earlier period", () => {
  const EARLIER = [9, 13, 14, 12, 9, 10, 13, 9];
  const wide = ROWS.map((row, i) => [...row, EARLIER[i]]);
  const long = (mark, unmarked) =>
    wide.flatMap(([sales, group, id, earlier]) => [
      [sales, group, id, unmarked],
      [earlier, group, id, mark],
    ]);
  // From NumPy: least squares on (1, group, earlier), with the HC2 sandwich and G written out.
  const ADJUSTED = {
    estimate: expect.closeTo(2.444444444444434, 10),
    std_error: expect.closeTo(1.2663268903565572, 10),
    df: expect.closeTo(2.364792477480974, 10),
  };

  test.each<[string, any[][]]>([
    ["beside each outcome", wide],
    ["as rows marked TRUE", long(true, false)],
    ["as rows marked TRUE, the others blank", long(true, null)],
    ["as rows marked in text", long("TRUE", "false")],
  ])("%s", async (_, rows) =>
    expect(await table(...grouped(rows, { ids: true, before: true }))).toMatchObject(ADJUSTED),
  );

  test("a store with one period is left out and counted", async () => {
    const found = await table(
      ...grouped([...long(true, false), [30, "Test", "new", false]], { ids: true, before: true }),
    );
    expect(found).toMatchObject({
      ...ADJUSTED,
      note: expect.stringContaining("1 unit with rows from only one period"),
    });
  });

  test.each<[string, any[][], Options, RegExp]>([
    ["1 and 0", long(1, 0), { ids: true }, /before holds only 1s and 0s.*TRUE and FALSE/],
    ["words", long("Before", "After"), { ids: true }, /before holds text.*TRUE and FALSE/],
    ["marks without ids", long(true, false), {}, /unit_ids must be given/],
    ["marks among numbers", long(true, 7), { ids: true }, /mixes the two/],
  ])("%s are refused", async (_, rows, options, message) => {
    expect(await failure(...grouped(rows, { ...options, before: true }))).toMatch(message);
  });
});

test.each<[string, any[][], Options, RegExp]>([
  ["text among the numbers", [...ROWS, ["12 units", "Test"]], {}, /row 9 is "12 units"/],
  ["a date", [...ROWS, ["2026-01-05", "Test"]], {}, /row 9 is "2026-01-05"/],
  ["infinity", [...ROWS, ["inf", "Test"]], {}, /row 9 is "inf"/],
  [
    "an ambiguous first number",
    [["1,234", "Test"], ...ROWS],
    {},
    /Row 1 of outcomes is the text "1,234"/,
  ],
  [
    "a range that uses both separators",
    [...ROWS, ["1,5", "Test"], ["1.5", "Test"], ["1,234", "Test"]],
    {},
    /Row 11/,
  ],
  [
    "a broken label",
    [...ROWS, [5, new CellError("#REF!")]],
    {},
    /Row 9 of groups holds the error #REF!/,
  ],
  [
    "a total with its label filled down",
    [...ROWS, [96, "Control"]],
    {},
    /96 in row 9 of outcomes, is the total/,
  ],
  ["a header and no data", [["Sales", "Group"], []], {}, /only text, such as "Sales"/],
  ["one label", relabelled("Test", "Test"), {}, /only the label "Test"/],
  [
    "a label that is not there",
    ROWS,
    { treated: "Pilot" },
    /treated_label "Pilot" is not in groups.*"Test", "Control"/,
  ],
  ["one label for both arms", ROWS, { treated: "Test", control: "test" }, /must differ/],
  [
    "three arms and one label",
    [...ROWS, [5, "Promo"]],
    { treated: "Test" },
    /Give control_label too/,
  ],
  [
    "an arm of one store",
    ROWS.map(([sales, group]) => [sales, group, group]),
    { ids: true },
    /treated arm, "Test", has 1 unit/,
  ],
  [
    "a store in both arms",
    [...ROWS, [5, "Control", "t1"]],
    { ids: true },
    /"t1" in both arms: treated in row 2, control in row 9/,
  ],
  [
    "a loss on a log scale",
    [...ROWS, [-5, "Test"]],
    { scale: "log" },
    /log scale.*row 9 of outcomes is -5/,
  ],
])("%s is refused with the cause", async (_, rows, options, message) => {
  const found = await failure(...grouped(rows, options));
  expect(found).toMatch(/^#VALUE!/);
  expect(found).toMatch(message);
});

test.each([
  [[31.5, 30.25, 35, 33.5, 130.3], /looks like the total/],
  [[31, 30, 35, 33, 32.25], /looks like the average/],
  [[31, 30, 35, 33, 32.3], /looks like the average/],
  [["$31", "30 €", 35], /mixes "\$", "€"/],
  [
    [31, null, 35, null, ""],
    /3 blank or missing cells of treated, 2 of them after its last number/,
  ],
  [[1, 1, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0], /blank cell as 0/],
])("the note on %j says what looks wrong", async (cells, note) => {
  expect(await value("ESTIMATE", column(cells), [CONTROL], "note")).toMatch(note);
});

test.each([
  ["Pilot stores", "Hold-out", 1],
  ["control_group", "TestGroup", 0],
  ["Treated", "Untreated", 1],
  ["Non-pilot", "Pilot", 0],
  ["No treatment", "Treatment", 0],
  ["Y", "n", 1],
  ["Contest", "Control", undefined],
  ["Variant A", "Variant B", undefined],
  [1, 2, undefined],
  ["No control", "Test", undefined],
])("of %j and %j, the conventional control is %s", (first, second, control) => {
  expect(conventionalControl(first, second)).toBe(control);
});

test("PRIOR reads headers and gaps, and refuses a standard error that is not positive", async () => {
  const clean = await table("PRIOR", [[1, 5, 9]], [[1, 1, 1]]);
  // With equal errors, REML's variance is the estimates' own less the noise's: 16 - 1.
  expect(clean).toMatchObject({ prior_mean: 5, between_sd: expect.closeTo(Math.sqrt(15), 9) });
  const kept = await table(
    "PRIOR",
    column(["Lift", "1", 4, "500%", 9, 0]),
    column(["SE", 1, "n/a", 1, 1, 0]),
  );
  expect(kept).toMatchObject({
    prior_sd: clean.prior_sd,
    experiments: 3,
    note: expect.stringMatching(/Left out 2 rows.*very few/),
  });
  expect(await failure("PRIOR", column([1, 5, 9]), column([1, -1, 1]))).toMatch(
    /std_errors.*row 2 is -1/,
  );
  expect((await call("PRIOR", [[2, 2, 2]], [[1, 1, 1]], "prior_sd"))[0][0]).toBeGreaterThan(1);
});

test("a group column given as an arm gets a pointer to ESTIMATE_BY_GROUP", async () => {
  const note = (control) => value("ESTIMATE", column([31, 30, 35, 37]), column(control), "note");
  expect(await note([1, 0, 0, 1])).toMatch(/^control holds only 1s and 0s.*ESTIMATE_BY_GROUP/);
  expect(await note([1, 2, 2, 1])).toBe("");
});
