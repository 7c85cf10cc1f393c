import { NoAnswerError, payoffTable } from "../../src/core";
import { warningsFor } from "../../src/core/check";
import { Decision } from "../../src/core/decision";
import { Forecast } from "../../src/core/forecast";
import { planningCases, SIZES } from "../support/planning-models";

// PATRO_TABLE_ROUNDS=20 draws more models, and prints the figures of docs/accuracy.md.
const ROUNDS = Number(process.env.PATRO_TABLE_ROUNDS ?? 5);
const results: { family: string; rows: number; lost: number; warned: boolean }[] = [];

beforeAll(() => {
  for (const { family, pilot, tableOf, shareLost } of planningCases(2027, ROUNDS)) {
    for (const size of SIZES) {
      const [model, forecast] = [payoffTable(tableOf(size)), Forecast.of(pilot)];
      const warned = warningsFor(model, forecast).some(({ code }) => code === "coarse-table");
      try {
        const lost = shareLost((estimate) => {
          const { verdict } = new Decision(model, forecast, estimate);
          return verdict.rollOut ? verdict.action : undefined;
        });
        results.push({ family, rows: size[0], lost, warned });
      } catch (thrown) {
        // A table that is refused loses nothing in silence.
        if (!(thrown instanceof NoAnswerError)) throw thrown;
      }
    }
  }
}, 600_000);

const bad = () => results.filter(({ lost }) => lost > 0.1);
const good = () => results.filter(({ lost }) => lost < 0.02);
const warned = (some) => some.filter((each) => each.warned).length;
const medianLoss = (family, rows) => {
  const some = results.filter((each) => each.family === family && each.rows === rows);
  return some.map(({ lost }) => lost).sort((a, b) => a - b)[some.length >> 1];
};

afterAll(() => {
  if (!process.env.PATRO_TABLE_ROUNDS) return;
  const lines = [...new Set(results.map(({ family }) => family))].map((family) =>
    [family, ...SIZES.map(([rows]) => `${(100 * medianLoss(family, rows)).toFixed(1)}%`)].join(
      " | ",
    ),
  );
  const counts = [bad(), good()].map((some) => `${warned(some)} of ${some.length}`);
  console.log(
    [...lines, `Of ${results.length}, warned of: ${counts[0]} bad, ${counts[1]} good`].join("\n"),
  );
});

test("nearly every table that loses over a tenth of the attainable gain is warned of", () => {
  expect(bad().length).toBeGreaterThan(30);
  expect(warned(bad())).toBeGreaterThanOrEqual(0.95 * bad().length);
});

test("at most a quarter of those that lose under 2% are warned of", () => {
  expect(good().length).toBeGreaterThan(60);
  expect(warned(good())).toBeLessThanOrEqual(0.25 * good().length);
});

test.each(["leftovers and lost sales", "whole ovens"])(
  "even 7 rows of %s lose little",
  (family) => {
    expect(medianLoss(family, 7)).toBeLessThan(0.02);
  },
);
