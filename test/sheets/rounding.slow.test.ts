import { numfmt } from "@univerjs/core";
import { holds } from "../../src/cells/area";
import { numbersFor } from "../../src/decision/numbers";
import { PRESETS } from "../../src/scenario/presets";
import { PLAIN_TERMS, termsOf } from "../../src/scenario/terms";
import { inWords } from "../../src/sheets/layout/shown";
import { formulaText } from "../../src/sheets/layout/formula-text";
import { Book, inBothEngines } from "./support/book";

const ENGLISH = { decimalSeparator: ".", groupSeparator: "," };
const inPane = (terms, value, quantity) =>
  numbersFor(ENGLISH, terms).show(value, quantity).replace("−", "-");

const FIGURES = [
  ["percent", 0.027_81, "2.78%"],
  ["percent", -0.004_417, "-0.442%"],
  ["percent", 0.222_4, "22.2%"],
  ["percent", 0.02, "2%"],
  ["percent", 0, "0%"],
  ["money", 331_274, "331,000"],
  ["money", -7_594_000, "-7,590,000"],
  ["money", 12.345, "12.3"],
  ["chance", 0.0036, "under 1%"],
] as const;

test.each(FIGURES)("the pane words the %s %s as %s", (quantity, value, words) => {
  expect(inPane(PLAIN_TERMS, value, quantity)).toBe(words);
});

inBothEngines((engine) => {
  test("a sheet's sentence words a figure as the pane does", async () => {
    const rows = FIGURES.map(([quantity, value]) => {
      const decimals = { money: Math.abs(value) < 1000 ? 2 : -2 };
      const words = inWords(value, quantity, { terms: PLAIN_TERMS, decimals });
      return [{ formula: `=""&${formulaText(words, { placeOf: () => undefined })}` }];
    });
    const book = new Book();
    const sheet = book.data("Words", rows);
    await book.calculate(engine);
    expect(sheet.values.flat()).toEqual(FIGURES.map(([, , words]) => words));
  });
});

test.each(["salesLift", "priceTest"])("the cells of %s have the pane's digits", async (preset) => {
  const scenario = PRESETS[preset].example;
  const book = new Book();
  const sheet = await book.decision(scenario, "live");
  await book.calculate();
  const inCell = (key) => {
    const holdsIt = ({ at, numberFormat }) => numberFormat && holds(at, sheet.place(key));
    return numfmt.format(sheet.plan.formats.findLast(holdsIt).numberFormat, sheet.value(key));
  };
  const { posteriorMean, expectedGain } = sheet.analysis.figures;
  // A cell keeps one decimal even if it is 0, since its value may change.
  expect(inCell("posterior_mean").replace(".0%", "%")).toBe(
    inPane(termsOf(scenario), posteriorMean, "effect"),
  );
  // No format rounds to the left of the point, so a cell shows whole units.
  expect(inCell("expected_gain")).toBe(Math.round(expectedGain).toLocaleString("en-US"));
});
