import { readPreset } from "../../cells/models/preset-text";
import { brief } from "../../core/errors";
import type { Model } from "../../core/models/model";
import type { Step } from "../../formula/expression";
import type { Evaluator } from "../../functions/evaluator";
import type { Normal } from "../../numerics/normal";
import type { Calculation } from "../calculation/calculation";
import { isLogScale } from "../percent";
import { wordingOf } from "../presets";
import type { Scenario } from "../scenario";
import { beliefOf, type Analysis, type Decided } from "./results";

// An order is shown as a whole number, and INVENTORY prices the exact one.

/** Beside a wider swing in demand, in units, half a unit costs next to nothing. */
const WIDEST_SWING = 25;
/** A smaller change in the gain, as a share of it, is not told. One that turns the verdict is larger. */
const LEAST_CHANGE = 0.05;
/** No effect in logs gives an order of 0, but one gives this. */
const NO_ORDER = 1e-9;

/** What rounding each order, today's too, adds to the expected gain. Nothing where no stock is ordered. */
export async function gainFromRounding(
  { economics }: Scenario,
  analysis: Decided,
  { model, members, choice }: Calculation,
  values: Evaluator,
): Promise<number | undefined> {
  const { actionKind, scale } = wordingOf(economics);
  if (economics.kind !== "preset" || actionKind !== "whole") return undefined;
  const column = async (part: Step) => (await values.range(part)).map(([cell]) => cell);
  const chosen = choice && (await column(choice.each.rollOut));
  const shared = beliefOf(analysis);
  const [means, sds] = choice
    ? await Promise.all(choice.each.effects.map(column))
    : [[shared.mean], [shared.sd]];
  let added = 0;
  for (const [row, text] of (await column(members ?? model)).entries()) {
    const store = readPreset("model", text);
    if (!(store.values.demandSd < WIDEST_SWING) || chosen?.[row] === false) continue;
    const [mean, sd] = [means, sds].map((cells) => cells[row % cells.length] as number);
    const planned = members
      ? mean + store.model.exact!.opShift(sd)
      : Number(analysis.figures.planningEffect);
    const rounding = roundingIn(store.model, isLogScale(scale));
    added += rounding(planned, { mean, sd }) - rounding(0, { mean: 0, sd: 0 });
  }
  return added;
}

function roundingIn(model: Model, inLogs: boolean): (planned: number, belief: Normal) => number {
  const today = model.action(0) as number;
  return (planned, { mean, sd }) => {
    const order = Math.round(model.action(planned) as number);
    const giving = inLogs ? Math.log(Math.max(order, NO_ORDER) / today) : order - today;
    return model.plan(giving).gain(mean, sd) - model.plan(planned).gain(mean, sd);
  };
}

export function roundingMatters(_: Scenario, analysis: Analysis): string | undefined {
  if (analysis.kind !== "decided") return undefined;
  const { gainFromRounding: added = 0, figures } = analysis;
  const [exact, whole] = [figures.expectedGain, figures.expectedGain + added];
  if (!(Math.abs(added) > LEAST_CHANGE * Math.abs(exact))) return undefined;
  const amount = brief(Number(Math.abs(whole).toPrecision(3)));
  const turned = whole > 0 === exact > 0 ? "" : ", which turns the verdict";
  return (
    "So few units are ordered that rounding matters. The gain is that of the exact order, as an average over the stores. " +
    `With whole orders, today too, a rollout ${whole > 0 ? "gains" : "loses"} about ${amount}${turned}.`
  );
}
