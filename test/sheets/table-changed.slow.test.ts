import { CellError } from "../../src/cells/cell";
import { ingredients, isStep } from "../../src/formula/expression";
import { newRecord } from "../../src/decision/record/records";
import { proposePilot } from "../../src/decision/tables/pilot-choice";
import { tableChangedWarnings } from "../../src/sheets/forms/table-changed";
import { formulaText } from "../../src/sheets/layout/formula-text";
import { contentOfCell } from "../../src/sheets/layout/sheet-builder";
import { composeWith } from "../decision/stored-entries";
import { readingOf, tableFrom } from "../decision/tables";
import { pilotCells } from "../pilot-data/pilots";
import { Book, inBothEngines } from "./support/book";

const awkward = (odd: unknown) => [
  ["Store", "Trial?", "Sales"],
  ...[
    "Łódź",
    "北京",
    'O\'Neil "2"',
    "🏠 Home",
    "A name of many more than twelve letters",
    " York ",
  ].map((name, i) => [name, i % 2 === 0, i === 3 ? odd : 1e9 / (i + 3)]),
];

inBothEngines((calculate) => {
  test("a sheet that follows none of a table is silent while it is as it was, and warns of one changed cell", async () => {
    const tables = [
      ...(await Promise.all(
        ["weekly_rows", "weeks_across", "stores_across", "staggered", "pairs", "summary"].map(
          pilotCells,
        ),
      )),
      ...["£1,200", null, new CellError("#N/A")].map(awkward),
    ];
    const book = new Book();
    const formulas = tables.map((cells, index) =>
      [false, true].map((isChanged) => {
        const sheet = `Data ${index} ${isChanged}`;
        const reading = readingOf(cells);
        reading.area.sheet = sheet;
        const pilot = { ...proposePilot(tableFrom(cells)), anchor: "data", endedInBlank: true };
        const draft = { ...newRecord().draft, evidence: "data", pilot };
        const { scenario } = composeWith("salesLift", draft, { data: reading });

        const now = cells.map((row) => row.map(contentOfCell));
        const { area } = scenario.tables[0].used.find(
          ({ values }) => typeof values[1]?.[0] === "number",
        );
        if (isChanged) now[area.row + 1][area.column] += 1;
        book.data(sheet, now);
        const [{ message }] = tableChangedWarnings(scenario);
        return ingredients([message])
          .filter(isStep)
          .map((test) => ({ formula: `=${formulaText(test, { placeOf: () => undefined })}` }));
      }),
    );
    const results = book.data("Results", [[null]]);
    results.plan.blocks = formulas.flat().map((tests, row) => ({ row, column: 0, cells: [tests] }));
    await book.calculate(calculate);
    expect(results.values.map((row) => row.includes(1))).toEqual(
      tables.flatMap(() => [false, true]),
    );
  });
});
