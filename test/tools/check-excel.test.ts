import { CellError } from "../../src/cells/cell";
import { checkExcel } from "../../src/tools/check-excel/check-excel";
import { WORKBOOKS } from "../support/office-host/both-workbooks";
import { headlessWorkbook } from "../support/univer";

jest.mock("../../src/workbook/pause", () => ({ pause: async () => {} }));

// The real sizes would take seconds. These give ranges of 10, 40, 100 and 200 cells.
jest.mock("../../src/scenario/calculation/payload", () => ({ MOST_BYTES: 2000 }));

const titlesOf = (checks, outcome: string) =>
  checks.filter((check) => check.outcome === outcome).map(({ title }) => title);

/** Checks a workbook whose results pass through `alter` on their way back. */
function checkAltered(alter: (cell: any, read: number) => unknown) {
  const { workbook } = headlessWorkbook();
  let reads = 0;
  const read = async (area) => {
    reads++;
    return (await workbook.read(area)).map((row) => row.map((cell) => alter(cell, reads)));
  };
  return checkExcel({ ...workbook, read } as any);
}

describe("Check this Excel", () => {
  test.each(WORKBOOKS)(
    "passes on %s, with a report that holds nothing of the user's",
    async (_, open) => {
      const { workbook, write } = await open();
      await write("Secret!A1", [["confidential"]]);
      const { sheet, passed, checks, report } = await checkExcel(workbook);
      expect({ sheet, passed }).toEqual({ sheet: "PATRO check", passed: true });
      // Univer calculates for both, and has no references like A1#.
      expect(titlesOf(checks, "note")).toEqual(["A spill can be an argument"]);
      expect(report).toMatch(/^PATRO check of (Excel 16\.0\.\d+\.\d+ \(PC\)|PATRO sandbox)/);
      expect(report).toContain(`Passed: ${checks.length - 1}. Failed: 0. Notes: 1.`);
      expect(report).not.toMatch(/secret|confidential/i);
    },
  );

  test("waits for cells that are busy", async () => {
    const busy = new CellError("#BUSY!");
    expect((await checkAltered((cell, read) => (read < 4 ? busy : cell))).passed).toBe(true);
  });

  test("fails a wrong number, and says what it expected", async () => {
    const { passed, report } = await checkAltered((cell) => (cell === 110 ? 100 : cell));
    expect(passed).toBe(false);
    expect(report).toContain(
      "\n\nFAIL  A model passes from cell to cell: Expected 110, but got 100.",
    );
  });

  test("explains an Excel that passes blanks as 0", async () => {
    const { report } = await checkAltered((cell) => (cell === 3 ? 4 : cell));
    expect(report).toMatch(/NOTE {2}A blank among data is left out: .* passes blank cells as 0/);
  });

  test("finds the largest range that arrives, and says when a live sheet may need more", async () => {
    const upTo = async (most: number) =>
      (
        await checkAltered((cell) =>
          [100, 200].includes(cell) && cell > most ? new CellError("#CALC!") : cell,
        )
      ).checks.at(-1);
    expect(await upTo(100)).toMatchObject({
      outcome: "pass",
      detail: expect.stringMatching(/^100 cells .* arrived. 200 cells .* did not arrive.$/),
    });
    expect(await upTo(40)).toMatchObject({
      outcome: "note",
      detail: expect.stringMatching(/^40 cells .* 100 cells .* plain Excel formulas/),
    });
  });

  test.each(["#NAME?", "#BUSY!"])("fails every check when every cell stays %s", async (code) => {
    const { checks } = await checkAltered(() => new CellError(code));
    expect(titlesOf(checks, "fail")).toHaveLength(checks.length);
  });
});
