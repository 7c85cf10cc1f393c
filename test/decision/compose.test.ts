import { CellError } from "../../src/cells/cell";
import { blocksAnswer, messageOf } from "../../src/core/diagnostic";
import { analyse } from "../../src/scenario/analysis/analyse";
import { typedField } from "../../src/decision/compose/inputs";
import { numbersFor } from "../../src/decision/numbers";
import { CELLS, composed } from "./stored-entries";

const PILOT = CELLS["pilot-data"];
const answered = async ({ scenario }) => {
  const answer = await analyse(scenario);
  return { ...answer, blocking: answer.diagnostics.filter(blocksAnswer) };
};
const found = ({ scenario }) => scenario.diagnostics.filter(({ about }) => about !== "sheet");
const only = (about: string, message: RegExp) => [
  expect.objectContaining({ about, message: expect.stringMatching(message) }),
];
const pilotWith = (row: number, column: number, cell) => ({
  "pilot-data": PILOT.map((cells, r) =>
    cells.map((old, c) => (r === row && c === column ? cell : old)),
  ),
});

test.each([
  ["deleted", null, /linked cell was deleted/],
  ["empty", [[null]], /Data!A1 is empty/],
  ["text", [["6.5"]], /holds the text "6.5"/],
  ["an error", [[new CellError("#REF!")]], /holds #REF!/],
  ["two cells", [[6], [7]], /more than one cell/],
  ["below the cost", [[2]], /price must be above the unit cost/],
])("a linked cell that is now %s stops the answer and says why", async (_, cells, message) => {
  const { blocking } = await answered(composed("inventory", undefined, { "price-cell": cells }));
  expect(blocking).toEqual(only("price", message));
});

test("an optional input may be empty, but not nonsense", () => {
  const withDf = (text) => composed("ownModel", (draft) => (draft.fields.df = { text }));
  expect(found(withDf(" "))).toEqual([]);
  expect(withDf(" ").scenario.inputs).not.toHaveProperty("df");
  expect(found(withDf("ten"))).toEqual(only("df", /needs a number such as 1,234.5/));
});

test("the example's prior is not applied to the user's own data", async () => {
  const composition = composed("inventory", (draft) => (draft.fields.priorHigh.example = true));
  const { analysis, blocking, evidence } = await answered(composition);
  expect(analysis).toBeUndefined();
  expect(blocking).toEqual(only("prior", /range is the example's/));
  expect(evidence.data).toMatchObject({ treatedCount: 4, controlCount: 4 });
});

test.each<[string, (pilot) => unknown, RegExp]>([
  ["no control", (pilot) => (pilot.answers.control = []), /which group is the control/],
  [
    "a treated label that is gone",
    (pilot) => (pilot.answers.treated = ["Trial"]),
    /which group got the change/,
  ],
  ["no earlier period", (pilot) => (pilot.answers.earlier = []), /date from before the pilot/],
  [
    "only earlier periods",
    (pilot) => (pilot.answers.earlier = [true, false]),
    /Every period is marked/,
  ],
  ["periods but no stores", (pilot) => delete pilot.columns.store, /Choose the store column/],
  [
    "one column twice",
    (pilot) => (pilot.columns.store = pilot.columns.group),
    /“Group” is chosen twice/,
  ],
])("pilot data with %s is not analysed", (_, change, message) => {
  expect(found(composed("inventory", (draft) => change(draft.pilot))).filter(blocksAnswer)).toEqual(
    only("evidence", message),
  );
});

test("a store column that has gone stops the answer, though it is optional", () => {
  const composition = composed("inventory", undefined, {
    "pilot-data": PILOT.map((row) => row.slice(1)),
  });
  expect(found(composition)).toEqual(only("evidence", /“Store” is no longer there/));
});

test("every spelling of the earlier period counts as earlier", async () => {
  const estimate = async (cells) =>
    (await answered(composed("inventory", undefined, cells))).evidence.estimate;
  expect(await estimate(pilotWith(3, 2, "True."))).toBe(await estimate({}));
});

test("a bad cell in the data is named by its row in the sheet, and its text is left alone", async () => {
  const { blocking } = await answered(
    composed("inventory", undefined, pilotWith(5, 3, "see row 2")),
  );
  expect(blocking).toEqual(only("evidence", /^“Units” .*sheet row 6 is "see row 2"/));
});

test("a message names a column as the pane does, not as an argument", async () => {
  const { blocking } = await answered(composed("inventory", undefined, pilotWith(2, 1, 0)));
  expect(blocking).toEqual(only("evidence", /^“Store” puts the unit "S1" in both arms/));
});

test("what the pane doubts about the columns goes with the scenario, for its sheets", () => {
  expect(found(composed("inventory"))).toEqual([]);
  const { scenario } = composed("inventory", ({ pilot }) => {
    pilot.generated = true;
    delete pilot.columns.store;
    delete pilot.columns.period;
  });
  expect(messageOf(scenario.diagnostics)).toMatch(/“Store” repeats.*made up/);
});

test("a sampled table is not used once the model's profit has changed", () => {
  const composition = composed("ownModel", undefined, { "profit-cell": [[1000.01]] });
  expect(found(composition)).toEqual(only("economics", /changed since it was sampled/));
});

test("a Data Table with its effects down the side is turned", () => {
  const { scenario } = composed("ownModel", (draft) => (draft.model.source = "table"));
  expect((scenario.economics as any).grid).toEqual({
    values: [
      [null, -1, 1],
      [5, 10, 20],
      [6, 11, 21],
    ],
  });
});

test("an average among the rows, labelled in a column that is not in use, draws a warning", () => {
  const rows = [
    ["Old", "New", "Pair"],
    ...["a", "b", "Average", "c", "d"].map((pair, i) => [300 + i, 310 - i, pair]),
  ];
  const composition = composed("linearPricing", undefined, { "two-arms": rows });
  expect(found(composition)).toEqual(
    only("evidence", /^Sheet row 4 is labelled “Average”, but counts/),
  );
});

test("a percentage is refused where the amount itself is asked for", () => {
  const numbers = numbersFor({ decimalSeparator: ".", groupSeparator: "," });
  const typed = (choice, key) => {
    const spec = composed(choice).specs.find((each) => each.key === key);
    return composed(choice, (draft) => (draft.fields[key] = typedField(spec, "-6 %", numbers)));
  };
  for (const key of ["priorLow", "demandSd"]) {
    expect(found(typed("inventory", key))).toEqual(only(key, /cannot be a percentage/));
  }
  expect(typed("ownModel", "priorLow").scenario.inputs.priorLow.value).toBe(-0.06);
});
