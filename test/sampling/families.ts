// Planning models with kinks, steps and lists, and their truth by brute force.
import { callFunction } from "../../src/functions/call";
import { sampleModel } from "../../src/sampling/sample";
import { faultsOf } from "../../src/scenario/analysis/gain-check";
import { spaced } from "../support/ranges";
import { fakeWorkbook, FAKE_MODEL } from "./fake-workbook";

const demand = (price, effect) => Math.max(0, 1000 * (1 + effect) - 40 * price);
const multiples = (from, to, step = 1) => spaced(from, to, (to - from) / step + 1);
const quantity = (from, to) => ({ kind: { kind: "any" }, possible: spaced(from, to, 1201) });
const counted = (from, to, step = 1) => ({
  kind: { kind: "whole", step },
  possible: multiples(from, to, step),
});

/** Each draws a profit(decision, effect), with the effect as a share, and today's decision. */
export const FAMILIES = {
  "an order with MIN": (
    { pick },
    size = pick(100, 400, 1000),
    cost = pick(1.5, 2.4, 3.5, 4.5),
  ) => ({
    profit: (q, t) => 6 * Math.min(q, size * (1 + t)) - cost * q,
    today: size,
    ...quantity(0.7 * size, 1.45 * size),
  }),
  "staff with overtime": ({ pick, whole }, hours = whole(240, 1200), rate = pick(25, 30, 40)) => ({
    profit: (n, t) => 40000 - 800 * n - rate * Math.max(0, hours * (1 - t) - 40 * n),
    today: Math.round(hours / 40),
    ...counted(1, 45),
  }),
  "staff with temps by ROUNDUP": (
    { pick, whole },
    hours = whole(240, 1200),
    temp = pick(1000, 1600),
  ) => ({
    profit: (n, t) => 40000 - 800 * n - temp * Math.max(0, Math.ceil((hours * (1 - t)) / 40) - n),
    today: Math.ceil(hours / 40),
    ...counted(1, 45),
  }),
  "a price under a cap on sales": ({ whole }, cap = whole(380, 480)) => ({
    profit: (p, t) => (p - 5) * Math.min(cap, demand(p, t)),
    today: 15,
    ...quantity(10, 22),
  }),
  "a price with whole lorries": ({ pick }, load = pick(50, 100, 200), fare = pick(1, 2, 3)) => ({
    profit: (p, t) => (p - 5) * demand(p, t) - fare * load * Math.ceil(demand(p, t) / load),
    today: 15,
    ...quantity(10, 22),
  }),
  "a price with a rebate tier": (
    { pick, whole },
    tier = 10 * whole(40, 48),
    rebate = pick(0.3, 0.5, 1),
  ) => ({
    profit: (p, t) => (p - 5 + (demand(p, t) >= tier ? rebate : 0)) * demand(p, t),
    today: 15,
    ...quantity(10, 22),
  }),
  "a smooth price": ({ pick }, cost = pick(3, 5, 7)) => ({
    profit: (p, t) => (p - cost) * demand(p, t),
    today: 15,
    ...quantity(10, 22),
  }),
  advertising: ({ pick }, reach = pick(40, 60, 80)) => ({
    profit: (spend, t) => reach * (1 + t) * Math.sqrt(spend) - spend,
    today: 900,
    ...quantity(100, 3100),
  }),
  "cases of 12, with a discount looked up": (
    { pick, whole },
    size = whole(300, 700),
    cut = pick(0.1, 0.3),
  ) => ({
    profit: (q, t) => 6 * Math.min(q, size * (1 + t)) - (3 - cut * Math.floor(q / 144)) * q,
    today: 12 * Math.round(size / 12),
    ...counted(120, 1200, 12),
    window: [120, 1200],
  }),
  "a whole order in the thousands": ({ whole }, size = whole(2000, 9000)) => ({
    profit: (q, t) => 6 * Math.min(q, size * (1 + t)) + Math.max(0, q - size * (1 + t)) - 3 * q,
    today: size,
    ...counted(size - 400, size + 1600, 1),
  }),
  "named formats with capacities": ({ whole }, size = whole(380, 460)) => {
    const formats = { Kiosk: [400, 100], Corner: [450, 170], Aisle: [600, 290] };
    const choices = Object.keys(formats);
    return {
      profit: (name, t) => 4 * Math.min(formats[name][0], size * (1 + t)) - formats[name][1],
      today: "Corner",
      kind: { kind: "listed", choices },
      possible: choices,
    };
  },
};

