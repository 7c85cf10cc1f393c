import { compose } from "../../src/decision/compose/compose";
import { proposePilot } from "../../src/decision/tables/pilot-choice";
import { tableOf } from "../../src/pilot-data/table/table";
import { exported } from "./formats";
import { NUMBERS } from "./headless-pane";
import { CELLS, FORMAT_1, recordsIn } from "./stored-entries";
import { readingOf } from "./tables";

function said(record, fields, cells = {}) {
  const readings = new Map(
    Object.entries<any>({ ...CELLS, ...cells }).map(([anchor, rows]) => [anchor, readingOf(rows)]),
  );
  const draft = { ...record.draft, fields: { ...record.draft.fields, ...fields } };
  const { diagnostics } = compose({ ...record, draft }, readings, NUMBERS).scenario;
  return diagnostics.find(({ code }) => code === "since-upgrade")?.message;
}

test("a stored list whose stores are now chosen says so, until the user has seen it", () => {
  const { capacity } = recordsIn(FORMAT_1);
  capacity.draft.evidence = "typed";
  const cost = { runningCost: { value: 5 } };
  expect(said(capacity, {})).toBeUndefined();
  expect(said(capacity, cost)).toMatch(/all the listed stores or none/);
  expect(said({ ...capacity, upgraded: undefined }, cost)).toBeUndefined();
});

test.each([
  [3, {}, true],
  [3, { storeSpread: { value: 0 } }, false],
  [8, {}, false],
])("a stored pilot in %d stores with %j is told of the allowance: %s", (stores, fields, told) => {
  const { inventory } = recordsIn(FORMAT_1);
  const rows = exported({ isPilot: (i) => i < stores });
  const pilot = { ...inventory.draft.pilot, ...proposePilot(tableOf(readingOf(rows))) };
  inventory.draft.pilot = { ...pilot, answers: { start: [11] } };
  expect(/allows for the effect/.test(said(inventory, fields, { "pilot-data": rows }))).toBe(told);
});
