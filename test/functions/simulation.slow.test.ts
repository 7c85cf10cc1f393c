import { call, rules, table, value } from "../support/calls";
import { seeded } from "../support/random";
import { column } from "../support/ranges";

const times = <T>(count: number, draw: () => T) => Array.from({ length: count }, draw);
const mean = (values: number[]) => values.reduce((sum, each) => sum + each, 0) / values.length;

test("whole simulated pilots lose what COMPARE says that they will", async () => {
  const { normal } = seeded(11);
  const [margin, under, over, demand, noise, cost] = [10, 5, 25, 10, 1, 2];
  const model = await call("INVENTORY", margin, under, over, demand, noise, 1, cost);
  const setting = [model, 0.1, 1, Math.sqrt(2 / 5)];
  const profit = (order, sold) =>
    margin * sold - under * Math.max(sold - order, 0) - over * Math.max(order - sold, 0);
  // The 1/6 quantile of the normal distribution, from a table.
  const bestOrder = (effect) => demand + effect - 0.96742157 * noise;

  const effects = times(200_000, () => normal(0.1, 1));
  const estimates = effects.map(
    (effect) =>
      mean(times(5, () => normal(demand + effect, noise))) -
      mean(times(5, () => normal(demand, noise))),
  );
  const decided = await call("DECIDE", ...setting, column(estimates), [["roll_out", "action"]]);
  const policies = {
    patro: (i) => decided[i],
    significance: (i) => [estimates[i] > 1.959964 * Math.sqrt(2 / 5), bestOrder(estimates[i])],
  };

  const computed = await rules(...setting);
  for (const [rule, policy] of Object.entries(policies)) {
    const losses = effects.map((effect, i) => {
      const luck = normal(0, noise);
      const earned = ([rollOut, order]) =>
        rollOut
          ? profit(order, demand + effect + luck) - cost
          : profit(bestOrder(0), demand + luck);
      return earned([margin * effect > cost, bestOrder(effect)]) - earned(policy(i));
    });
    const average = mean(losses);
    const error = Math.sqrt(mean(losses.map((loss) => (loss - average) ** 2)) / losses.length);
    expect(error).toBeLessThan(0.01 * average);
    expect(Math.abs(computed[rule].regret - average)).toBeLessThan(3.5 * error);
  }
});

test.each([false, true])(
  "with 5 stores an arm, the 95%% interval covers about 95%% (before: %s)",
  async (withBefore) => {
    const { normal } = seeded(12);
    const groups = column([1, 1, 1, 1, 1, 0, 0, 0, 0, 0]);
    const covered: number[] = [];
    for (let pilot = 0; pilot < 4000; pilot++) {
      const sizes = times(10, () => normal(100, 20));
      // The true effect is 0, so the interval holds it exactly when p is above 0.05.
      const outcomes = sizes.map((size) => size + normal(0, 5));
      const before = withBefore ? column(sizes.map((size) => size + normal(0, 5))) : undefined;
      const pValue = await value(
        "ESTIMATE_BY_GROUP",
        column(outcomes),
        groups,
        "p_value",
        undefined,
        undefined,
        undefined,
        before,
      );
      covered.push(Number(pValue > 0.05));
    }
    // The simulation's own standard error is 0.0035.
    expect(Math.abs(mean(covered) - 0.95)).toBeLessThan(0.015);
  },
);

test.each([0.3, 1, 5])(
  "from five past experiments, PRIOR's 90%% range holds the next effect (true spread %s)",
  async (spread) => {
    const { normal, uniform } = seeded(13);
    const held: number[] = [];
    for (let firm = 0; firm < 800; firm++) {
      const errors = times(5, () => 0.5 + uniform());
      const prior = await table(
        "PRIOR",
        column(errors.map((error) => normal(normal(2, spread), error))),
        column(errors),
      );
      held.push(Number(Math.abs(normal(2, spread) - prior.prior_mean) < 1.645 * prior.prior_sd));
    }
    expect(mean(held)).toBeGreaterThan(0.89);
  },
);
