import { clamp } from "../../numerics/axis";
import { normalCdf } from "../../numerics/normal";
import { risingRoot } from "../../numerics/roots";
import { sumOf } from "../../numerics/vectors";
import { bounded, NOT_NEGATIVE } from "../bounds";
import { type Diagnostic, messageOf, warning } from "../diagnostic";
import { InputError } from "../errors";
import type { Forecast } from "../forecast";
import { memoize } from "../memoize";
import { breakEvenOf } from "../solver/break-even";
import type { Curvatures, ErrorLoss, ExactSolutions, Model, Plan } from "./model";

export const MAX_MEMBERS = 20_000;

/** A sum over fewer members is cheaper to repeat than to memoize or to approximate. */
const SLOW_FROM = 64;

/** Each price test bends at effects of its own, and following every bend of a long list takes minutes. */
const KINKED_PRECISION = 1e-6;

export interface Chain extends Model {
  /** Each member follows a plan of its own. `key` names that set of plans. */
  planEach(key: string, planFor: (member: Model) => Plan): Plan;
  /** The chain's `errorLoss` when each member adds its own best shift to the planned effect. */
  errorLossWithOwnShifts(posteriorSd: number): ErrorLoss | undefined;
}

export function isChain(model: Model): model is Chain {
  return "planEach" in model;
}

/** Unlike units that share one effect and one rollout decision: the paper's sum over G_i. */
export function chain(members: readonly Model[], rolloutCost = 0): Chain {
  bounded("rolloutCost", rolloutCost, NOT_NEGATIVE);
  if (members.length === 0 || members.length > MAX_MEMBERS) {
    throw new InputError("models", `must hold 1 to 20,000 models, but it holds ${members.length}.`);
  }
  if (members.some((member) => member.sampled || isChain(member))) {
    throw new InputError("models", "cannot hold a payoff table or another chain.");
  }

  const sum = (term: (member: Model, index: number) => number): number => sumOf(members, term);
  const slow = members.length >= SLOW_FROM;
  const slowly = <T>(key: () => string, compute: () => T): T =>
    slow ? memoize(members, key(), compute) : compute();

  // Whole servers all have one shift, and so have price tests.
  const shareShift =
    members.every((member) => member.jumps) ||
    members.every(({ flatBelow }) => flatBelow !== undefined);
  const splits = members.every(
    (member) => (member.jumps || member.flatBelow !== undefined) && member.plan(0).gainBelow,
  );

  const hasKinks = members.some(({ flatBelow }) => flatBelow !== undefined);

  const planEach = (key: string, planFor: (member: Model) => Plan): Plan => {
    let plans: Plan[] | undefined;
    const total = (term: (plan: Plan) => number): number =>
      sumOf((plans ??= members.map(planFor)), term);
    const gain = (mean: number, sd: number): number =>
      total((plan) => plan.gain(mean, sd)) - rolloutCost;
    const gainBelow: Plan["gainBelow"] = (mean, sd, limit) =>
      slowly(
        () => `${key} ${mean} ${sd} ${limit}`,
        () =>
          total((plan) => plan.gainBelow!(mean, sd, limit)) -
          rolloutCost * normalCdf((limit - mean) / sd),
      );
    return {
      gainBelow: splits ? gainBelow : undefined,
      gain: (mean, sd) =>
        slowly(
          () => `${key} ${mean} ${sd}`,
          () => gain(mean, sd),
        ),
    };
  };
  const planSlope = (planned: number, mean: number, sd: number): number =>
    slowly(
      () => `slope ${planned} ${mean} ${sd}`,
      () => sum((member) => member.planSlope(planned, mean, sd)),
    );

  const losses = members.flatMap((member) => member.errorLoss ?? []);
  const exact = members.flatMap((member) => member.exact ?? []);
  const alike =
    losses.length === members.length &&
    members.every((member) => member.exact?.gain) &&
    losses.every(({ tilt }) => tilt === losses[0].tilt);
  const errorLoss = (key: string, shifts: number[]): ErrorLoss => ({
    tilt: losses[0].tilt,
    width: losses.reduce((least, { width }) => Math.min(least, width), Infinity),
    loss: (error) =>
      slowly(
        () => `${key} ${error}`,
        () => sum((_, i) => losses[i].loss(error + shifts[i])),
      ),
  });

  /** Each member's closed form, with its rollout shift restated from its own break-even. */
  const gain: ExactSolutions["gain"] = (forecast, rolloutShift, opShift) => {
    const { priorMean, spread, posteriorSd } = forecast;
    const threshold = breakEvenOf(model) - rolloutShift;
    const earned = slowly(
      () => `gain ${priorMean} ${spread} ${posteriorSd} ${threshold} ${opShift}`,
      () => sum((member, i) => exact[i].gain!(forecast, breakEvenOf(member) - threshold, opShift)),
    );
    return earned - rolloutCost * normalCdf((priorMean - threshold) / spread);
  };

  const model: Chain = {
    planEach,
    planSlope,
    slow,
    units: sum((member) => member.units),
    precision: members.reduce(
      (most, member) => Math.max(most, member.precision),
      hasKinks && members.length > 3 ? KINKED_PRECISION : 0,
    ),
    // The summed payoff of linear demand curves turns no further left than this.
    lowestEffect: members.reduce(
      (least, { lowestEffect }) => Math.min(least, lowestEffect ?? -Infinity),
      0,
    ),
    flatBelow: members.every(({ flatBelow }) => flatBelow !== undefined)
      ? members.reduce((least, { flatBelow }) => Math.min(least, flatBelow!), Infinity)
      : undefined,
    action: () => null,
    plan: (planned) => planEach(`plan ${planned}`, (member) => member.plan(planned)),
    curvatures: (effect) =>
      slowly(
        () => `bends ${effect}`,
        () => sumCurvatures(members, effect),
      ),
    warnings: (forecast) => memberWarnings(members, forecast),
    jumps: members.some((member) => member.jumps)
      ? (from, to) => [...new Set(members.flatMap((member) => member.jumps?.(from, to) ?? []))]
      : undefined,
    exact: alike ? { ...sharedShift(exact, planSlope), gain } : shareShift ? exact[0] : undefined,
    errorLoss: alike
      ? errorLoss(
          "loss",
          members.map(() => 0),
        )
      : undefined,
    errorLossWithOwnShifts: (sd) =>
      alike
        ? errorLoss(
            `own loss ${sd}`,
            exact.map((member) => member.opShift(sd)),
          )
        : undefined,
  };
  return model;
}

