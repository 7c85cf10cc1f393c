import { seeded } from "./random";
import { spaced } from "./ranges";

/** Generated planning models, and what following a table of one loses against the model itself. */

const logistic = (x) => 1 / (1 + Math.exp(-x));
const softPlus = (x) => (x > 30 ? x : Math.log1p(Math.exp(x)));

/** Each draws its figures with `any(low, high)`. The effect is a share. */
export const FAMILIES = {
  "leftovers and lost sales": (any) => {
    const [demand, cost, goodwill] = [any(80, 900), any(3, 7), any(0, 3)];
    const profit = (order, t) =>
      10 * Math.min(order, demand * (1 + t)) +
      Math.max(0, order - demand * (1 + t)) -
      goodwill * Math.max(0, demand * (1 + t) - order) -
      cost * order;
    return { profit, from: any(0.5, 0.75) * demand, to: any(1.3, 1.6) * demand };
  },
  "pallets rounded up": (any) => {
    const [demand, pallet, fee] = [any(400, 600), any(20, 60), any(0.5, 2)];
    const profit = (order, t) =>
      8 * Math.min(order, demand * (1 + t)) - 3 * order - fee * pallet * Math.ceil(order / pallet);
    return { profit, from: 0.7 * demand, to: 1.35 * demand };
  },
  "a volume discount": (any) => {
    const [tier, discount] = [any(980, 1120), any(0.05, 0.3)];
    const profit = (order, t) =>
      9 * Math.min(order, 1000 * (1 + t)) - (order >= tier ? 5 - discount : 5) * order;
    return { profit, from: any(650, 750), to: any(1300, 1400) };
  },
  "two rates of overtime": (any) => {
    const [work, band] = [any(300, 900), any(0.02, 0.1)];
    const profit = (hours, t) => {
      const short = work * (1 - t) - hours;
      return 5e4 - 20 * hours - 28 * Math.max(0, short) - 15 * Math.max(0, short - band * work);
    };
    return { profit, from: 0.6 * work, to: any(1.25, 1.4) * work };
  },
  "a penalty for missing a target": (any) => {
    const [calls, penalty] = [any(200, 400), any(0.03, 0.2)];
    const profit = (capacity, t) =>
      calls * (6 * (1 + t) - (capacity < calls * (1 + t) ? penalty : 0)) - capacity;
    return { profit, from: any(0.96, 0.99) * calls, to: any(1.25, 1.4) * calls };
  },
  "a price with a stock limit": (any) => {
    const [stock, elasticity] = [any(90, 125), any(2, 4)];
    const profit = (price, t) =>
      (price - 6) * Math.min(stock, 100 * (1 + t) * (price / 10) ** -elasticity);
    return { profit, from: any(7, 8), to: any(13, 16) };
  },
  "a bonus above a sales target": (any) => {
    const [target, bonus] = [any(1.01, 1.1), any(10, 60)];
    const profit = (spend, t) => {
      const sales = 60 * (1 + t) * Math.sqrt(spend);
      return sales - spend + (sales >= 1800 * target ? bonus : 0);
    };
    return { profit, from: any(300, 500), to: any(1500, 2000) };
  },
  "whole vans": (any) => {
    const [parcels, hire] = [any(700, 2500), any(1.2, 2)];
    const profit = (vans, t) =>
      9000 - 100 * vans - 100 * hire * Math.max(0, Math.ceil((parcels * (1 - t)) / 100 - vans));
    return { profit, from: Math.floor(parcels / 150), to: Math.ceil(parcels / 70), whole: true };
  },
  "whole ovens": (any) => {
    const [demand, margin] = [any(500, 2000), any(1.5, 4)];
    const profit = (ovens, t) => margin * Math.min(100 * ovens, demand * (1 + t)) - 100 * ovens;
    return { profit, from: Math.floor(demand / 150), to: Math.ceil(demand / 70), whole: true };
  },
  "uncertain demand": (any) => {
    const [blur, cost] = [any(3, 25), any(2, 7)];
    const profit = (order, t) =>
      10 * (order - blur * softPlus((order - 200 * (1 + t)) / blur)) - cost * order;
    return { profit, from: any(90, 120), to: any(300, 330) };
  },
  "a share that falls with the price": (any) => {
    const [rival, cost] = [any(18, 24), any(6, 12)];
    const profit = (price, t) => 500 * (price - cost) * logistic((rival * (1 + t) - price) / 3);
    return { profit, from: any(10, 13), to: any(27, 32) };
  },
  "a smooth profit in whole dollars": (any) => {
    const reach = any(100, 400);
    const profit = (spend, t) => Math.round(10 * reach * (1 + t) * Math.log1p(spend / 500) - spend);
    return { profit, from: 0, to: 20 * reach };
  },
};

