import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeXlsx } from "hucre/xlsx";
import { measure, printMeasured } from "../../src/cli/measure/measure";
import { pilotCells } from "../pilot-data/pilots";

const folder = mkdtempSync(join(tmpdir(), "patro-measure-"));
afterAll(() => rmSync(folder, { recursive: true }));

const pilot = (name: string) => join(__dirname, `../pilot-data/pilots/${name}.csv`);
function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
// The generated chain's five pilot stores had a lift of 11.8%.
const PLANTED = { estimate: expect.closeTo(0.118, 1.9), n_treated: 5, questions: [], warnings: [] };
const ARMS = "Group,Sales\nA,9\nA,11\nB,11\nB,13\nC,14\nC,16";

test.each([
  ["weekly_rows", { start: "2026-03-30" }],
  ["weekly_rows", { start: "30 March 2026", end: "2027-01-01" }],
  ["stores_across", { start: "2026-03-30", treated: "S101,S102,s103, S104,S105" }],
  ["staggered", {}],
])("%s with %j gives the planted lift", async (name, flags) => {
  expect(await measure(pilot(name), flags)).toMatchObject(PLANTED);
});

test("an .xlsx file is read from its one sheet of figures, or the one that is named", async () => {
  const rows = await pilotCells("staggered");
  const book = (...names: string[]) => writeXlsx({ sheets: names.map((name) => ({ name, rows })) });
  expect(await measure(file("one.xlsx", await book("Data")), {})).toMatchObject(PLANTED);
  const two = file("two.xlsx", await book("Old", "New"));
  expect((await measure(two, {})).questions).toEqual([expect.stringMatching(/"Old", "New"/)]);
  expect(await measure(two, { sheet: "new" })).toMatchObject(PLANTED);
});

test("with several options it asks which to measure", async () => {
  const path = file("arms.csv", ARMS);
  expect((await measure(path, { control: "A" })).questions).toEqual([
    expect.stringMatching(/--treated.*B; C/),
  ]);
  expect((await measure(path, { control: "A", treated: "C" })).estimate).toBeCloseTo(0.5, 9);
});

test.each([
  [{ outcome: "Profit" }, /--outcome .*"Profit".*"Group", "Sales"/],
  [{ control: "D" }, /--control cannot be "D"/],
  [{ control: "A", treated: "B", start: "2026-03-30" }, /--start does not apply/],
])("the flags %j are refused by name", async (flags, message) => {
  expect(await measure(file("arms.csv", ARMS), flags)).toMatchObject({
    estimate: null,
    warnings: [expect.stringMatching(message)],
  });
});

test("it exits with 0 for an answer, 2 for a question and 1 for a refusal, with JSON each time", async () => {
  const log = jest.spyOn(console, "log").mockImplementation();
  const codes = [];
  for (const path of [pilot("staggered"), pilot("weekly_rows"), join(folder, "none.csv")])
    codes.push(await printMeasured(path, { json: true }));
  const printed = log.mock.calls.map(([line]) => JSON.parse(line));
  log.mockRestore();
  expect(codes).toEqual([0, 2, 1]);
  expect(printed.map(({ estimate }) => estimate)).toEqual([PLANTED.estimate, null, null]);
});
