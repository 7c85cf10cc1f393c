import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mendFormula } from "../../src/tools/mend-formula";
import { applyRepairs, findRepairs } from "../../src/tools/repair-formulas";
import { areaAt } from "../support/cell-notation";
import { everything, WORKBOOKS } from "../support/office-host/both-workbooks";

describe("mending a formula", () => {
  test.each([
    ["=_xldudf_PATRO_STD_ERROR(1,5,5)", "=PATRO.STD_ERROR(1,5,5)"],
    ["=_XLDUDF_patro_dual(A1)", "=PATRO.DUAL(A1)"],
    [
      "=2*@_xldudf_PATRO_OP_SHIFT(_xldudf_PATRO_DUAL(A1), 0 )",
      "=2*@PATRO.OP_SHIFT(PATRO.DUAL(A1), 0 )",
    ],
    ["='C:\\Program Files\\Bob''s (x86)\\FUNCRES.XLAM'!_xldudf_PATRO_DUAL(A1)", "=PATRO.DUAL(A1)"],
    ["='/Library/Analysis/ATPVBAEN.XLAM'!PATRO.DUAL('Q1 plan'!A1)", "=PATRO.DUAL('Q1 plan'!A1)"],
    ["=1+FUNCRES.XLAM!PATRO.DUAL(Data!A1)", "=1+PATRO.DUAL(Data!A1)"],
    ["=[2]!_xldudf_PATRO_DUAL(A1)", "=PATRO.DUAL(A1)"],
    ["=[FUNCRES.XLAM]RES!PATRO.DUAL([Plan.xlsx]Q1!A1)", "=PATRO.DUAL([Plan.xlsx]Q1!A1)"],
    [
      '="it\'s ""_xldudf_PATRO_DUAL("""&_xldudf_PATRO_DUAL(A1)',
      '="it\'s ""_xldudf_PATRO_DUAL("""&PATRO.DUAL(A1)',
    ],
    [
      '=_xldudf_PATRO_DUAL(T[[#This Row],[Size 5"]],"x")',
      '=PATRO.DUAL(T[[#This Row],[Size 5"]],"x")',
    ],
  ])("turns %s into %s", (broken, mended) => {
    expect(mendFormula(broken)).toBe(mended);
  });

  test.each(["1.0.0", "1.1.0"])(
    "takes CHAR(31), which the web lacks, out of the sheets of %s",
    (release) => {
      const stored = readFileSync(join(__dirname, `../sheets/stored/${release}.jsonl`), "utf8");
      const formulas = stored
        .trim()
        .split("\n")
        .flatMap((line) => JSON.parse(line).cells)
        .map((cell) => cell?.formula ?? cell)
        .filter((cell) => String(cell).includes("CHAR(31)"));
      expect(formulas.length).toBeGreaterThan(0);
      for (const formula of formulas)
        expect(mendFormula(formula)).toBe(formula.replaceAll("CHAR(31)", '"\u241F"'));
    },
  );

  test.each([
    "=A1&CHAR(31)",
    "=PATRO.DUAL(A1)",
    "=patro.dual(A1)",
    '="_xldudf_PATRO_DUAL(A1)"',
    "='_xldudf_PATRO_DUAL(1)'!A1",
    "=Sales[_xldudf_PATRO_DUAL(x)]",
    "=_xldudf_OTHER_DUAL(A1)",
    "=_xldudf_PATRO_UNKNOWN(A1)",
    "=my_xldudf_PATRO_DUAL(A1)",
    "='C:\\Tools.xlam'!NOT.PATRO.DUAL(A1)",
    "=_xldudf_PATRO_DUAL+1",
  ])("leaves %s alone", (formula) => {
    expect(mendFormula(formula)).toBe(formula);
  });
});

describe.each(WORKBOOKS)("repairing formulas on %s", (_, open) => {
  const BROKEN = "=_xldudf_PATRO_STD_ERROR(A1,8,8)";

  async function brokenBook() {
    const book = await open();
    await book.write("A1", [[2, BROKEN, '="_xldudf_PATRO_DUAL("', "=A1*2"]]);
    await book.write("Bob's plan!A1", [[4, null, BROKEN]]);
    await book.workbook.enter([{ cell: areaAt("E1"), content: BROKEN }]);
    return book;
  }

  test("lists them on every sheet without a change, then re-enters those and nothing else", async () => {
    const book = await brokenBook();
    const before = await everything(book);
    const repairs = await findRepairs(book.workbook);
    expect(repairs.map(({ address }) => address)).toEqual(["Sheet1!B1", "Bob's plan!C1"]);
    expect(await everything(book)).toEqual(before);

    expect(await applyRepairs(book.workbook, repairs)).toEqual({ repaired: 2, skipped: [] });
    expect([await book.value("B1"), await book.value("Bob's plan!C1")]).toEqual([1, 2]);
    const others = before.sheets["Sheet1"].contents[0].with(1, {
      formula: "=PATRO.STD_ERROR(A1,8,8)",
    });
    expect(await book.workbook.readContents(areaAt("A1:E1"))).toEqual([others]);
    expect(await findRepairs(book.workbook)).toEqual([]);
  });

  test("skips a cell that the user has changed since the list was made", async () => {
    const { workbook, write, value } = await brokenBook();
    const repairs = await findRepairs(workbook);
    await write("B1", [["mine"]]);
    expect(await applyRepairs(workbook, repairs)).toEqual({ repaired: 1, skipped: [repairs[0]] });
    expect(await value("B1")).toBe("mine");
  });
});
