import { pilotStdError } from "../../src/core";
import { call, expectClose, failure, value } from "../support/calls";
import { seeded } from "../support/random";
import { column, spaced } from "../support/ranges";
import { asBlock, asList, storeHistories } from "../support/store-histories";

const history = storeHistories(2, 24, 24);
const rangesOf = ([outcomes, , ids, periods]) => [outcomes, ids, periods];
const block = rangesOf(asBlock(history, 0) as any);

test("sizes against lengths give a grid that falls up to half the stores", async () => {
  const grid = await call("PILOT_STD_ERROR", ...block, column(spaced(1, 12, 12)), [[2, 8]]);
  for (const j of [0, 1]) {
    const errors = grid.map((row) => row[j]);
    expect(errors).toEqual([...errors].sort((a, b) => b - a));
  }
  expect(await value("PILOT_STD_ERROR", ...rangesOf(asList(history, 0) as any), 3, 8)).toBe(
    grid[2][1],
  );
  expect(pilotStdError(history, { nTreated: 3, length: 8 })).toBe(grid[2][1]);
});

test("independent weeks follow the square-root law, and wandering stores gain nothing from length", () => {
  const { normal } = seeded(4);
  const stores = (step, noise) =>
    Array.from({ length: 200 }, () => {
      let level = 1000;
      return Array.from({ length: 40 }, () => (level += normal(0, step)) + normal(0, noise));
    });
  const [steady, wandering] = [stores(0, 50), stores(20, 0)];
  const error = (rows, length) => pilotStdError(rows, { nTreated: 10, length }, "difference");
  // The dummy pilots have about 28 weeks before them.
  for (const length of [1, 9])
    expectClose(
      error(steady, length),
      50 * Math.sqrt((1 / length + 1 / 28) * (1 / 10 + 1 / 190)),
      0.08,
    );
  expect(error(wandering, 9)).toBeGreaterThan(error(wandering, 1));
});

test("a pilot that the history cannot judge is refused", async () => {
  expect(await failure("PILOT_STD_ERROR", ...block, 3, 13)).toMatch(/length is 13.*at most 12/);
  expect(await failure("PILOT_STD_ERROR", ...block, 24, 4)).toMatch(
    /n_treated must leave a control/,
  );
  expect(await failure("PILOT_STD_ERROR", ...block, 2.5, 4)).toMatch(/n_treated must be a whole/);
});
