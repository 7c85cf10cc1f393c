import { estimateLift, pilotStdError } from "../../src/core";
import { solveFunction } from "../../src/functions/call";
import { expectClose, failure, value } from "../support/calls";
import { seeded } from "../support/random";
import { asBlock, lifted, storeHistories } from "../support/store-histories";

const [PILOTS, LIFT] = [600, 0.05];
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const rms = (values) => Math.sqrt(mean(values.map((each) => each ** 2)));

function simulated(treated, control, options, count = PILOTS) {
  const { before = 26, during = 8, gaps = 0, spread = 0, staggered = false } = options;
  const { normal, uniform } = seeded(treated + control);
  const gapped = (rows) => rows.map((row) => row.map((each) => (uniform() < gaps ? null : each)));
  return Array.from({ length: count }, (_, seed) => {
    const stores = storeHistories(seed, treated + control, before + during);
    const start = Array.from({ length: treated }, (_, i) => before - (staggered ? 3 * (i % 3) : 0));
    const lifts = start.map(() => normal(LIFT, spread));
    return {
      treated: gapped(lifted(stores.slice(0, treated), lifts, start)),
      control: gapped(stores.slice(treated)),
      start,
    };
  });
}

test.each([
  [1, 30, {}],
  [2, 30, {}],
  [3, 30, {}],
  [10, 30, {}],
  [3, 5, {}],
  [5, 8, { before: 4, during: 4 }],
  [3, 20, { before: 1 }],
  [1, 1, {}],
  [3, 3, { before: 10 }],
  [3, 30, { gaps: 0.2 }],
  [2, 2, { gaps: 0.15 }],
  [10, 30, { staggered: true }],
  [2, 30, { spread: 0.025 }],
  [3, 30, { spread: 0.025 }],
  [10, 30, { spread: 0.025 }],
  [10, 30, { spread: 0.1 }],
])(
  "with %i pilot stores, %i controls and %j, the interval is honest",
  (treated, control, options) => {
    const results = simulated(treated, control, options).map((pilot) => estimateLift(pilot));
    const errors = results.map(({ estimate }) => estimate - LIFT);
    const covered = mean(results.map(({ lower, upper }) => Number(lower < LIFT && LIFT < upper)));
    expect(covered).toBeGreaterThanOrEqual(0.92);
    // Nor is it far wider than the errors call for, or off to one side.
    expect(mean(results.map(({ stdError }) => stdError))).toBeLessThan(1.25 * rms(errors));
    expect(Math.abs(mean(errors))).toBeLessThan(0.15 * rms(errors));
  },
);

test.each([
  [1, 30],
  [3, 12],
  [10, 30],
  [1, 1],
])(
  "a clean pilot of %i stores and %i controls seldom draws a warning",
  async (treated, control) => {
    let warned = 0;
    for (const pilot of simulated(treated, control, {}, 300)) {
      const ranges = asBlock([...pilot.treated, ...pilot.control], treated);
      const notes: any = await (
        await solveFunction("ESTIMATE_LIFT", [...ranges, 27])
      ).diagnostics();
      warned += Number(notes.some(({ severity }) => severity === "warning"));
    }
    expect(warned / 300).toBeLessThan(0.05);
  },
);

test.each([
  [1, 39, 4],
  [10, 30, 4],
  [10, 30, 13],
  [36, 4, 8],
  [1, 2, 8],
])(
  "the error planned for %i stores against %i over %i weeks is that then made",
  (nTreated, control, length) => {
    const pilots = simulated(nTreated, control, { before: 40, during: length }, 400);
    const made = rms(pilots.map((pilot) => estimateLift(pilot).estimate - LIFT));
    const planned = pilots.slice(0, 15).map(({ treated, control }) => {
      const history = [...treated, ...control].map((row) => row.slice(0, 40));
      return pilotStdError(history, { nTreated, length });
    });
    expect(rms(planned) / made).toBeGreaterThan(0.8);
    expect(rms(planned) / made).toBeLessThan(1.25);
  },
);

test.each([
  ["weeks that are independent", { drift: 0 }],
  ["stores that do little but drift", { drift: 0.03, noise: 0.02 }],
])("error_decay says how much a longer pilot helps, with %s", async (_, kind) => {
  const [BEFORE, TREATED] = [104, 6];
  const chains = Array.from({ length: 400 }, (_, seed) => storeHistories(seed, 20, 112, kind));
  const upTo = (chain, length) => chain.map((row) => row.slice(0, BEFORE + length));
  const errorOver = (length) =>
    rms(
      chains.map((chain) => {
        const rows = upTo(chain, length);
        const arms = { treated: rows.slice(0, TREATED), control: rows.slice(TREATED) };
        return estimateLift({ ...arms, start: BEFORE }).estimate;
      }),
    );
  const decays = chains
    .slice(0, 15)
    .map((chain) =>
      value(
        "ESTIMATE_LIFT",
        ...asBlock(upTo(chain, 4), TREATED),
        [[BEFORE + 1]],
        [["error_decay"]],
      ),
    );
  const forecast = 2 ** -mean(await Promise.all(decays));
  // A longer pilot can be the worse one, but its first weeks could still be used alone.
  expectClose(forecast, Math.min(1, errorOver(8) / errorOver(4)), 0.1);
});

test("error_decay needs a past of twice the pilot's length", async () => {
  const block = asBlock(storeHistories(1, 12, 20), 3);
  expect(await failure("ESTIMATE_LIFT", ...block, [[13]], [["error_decay"]])).toMatch(
    /too few to judge a longer pilot/,
  );
});
