import { answerOf } from "../../src/decision/answer";
import { freshDraft, withField } from "../../src/decision/record/drafts";
import { withAnotherOption, withoutOption } from "../../src/decision/record/typed-options";
import { leadingOption } from "../../src/scenario/options/wording";
import { headlessWorkbook } from "../support/univer";
import { headlessPane, NUMBERS } from "./headless-pane";

const answerTo = (draft): Promise<any> =>
  answerOf({ kind: "salesLift", draft }, new Map(), NUMBERS);

test("a typed option waits for its own estimate, and never borrows another's", async () => {
  const { analysis, diagnostics } = await answerTo(withAnotherOption(freshDraft("salesLift")));
  expect(analysis).toBeUndefined();
  expect(diagnostics).toContainEqual(expect.objectContaining({ about: "estimate@2" }));
});

test("adding an option and removing either leaves the other's figures as the decision's", () => {
  const one = freshDraft("salesLift");
  const own = { "estimate@2": 0.09, "stdError@2": 0.01, "rolloutCost@2": 7 };
  const two = Object.entries(own).reduce(
    (draft, [key, value]) => withField(draft, key, { value }),
    withAnotherOption(one),
  );
  expect(withoutOption(two, "2")).toEqual(one);
  expect(withoutOption(two, "1").fields).toMatchObject({
    estimate: { value: 0.09 },
    stdError: { value: 0.01 },
    rolloutCost: { value: 7 },
    sales: one.fields.sales,
  });
});

test("numbered arms are named after their column", async () => {
  const book = headlessWorkbook();
  const rows = Array.from({ length: 12 }, (_, i) => [`S${i}`, 1 + (i % 3), 1000 + ((i * 37) % 50)]);
  await book.write("Pilot!A1", [["Store", "Promotion", "Sales"], ...rows]);
  const pane = await headlessPane(book.workbook);
  await pane.selectPilot("Pilot");
  await pane.reply({ control: [2] });
  const { options } = await pane.answer();
  expect(options.map(({ name }) => name)).toEqual(["Promotion 1", "Promotion 3"]);
});

test("a table of three arms gives two options, each against the control alone", async () => {
  const book = headlessWorkbook();
  const means = { Control: 1000, Coupon: 1020, Bundle: 1060 };
  const rows = Object.entries(means).flatMap(([group, mean]) =>
    [-9, -3, 4, 8].map((noise, i) => [`S${mean + i}`, group, mean + noise]),
  );
  await book.write("Pilot!A1", [["Store", "Group", "Sales"], ...rows]);
  const pane = await headlessPane(book.workbook);
  await pane.selectPilot("Pilot");

  const { analysis } = await pane.answer();
  const lifts = analysis.options.rows.map((row) => [
    row.option.name,
    row.analysis.evidence.estimate,
  ]);
  expect(Object.fromEntries(lifts)).toEqual({
    Coupon: expect.closeTo(0.02, 9),
    Bundle: expect.closeTo(0.06, 9),
  });
  expect(leadingOption(analysis)).toBe("Bundle");

  await pane.change(withField(pane.record().draft, "rolloutCost@bundle", { value: 1e9 }));
  expect(leadingOption((await pane.answer()).analysis)).toBe("Coupon");
  await pane.writeSheet("live");
  const [[verdict]] = await book.workbook.read(await pane.cellOf("live", "verdict"));
  expect(verdict).toBe("Roll out Coupon");
});
