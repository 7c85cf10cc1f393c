import { Evaluator } from "../../src/functions/evaluator";
import { widened } from "../../src/scenario/calculation/widened";
import { formulaText } from "../../src/sheets/layout/formula-text";
import { expectClose } from "../support/calls";
import { Book, inBothEngines } from "./support/book";

// Degrees of freedom, and SciPy's t.ppf(0.95, df) / norm.ppf(0.95).
const FACTORS = [
  [0.5, 25.008912293988466],
  [1, 3.838488368339969],
  [1.458, 2.3183398974485923],
  [17.5, 1.0558700714631932],
  [999, 1.0009281789279283],
  [16018.9, 1.0000578341687671],
  [1000000.0, 1.000000926386727],
  [10000000.0, 1.0000000926385952],
  [1000000000.0, 1.000000000926386],
];

inBothEngines((engine) => {
  test("a sheet and the pane widen a standard error alike, at any degrees of freedom", async () => {
    const book = new Book();
    const sheet = book.data(
      "Widened",
      FACTORS.map(([df]) => [
        { formula: `=${formulaText(widened(2, df), { placeOf: () => undefined })}` },
      ]),
    );
    await book.calculate(engine);
    for (const [row, [df, factor]] of FACTORS.entries()) {
      expectClose(sheet.values[row][0], 2 * factor, df > 1e6 ? 1e-6 : 1e-7);
      const [[inPane]] = await new Evaluator({}).range(widened(2, df));
      expectClose(inPane as number, 2 * factor, 1e-7);
    }
  });
});
