import { callFunction } from "../../src/functions/call";
import { modelOf } from "../../src/sampling/purpose";
import { sampleModel } from "../../src/sampling/sample";
import { faultsOf } from "../../src/scenario/analysis/gain-check";
import { FAMILIES as PLANNING_MODELS } from "../support/planning-models";
import { spaced } from "../support/ranges";
import { FAKE_MODEL, fakeWorkbook } from "./fake-workbook";

/** To the models of the tests of coarse tables, these add steps of a case, and a list. */
export const FAMILIES = {
  ...PLANNING_MODELS,
  "cases of 12 with a discount looked up": (any) => {
    const [demand, cut] = [any(300, 700), any(0.1, 0.3)];
    const profit = (order, t) =>
      6 * Math.min(order, demand * (1 + t)) - (3 - cut * Math.floor(order / 144)) * order;
    return { profit, from: 120, to: 1008, whole: true, step: 12 };
  },
  "a price with deliveries rounded up": (any) => {
    const [load, fee] = [any(30, 120), any(1, 3)];
    const profit = (price, t) => {
      const sold = 500 * (1 + t) * (price / 12) ** -2.5;
      return (price - 6) * sold - fee * load * Math.ceil(sold / load);
    };
    return { profit, from: 9, to: 20 };
  },
  "named formats": (any) => {
    const demand = any(380, 460);
    const formats = { Kiosk: [400, 100], Corner: [450, 170], Aisle: [600, 290] };
    const profit = (name, t) => 4 * Math.min(formats[name][0], demand * (1 + t)) - formats[name][1];
    return { profit, choices: Object.keys(formats) };
  },
};

/** An average over a normal score, by plain sums. */
function averager(reach: number, count: number) {
  const scores = spaced(-reach, reach, count);
  const weights = scores.map((z) => Math.exp((-z * z) / 2));
  const total = weights.reduce((sum, weight) => sum + weight);
  return (value) => scores.reduce((sum, z, i) => sum + weights[i] * value(z), 0) / total;
}
const [finely, roughly, overResults] = [averager(5, 4001), averager(4.5, 151), averager(2.5, 7)];

/** Draws a model and a pilot's result, samples the model, and holds the answer to brute force. */
export async function sampledTruth(family, { uniform }) {
  const any = (low, high) => low + (high - low) * uniform();
  const { profit, from, to, whole, step = 1, choices } = family(any);
  const among = (count) => choices ?? spaced(from, to, whole ? (to - from) / step + 1 : count);
  const [prior, stdError] = [{ mean: any(0, 0.05), sd: any(0.025, 0.05) }, any(0.01, 0.04)];
  const predictiveSd = Math.hypot(prior.sd, stdError);
  const score = any(-1.25, 2.25);
  const estimate = prior.mean + score * predictiveSd;

  const today = Math.max(...among(24001).map((choice) => profit(choice, 0)));
  const prize = Math.max(...among(301).map((it) => profit(it, prior.mean + prior.sd))) - today;
  const cost = Math.max(0, any(-0.2, 0.6) * prize);
  const gain = (choice, z, average) => {
    const mean = prior.mean + (z * prior.sd ** 2) / predictiveSd;
    const sd = (prior.sd * stdError) / predictiveSd;
    return average((error) => profit(choice, mean + sd * error)) - today - cost;
  };
  const attainable = overResults((z) =>
    Math.max(0, ...among(121).map((it) => gain(it, z, roughly))),
  );
  const { workbook, counts } = fakeWorkbook(profit, choices?.[0] ?? from + 2 * step);
  const decisions: any = choices
    ? { kind: "listed", choices }
    : { kind: whole ? "whole" : "any", step, window: [from, to] };
  const purpose = { prior, result: { estimate, stdError }, cost };
  const sample = await sampleModel(
    workbook,
    FAKE_MODEL,
    { effects: [-0.2, 0.3], decisions },
    purpose,
  );
  // At the edge of a step, one of the sampled decisions may beat the whole even grid.
  const rivals = [...among(1201), ...sample.grid.slice(1).map(([choice]) => choice)]
    .map((choice) => [choice, gain(choice, score, roughly)])
    .sort((one, other) => other[1] - one[1]);
  const bestGain = Math.max(...rivals.slice(0, 25).map(([choice]) => gain(choice, score, finely)));

  const setting = [await modelOf(sample, cost), prior.mean, prior.sd, stdError, estimate];
  const fields = [["roll_out", "action", "expected_gain"]];
  const [[rollOut, action, promised]]: any = await callFunction("DECIDE", [...setting, fields]);
  const earned = rollOut ? gain(action, score, finely) : 0;
  const faults = faultsOf(sample.check!, promised + cost, { gain: bestGain, attainable });
  return {
    attainable,
    bestGain,
    lost: Math.max(0, bestGain) - earned,
    off: Math.abs(promised - (rollOut ? earned : bestGain)),
    confirmed: !Object.values(faults).includes(true),
    trials: counts.trials,
  };
}
