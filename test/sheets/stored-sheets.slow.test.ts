import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { areaAt } from "../support/cell-notation";
import { Book } from "./support/book";

const FOLDER = join(__dirname, "stored");

/** Results that were wrong when they were stored. The stored files are never edited. */
const CORRECTIONS = {
  "1.0.0.jsonl": [
    {
      // Bell and McCaffrey's degrees of freedom, from NumPy, in place of the units less three.
      sheet: "Earlier period and history",
      cell: "B32",
      right: 2.5379133173117108,
      // The verdict's figures, the posterior, and the chart's table.
      moves: [
        ...["B7", "B8", "B9", "B11", "B13", "B36", "B37", "B65", "B66", "B67"],
        ...Array.from({ length: 13 }, (_, i) =>
          [..."BCD"].map((letter) => letter + (97 + i)),
        ).flat(),
      ],
    },
  ],
};

const rowsIn = (file: string) =>
  readFileSync(join(FOLDER, file), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The cells whose results today are not the stored ones. */
async function changedIn(rows: any[]) {
  const names = [...new Set(rows.map(({ sheet }) => sheet))];
  const book = new Book();
  for (const name of names) {
    const own = rows.filter(({ sheet }) => sheet === name);
    const width = Math.max(...own.map(({ cells }) => cells.length));
    book.data(
      name,
      own.map(({ cells }) => Array.from({ length: width }, (_, index) => cells[index] ?? null)),
    );
  }
  await book.calculate();

  const results = rows.flatMap(({ sheet, results }) =>
    Object.entries<any>(results).map(([address, wanted]) => {
      const [[found]] = book.sheets[names.indexOf(sheet)].cells(areaAt(address));
      return { sheet, address, wanted, found };
    }),
  );
  // A payoff table is solved numerically, and a later solver may settle on other last digits.
  const holds = ({ wanted, found }) =>
    wanted === found ||
    (typeof found === "number" &&
      Math.abs(found - wanted) <= 1e-6 * Math.max(Math.abs(wanted), 1e-2));
  expect(results.length).toBeGreaterThan(400);
  return results.filter((result) => !holds(result));
}

describe.each(readdirSync(FOLDER).filter((file) => file.endsWith(".jsonl")))("%s", (file) => {
  const corrections = CORRECTIONS[file] ?? [];

  test("the stored sheets give their results, but for the cells that a correction moves", async () => {
    const changed = await changedIn(rowsIn(file));
    const found = Object.fromEntries(
      changed.map((each) => [`${each.sheet}!${each.address}`, each.found]),
    );
    const expected = corrections.flatMap(({ sheet, cell, right, moves }) => [
      [`${sheet}!${cell}`, expect.closeTo(right, 9)],
      ...moves.map((address) => [`${sheet}!${address}`, expect.any(Number)]),
    ]);
    expect(found).toEqual(Object.fromEntries(expected));
  });

  test("with each corrected cell's old result typed in, nothing moves", async () => {
    const rows = rowsIn(file);
    for (const { sheet, cell } of corrections) {
      const row = rows.find((each) => each.sheet === sheet && cell in each.results);
      row.cells[areaAt(cell).column] = row.results[cell];
    }
    expect(await changedIn(rows)).toEqual([]);
  });
});
