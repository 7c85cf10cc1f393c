import { withRanges, typedEnds } from "../../src/decision/record/sampling-ranges";
import { freshDraft, withField } from "../../src/decision/record/drafts";
import { keepSources, mayBeEdited } from "../../src/decision/tables/model-sources";
import { readAnchors } from "../../src/decision/tables/readings";
import { areaAt } from "../support/cell-notation";
import { headlessWorkbook } from "../support/univer";

test.each([
  ["the cost of an option that is not today's", "Costs!B2", 2000, true],
  [
    "a formula, in a branch that today does not take",
    "Plan!B3",
    '=IF(B2="Kiosk",10,25)*(100+B1)-VLOOKUP(B2,Costs!A1:B2,2,FALSE)',
    true,
  ],
  ["a cell that the profit does not lead back to", "Costs!D9", 1, false],
])("an edit of %s withdraws the check: %#", async (_, address, content, withdrawn) => {
  const { workbook, write, value } = headlessWorkbook();
  await write("Costs!A1", [
    ["Kiosk", 100],
    ["Aisle", 1130],
  ]);
  await write("Plan!B1", [
    [0],
    ["Kiosk"],
    ['=IF(B2="Kiosk",10,20)*(100+B1)-VLOOKUP(B2,Costs!A1:B2,2,FALSE)'],
  ]);
  const sources = await keepSources(workbook, areaAt("Plan!B3"));
  const anchors = sources.map(({ anchor }) => anchor);
  const edited = async () =>
    mayBeEdited(
      sources,
      await readAnchors(workbook, { anchors, tables: [], sources: anchors }, new Map()),
    );
  expect(await edited()).toBe(false);
  await write(address, [[content]]);
  expect([await value("Plan!B3"), await edited()]).toEqual([900, withdrawn]);
});

test("only the ends that the user typed are kept for the next sampling", () => {
  const ranges = (low, high): any => ({
    effects: [-1, 1],
    decisions: { kind: "any", window: [low, high] },
  });
  const proposed = withRanges(freshDraft("ownModel"), ranges(10, 20));
  expect(typedEnds(proposed).decisions).toEqual([undefined, undefined]);
  const again = withRanges(withField(proposed, "decisionLow", { value: 12 }), ranges(12, 30));
  expect(typedEnds(again)).toEqual({ effects: [undefined, undefined], decisions: [12, undefined] });
});