export const SIZES = [
  [7, 9],
  [15, 17],
  [41, 41],
];

function normalPoints(reach, count) {
  const zs = spaced(-reach, reach, count);
  const total = zs.reduce((sum, z) => sum + Math.exp((-z * z) / 2), 0);
  return zs.map((z) => ({ z, p: Math.exp((-z * z) / 2) / total }));
}
const [EFFECTS, RESULTS] = [normalPoints(4, 161), normalPoints(2.5, 20)];

/** Each family in turn with a pilot of its own, and its truth by plain sums. */
export function* planningCases(seed, rounds, families: any = FAMILIES) {
  const { uniform } = seeded(seed);
  const any = (low, high) => low + (high - low) * uniform();
  for (let round = 0; round < rounds; round++) {
    for (const family in families) {
      const { profit, from, to, whole } = families[family](any);
      const pilot = {
        priorMean: any(0, 0.05),
        priorSd: any(0.025, 0.05),
        stdError: any(0.01, 0.04),
      };
      const { priorMean, priorSd, stdError } = pilot;
      const possible = spaced(from, to, whole ? to - from + 1 : 401);
      const best = (value) => Math.max(...possible.map(value));
      const today = best((choice) => profit(choice, 0));
      const prize = best((choice) => profit(choice, priorMean + priorSd)) - today;
      const rolloutCost = Math.max(0, any(-0.2, 0.6) * prize);
      const predictiveSd = Math.hypot(priorSd, stdError);
      const gain = (choice, z) => {
        const mean = priorMean + (z * priorSd ** 2) / predictiveSd;
        const sd = (priorSd * stdError) / predictiveSd;
        let sum = 0;
        for (const effect of EFFECTS) sum += effect.p * profit(choice, mean + sd * effect.z);
        return sum - today - rolloutCost;
      };
      const overResults = (value) => RESULTS.reduce((sum, { z, p }) => sum + p * value(z), 0);
      const attainable = overResults((z) =>
        Math.max(
          0,
          best((choice) => gain(choice, z)),
        ),
      );
      if (!(attainable > 0.05 * prize && prize > 0)) continue;

      const reach = any(1.05, 1.3) * (priorMean + 4.8 * priorSd);
      const tableOf = ([rows, columns]) => {
        const step = whole ? Math.ceil((to - from) / (rows - 1)) : (to - from) / (rows - 1);
        const count = Math.floor((to - from) / step + 1e-9) + 1;
        const choices = Array.from({ length: count }, (_, row) => from + row * step);
        const effects = spaced(-reach, reach, columns);
        const profits = choices.map((choice) => effects.map((t) => profit(choice, t)));
        return {
          choices,
          effects,
          profits,
          rolloutCost,
          listed: (whole && step === 1) || undefined,
        };
      };
      /** `choose` gives the action for an estimate, or `undefined` not to roll out. */
      const shareLost = (choose) => {
        const earned = overResults((z) => {
          const action = choose(priorMean + z * predictiveSd);
          return action === undefined ? 0 : gain(whole ? Math.round(action) : action, z);
        });
        return 1 - earned / attainable;
      };
      yield { family, pilot, tableOf, shareLost };
    }
  }
}
