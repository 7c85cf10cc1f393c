import { interpreted, proposePilot, withColumn } from "../../src/decision/tables/pilot-choice";
import {
  selectedHistory,
  selectedPilot,
  withEarlierColumns,
} from "../../src/decision/tables/reselect";
import { picksOf } from "../../src/pilot-data/table/table";
import { tableFrom } from "./tables";

const STORES = ["Leeds", "York", "Hull", "Bath", "Ely", "Rye"];
const sales = (store: number, week: number) => 1000.5 + 97 * store + 3.1 * week ** 2;
const weeks = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);
const long = (from: number, to: number, times = 1) =>
  tableFrom([
    ["Store", "Week", "Sales", "Margin"],
    ...STORES.flatMap((name, store) =>
      weeks(from, to).map((week) => [
        name,
        week,
        times * sales(store, week),
        (times * sales(store, week)) / 4,
      ]),
    ),
  ]);
const wide = (to: number) =>
  tableFrom([
    ["Store", ...weeks(1, to).map((week) => `Wk ${week}`)],
    ...STORES.map((name, store) => [name, ...weeks(1, to).map((week) => sales(store, week))]),
  ]);

function selectedAgain(before, answers, table, setup = proposePilot(before)) {
  return selectedPilot(table, { pilot: { ...setup, answers } } as any, before);
}
function again(before, answers, table, setup?) {
  return interpreted(table, selectedAgain(before, answers, table, setup).setup);
}
const GIVEN = { stores: ["York", "Bath"], start: [9] };

test("with a week added, the outcome, the stores and the start are kept", () => {
  const before = long(1, 12);
  const proposed = proposePilot(before);
  expect(proposed.columns.outcome.header).toBe("Margin");
  const picks = { ...proposed.columns, ...picksOf(before, { outcome: before.columns[2] }) };
  expect(again(before, GIVEN, long(1, 13), withColumn(proposed, "outcome", picks)).summary).toBe(
    "6 stores over 13 weeks of Sales; 2 got the change from week 9.",
  );
});

test("a week added as a column is taken in", () => {
  expect(again(wide(12), { ...GIVEN, start: ["Wk 9"] }, wide(13)).summary).toMatch(
    /over 13 weeks.*2 got the change from Wk 9/,
  );
});

test("the starts from a list of stores are kept", () => {
  const [{ call }] = again(
    long(1, 12),
    { stores: ["Bath", "York"], starts: [10, 8] },
    long(1, 13),
  ).contrasts;
  const starts = (call as any).start.values.flat();
  expect([starts[13], starts[39]]).toEqual([8, 10]);
});

test.each([
  ["another pilot of the same shape", GIVEN, long(1, 12, 1.37), ["stores", "start"]],
  ["a start that is no longer in the data", { ...GIVEN, start: [2] }, long(2, 13), ["start"]],
  ["rows that were all from the pilot", { ...GIVEN, start: [true] }, long(1, 13), ["start"]],
])("it asks again for %s", (_, answers, table, open) => {
  const { diagnostics } = again(long(1, 12), answers, table);
  expect(diagnostics.map(({ facts }) => facts.question)).toEqual(open);
});

test("what is not kept is named", () => {
  expect(selectedAgain(long(1, 12), GIVEN, long(1, 13)).lost).toEqual([]);
  expect(selectedAgain(long(1, 12), GIVEN, long(1, 12, 1.37)).lost).toEqual([
    "Which stores got the change?",
    "In which week did the pilot start?",
  ]);
});

test("a selection of only the last weeks costs nothing once the whole is selected again", () => {
  const part = long(11, 12);
  const { setup } = selectedAgain(long(1, 12), GIVEN, part);
  expect(again(part, setup.answers, long(1, 12), setup).summary).toMatch(
    /2 got the change from week 9/,
  );
});

test("the same data in another layout is read in that layout, with the stores and the start", () => {
  const { setup, lost } = selectedAgain(long(1, 12), GIVEN, wide(12));
  expect([setup.design, lost]).toEqual(["periodsAcross", []]);
  expect(interpreted(wide(12), setup).summary).toMatch(/2 got the change from Wk 9/);
});

test("a history with a Region column added keeps its ruled-out stores, its start and the clicked pilot", () => {
  const rows = (withRegion: boolean) => [
    ["Store", "Week", "Sales", ...(withRegion ? ["Region"] : [])],
    ...STORES.flatMap((name, store) =>
      weeks(1, 30).map((week) => [
        name,
        week,
        sales(store, week),
        ...(withRegion ? [store % 2 ? "North" : "South"] : []),
      ]),
    ),
  ];
  const [before, after] = [false, true].map((withRegion) => tableFrom(rows(withRegion)));
  const planning = {
    ...selectedHistory(before, {} as any).setup,
    answers: { ruledOut: ["York"], start: [35] },
    shape: { stores: 2, length: 6 },
  };
  const { setup } = selectedHistory(after, { planning } as any, before);
  expect(setup.shape).toEqual({ stores: 2, length: 6 });
  const { history } = interpreted(after, setup);
  expect([history.ruledOut, history.period(0).time, history.regions.name]).toEqual([
    ["York"],
    35,
    "Region",
  ]);
});

test.each([
  ["with a column put in", 1],
  ["as a newer copy, with other figures", 1.37],
])("a list selected again %s keeps the columns that were chosen or turned down", (_, times) => {
  const figures = (store, by) => [1, 2, 3].map((week) => by * sales(store, week));
  const before = tableFrom([
    ["Store", "Sales", "Budget", "Margin"],
    ...STORES.map((name, store) => [name, ...figures(store, 1)]),
  ]);
  const after = tableFrom([
    ["Store", "Refit cost", "Sales", "Budget", "Margin"],
    ...STORES.map((name, store) => [name, 500 + store, ...figures(store, times)]),
  ]);
  const [names, storeCost, proposedSales, , margin] = after.columns;
  const kept = withEarlierColumns(
    after,
    picksOf(after, { names, storeCost, sales: proposedSales, margin }),
    picksOf(before, { names: before.columns[0], sales: before.columns[2] }),
    before,
  );
  expect(
    Object.entries(kept)
      .map(([role, { header }]) => `${role}: ${header}`)
      .sort(),
  ).toEqual(["names: Store", "sales: Budget", "storeCost: Refit cost"]);
});