function normal(reach, count) {
  const scores = spaced(-reach, reach, count);
  const total = scores.reduce((sum, z) => sum + Math.exp((-z * z) / 2), 0);
  return scores.map((z) => ({ z, chance: Math.exp((-z * z) / 2) / total }));
}
const [FINE, COARSE, PILOTS] = [normal(5, 4001), normal(4.5, 151), normal(2.5, 7)];

/** Draws a model and a pilot of the family, samples it, and holds the answer to the truth. */
export async function trial(family, { uniform }) {
  const pick = (...options) => options[Math.floor(uniform() * options.length)];
  const whole = (from, to) => from + Math.floor(uniform() * (to - from + 1));
  const { profit, today, kind, possible, window } = family({ pick, whole });
  const prior = { mean: pick(0, 0.02, 0.05), sd: pick(0.03, 0.05) };
  const stdError = pick(0.01, 0.02, 0.04);
  const weight = prior.sd ** 2 / (prior.sd ** 2 + stdError ** 2);
  const meanAt = (z) => prior.mean + prior.sd * Math.sqrt(weight) * z;
  const mean = meanAt(3.5 * uniform() - 1.25);
  const estimate = prior.mean + (mean - prior.mean) / weight;

  const bestAt = (t, among = possible) => Math.max(...among.map((u) => profit(u, t)));
  const base = bestAt(
    0,
    kind.kind === "any" ? spaced(possible[0], possible.at(-1), 24001) : possible,
  );
  const cost = Math.max(0, Math.round(pick(0, 0.3, 0.6) * (bestAt(prior.mean + prior.sd) - base)));
  const gain = (u, m, nodes) =>
    nodes.reduce(
      (sum, { z, chance }) => sum + chance * profit(u, m + stdError * Math.sqrt(weight) * z),
      0,
    ) -
    base -
    cost;
  const every = (count) => possible.filter((_, i) => i % Math.ceil(possible.length / count) === 0);
  const attainable = PILOTS.reduce(
    (sum, { z, chance }) =>
      sum + chance * Math.max(0, ...every(130).map((u) => gain(u, meanAt(z), COARSE))),
    0,
  );
  const rivals = possible.map((u) => [u, gain(u, mean, COARSE)]).sort((a, b) => b[1] - a[1]);
  const bestGain = Math.max(...rivals.slice(0, 25).map(([u]) => gain(u, mean, FINE)));

  const { workbook, counts } = fakeWorkbook(profit, today);
  const what = window ? { effects: [-0.1, 0.1], decisions: { ...kind, window } } : kind;
  const sample = await sampleModel(workbook, FAKE_MODEL, what, {
    prior,
    result: { estimate, stdError },
    cost,
  });
  const model = await callFunction("PAYOFF_TABLE", [
    sample.grid,
    1,
    cost,
    1,
    sample.listed ? "listed" : "any",
  ]);
  const fields = [["roll_out", "action", "expected_gain", "note"]];
  const [[rollOut, action, promised, note]] = await callFunction("DECIDE", [
    model,
    prior.mean,
    prior.sd,
    stdError,
    estimate,
    fields,
  ]);
  const stake = Math.max(attainable, Math.abs(bestGain));
  return {
    sample,
    counts,
    note,
    stake,
    stakes: { gain: bestGain, attainable },
    attainable,
    faults: faultsOf(sample.check!, Number(promised) + cost, { gain: bestGain, attainable }),
    lost: Math.max(0, bestGain) - (rollOut ? gain(action, mean, FINE) : 0),
    off: Math.abs(Number(promised) - (rollOut ? gain(action, mean, FINE) : bestGain)),
  };
}
