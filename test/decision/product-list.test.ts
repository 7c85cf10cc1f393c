import { compose } from "../../src/decision/compose/compose";
import { newRecord } from "../../src/decision/record/records";
import { proposeStoreList } from "../../src/pilot-data/table/lists";
import { picksOf, tableOf } from "../../src/pilot-data/table/table";
import { storeColumnSpecs } from "../../src/scenario/inputs/specs";
import { NUMBERS } from "./headless-pane";
import { readingOf } from "./tables";

function saidOfList(firstHeader: string) {
  const reading = readingOf([
    [firstHeader, "Weekly demand", "Lead time", "Shelf facings"],
    ["Alpha", 140, 2, 4],
    ["Beta", 300, 1, 2],
  ]);
  const table = tableOf(reading);
  const specs = storeColumnSpecs({ kind: "preset", preset: "keptStock" });
  const stores = { anchor: "list", columns: picksOf(table, proposeStoreList(table, specs)) };
  const record = newRecord("keptStock");
  const { scenario } = compose(
    { ...record, draft: { ...record.draft, stores } },
    new Map([["list", reading]]),
    NUMBERS,
  );
  return scenario.diagnostics.map(({ message }) => message).join(" ");
}

test("a list of products is told that no number of stores multiplies it, and of its unused column", () => {
  expect(saidOfList("Product")).toMatch(/not used: “Shelf facings”.*Each row counts once/);
  expect(saidOfList("Store")).not.toMatch(/counts once/);
});
