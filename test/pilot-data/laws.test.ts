import fc from "fast-check";
import { magnitude } from "../functions/arbitraries";
import { expectClose, table } from "../support/calls";
import { seeded } from "../support/random";

const SEEDED = { seed: 31, numRuns: 150 };

/** Rows of outcome, group, store and earlier outcome, in whole cents, with up to three weeks a store. */
const pilot = fc.tuple(fc.integer(), fc.integer({ min: 6, max: 14 })).map(([seed, stores]) => {
  const { normal, uniform } = seeded(seed);
  const cents = (amount) => Math.round(100 * amount) / 100;
  return Array.from({ length: stores }, (_, store) => {
    const size = normal(5000, 600);
    const weeks = 1 + Math.floor(3 * uniform());
    return Array.from({ length: weeks }, () => [
      cents(normal(size, 99)),
      store % 2 ? "Test" : "Control",
      store,
      cents(normal(size, 99)),
    ]);
  }).flat();
});
const scale = fc.constantFrom("difference", "reduction", "log", "log_reduction", "relative");

function estimated(rows: any[][], before: boolean, scaleName: string, treated = "Test") {
  const [outcomes, groups, ids, earlier] = [0, 1, 2, 3].map((i) => rows.map((row) => [row[i]]));
  return table(
    "ESTIMATE_BY_GROUP",
    outcomes,
    groups,
    undefined,
    treated,
    undefined,
    ids,
    before ? earlier : undefined,
    scaleName,
  );
}

function expectScaled(got, want, estimateBy: number, errorBy: number) {
  expectClose(got.estimate, estimateBy * want.estimate, 1e-9, 1e-9 * got.std_error);
  expectClose(got.std_error, errorBy * want.std_error, 1e-9);
  expectClose(got.df, want.df, 1e-9);
  expectClose(got.p_value, want.p_value, 1e-6);
}

const inOutcomes = (rows, change) =>
  rows.map(([outcome, group, id, earlier]) => [change(outcome), group, id, change(earlier)]);

test("the order of the rows does not matter", () =>
  fc.assert(
    fc.asyncProperty(pilot, fc.boolean(), scale, fc.integer(), async (rows, before, name, seed) => {
      const { uniform } = seeded(seed);
      const shuffled = rows
        .map((row) => ({ row, order: uniform() }))
        .sort((a, b) => a.order - b.order);
      expectScaled(
        await estimated(
          shuffled.map(({ row }) => row),
          before,
          name,
        ),
        await estimated(rows, before, name),
        1,
        1,
      );
    }),
    SEEDED,
  ));

test("swapping the arms turns the estimate's sign and nothing else", () =>
  fc.assert(
    fc.asyncProperty(
      pilot,
      fc.boolean(),
      scale.filter((name) => name !== "relative"),
      async (rows, before, name) => {
        expectScaled(
          await estimated(rows, before, name, "Control"),
          await estimated(rows, before, name),
          -1,
          1,
        );
      },
    ),
    SEEDED,
  ));

test("changing units scales a difference, and leaves a log or a share as it is", () =>
  fc.assert(
    fc.asyncProperty(
      pilot,
      fc.boolean(),
      scale,
      magnitude(1e-9, 1e9),
      async (rows, before, name, rate) => {
        const by = ["difference", "reduction"].includes(name) ? rate : 1;
        expectScaled(
          await estimated(
            inOutcomes(rows, (each) => each * rate),
            before,
            name,
          ),
          await estimated(rows, before, name),
          by,
          by,
        );
      },
    ),
    SEEDED,
  ));

test("numbers stored as text in any locale give exactly the numbers' result", () => {
  const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "pt-BR");
  const style = fc.constantFrom<any>(
    { minimumFractionDigits: 2 },
    { style: "currency", currency: "EUR", currencySign: "accounting" },
  );
  return fc.assert(
    fc.asyncProperty(
      pilot,
      fc.boolean(),
      locale,
      style,
      fc.constantFrom(1, -1),
      async (drawn, before, where, how, sign) => {
        const rows = inOutcomes(drawn, (each) => sign * each);
        const typed = inOutcomes(rows, (each) => each.toLocaleString(where, how));
        expect(await estimated(typed, before, "difference")).toEqual(
          await estimated(rows, before, "difference"),
        );
      },
    ),
    SEEDED,
  );
});