/** Where no member's best shift depends on the posterior mean, the chain's lies among theirs. */
function sharedShift(members: ExactSolutions[], planSlope: Model["planSlope"]): ExactSolutions {
  return {
    opShift: (sd) =>
      memoize(members, `${sd}`, () => {
        const shifts = members.map((member) => member.opShift(sd));
        const lowest = shifts.reduce((a, b) => Math.min(a, b));
        const highest = shifts.reduce((a, b) => Math.max(a, b));
        if (lowest === highest) return lowest;
        const step = highest - lowest;
        const search = { start: lowest, step, highest, lowest, tolerance: 1e-14 * step };
        return clamp(
          risingRoot((shift) => -planSlope(shift, 0, sd), search),
          lowest,
          highest,
        );
      }),
  };
}

function sumCurvatures(members: readonly Model[], effect: number): Curvatures {
  const total = { slope: 0, bend: 0, planBend: 0, skew: 0 };
  for (const member of members) {
    const { slope, bend, planBend, skew } = member.curvatures(effect);
    total.slope += slope;
    total.bend += bend;
    total.planBend += planBend;
    total.skew += skew;
  }
  return total;
}

function memberWarnings(members: readonly Model[], forecast: Forecast): Diagnostic[] {
  const each = members.map((member) => member.warnings?.(forecast) ?? []);
  const first = each.findIndex((warnings) => warnings.length > 0);
  if (first < 0) return [];
  const others = each.filter((warnings) => warnings.length > 0).length - 1;
  const rest =
    others > 0 ? ` ${others} more of the ${members.length} members have such a warning.` : "";
  const message = `Member ${first + 1} of the chain: ${messageOf(each[first])}${rest}`;
  return [warning("chain-member", message, { member: first, others })];
}
