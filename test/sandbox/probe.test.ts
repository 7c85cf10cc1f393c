import { ICommandService } from "@univerjs/core";
import { SetFormulaCalculationStartMutation } from "@univerjs/engine-formula";
import { addName } from "../../src/sandbox/workbook/anchors";
import { areaAt } from "../support/cell-notation";
import { headlessWorkbook } from "../support/univer";

const TRIALS = [
  [1, 10],
  [3, 20],
  [2, 30],
  [0, 40],
  [1, 50],
];

test.each([
  ["a chain of formulas", { B1: "=A1*A2", B2: "=MIN(B1,55)+1" }, [11, 56, 56, 1, 51], true],
  [
    "another sheet and a name",
    { "Costs!B1": "=Price*2", B2: "=Costs!B1+A1" },
    [21, 43, 62, 80, 101],
    true,
  ],
  ["a lookup", { B2: "=VLOOKUP(A2,D1:E3,2,TRUE)" }, [5, 5, 7, 7, 9], true],
  [
    "sums over the inputs",
    { B2: '=SUMIF(A1:A2,">2")+COUNTIF(A1:A2,1)' },
    [11, 23, 30, 40, 51],
    true,
  ],
  [
    "an error",
    { B2: "=A2/(A1-3)" },
    [-5, { code: "#DIV/0!", message: "" }, -30, -40 / 3, -25],
    true,
  ],
  ["a spill that grows", { G1: "=SEQUENCE(A1+1)", B2: "=SUM(G1:G9)" }, [3, 10, 6, 1, 3], false],
  [
    "a moving reference",
    { C1: "=A2+1", C2: "=A2+2", B2: "=OFFSET(C1,MOD(A1,2),0)" },
    [12, 22, 31, 41, 52],
    false,
  ],
  ["a PATRO function", { B2: "=PATRO.STD_ERROR(A2,2,2)" }, [10, 20, 30, 40, 50], false],
])("trials on %s give the model's results", async (_, cells, expected, replayed) => {
  const { workbook, write, read, spreadsheet } = headlessWorkbook();
  await write("A1", [[1], [10]]);
  await write("D1", [
    [0, 5],
    [25, 7],
    [45, 9],
  ]);
  addName(spreadsheet, "Price", areaAt("A2"));
  for (const [address, formula] of Object.entries(cells)) await write(address, [[formula]]);
  let calculations = 0;
  spreadsheet.injector.get(ICommandService).onCommandExecuted(({ id }) => {
    if (id === SetFormulaCalculationStartMutation.id) calculations++;
  });

  expect(await workbook.probe([areaAt("A1"), areaAt("A2")], TRIALS, areaAt("B2"))).toEqual(
    expected,
  );
  expect(calculations < TRIALS.length).toBe(replayed);
  expect([await read("A1:A2"), await read("B2")]).toEqual([[[1], [50]], [[expected[4]]]]);
});
