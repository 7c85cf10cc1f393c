import type { DataRange } from "../../cells/data-range";
import {
  data,
  input,
  minus,
  over,
  plus,
  power,
  presentValue,
  step,
  times,
} from "../../formula/expression";
import type { Expression } from "../../formula/expression";
import { fieldsOf } from "../../formula/fields";
import { PERIODS } from "../inputs/horizon-specs";
import type { Scenario } from "../scenario";

/** HORIZON's arguments. One that is not in use is absent. */
export type HorizonArguments = Record<
  "periods" | "rate" | "halfLife" | "lastingShare" | "pilotLength" | "rolloutLength",
  Expression
>;

/** HORIZON's fields: what a gain, a running cost and a store's one-off cost are multiplied by. */
export type Factors = Record<"gain" | "runningCost" | "storeCost", Expression>;

export interface HorizonSteps extends HorizonArguments {
  /** `storeCost` is absent where it would be 1. */
  factors: Factors;
}

/** How the factors of a horizon with a fade or with phasing are written. */
export type HorizonFormulas = (given: HorizonArguments) => Factors;

const liveFactors: HorizonFormulas = (given) => {
  const { periods, rate, halfLife, lastingShare, pilotLength, rolloutLength } = given;
  const field = fieldsOf("HORIZON", [
    periods,
    rate,
    halfLife,
    lastingShare,
    pilotLength,
    rolloutLength,
  ]);
  return {
    gain: field("gain"),
    runningCost: field("running_cost"),
    storeCost: field("rollout_cost"),
  };
};

// One part for every scenario, so that a later decision can put another in its place.
const YEARS_IN_PERIODS = step(
  "Periods in the horizon",
  "number",
  times(input("years"), input("periodsPerYear")),
);

/** In periods: one number, or a store list's column. */
export function lengthOf(scenario: Scenario): Expression {
  const listed = listedPeriods(scenario);
  if (listed) return data(PERIODS.label, listed);
  return scenario.horizon?.inYears ? YEARS_IN_PERIODS : input("periods");
}

/** The same as a number. In a store list, the shortest of the stores' own. */
export function periodsIn(scenario: Scenario): number {
  const { inputs, horizon } = scenario;
  const listed = listedPeriods(scenario);
  if (listed) return listed.values.reduce((least, [it]) => Math.min(least, it as number), Infinity);
  return horizon?.inYears ? inputs.years.value * inputs.periodsPerYear.value : inputs.periods.value;
}

export function horizonArguments(scenario: Scenario): HorizonArguments {
  const { inputs } = scenario;
  const ofFade = (key: string): Expression => inputs.halfLife && input(key);
  const growth = power(plus(1, input("discountRate")), over(1, input("periodsPerYear")));
  return {
    periods: lengthOf(scenario),
    rate:
      inputs.discountRate &&
      step("Discount rate per period", "percent", minus(growth, 1), "Compounds to the yearly rate"),
    halfLife: ofFade("halfLife"),
    lastingShare: ofFade("lastingShare"),
    pilotLength: ofFade("pilotLength"),
    rolloutLength: inputs.rolloutLength && input("rolloutLength"),
  };
}

/** The one horizon that discounting, a fade and phasing all go through. */
export function horizonSteps(scenario: Scenario, formulas = liveFactors): HorizonSteps {
  const given = horizonArguments(scenario);
  const { periods, rate, halfLife, rolloutLength } = given;
  const factor = (label: string, value: Expression, note: string): Expression =>
    step(label, "number", value, note);
  const found = formulas(given);
  const runningCost = rolloutLength
    ? factor(
        "Periods that a store is live",
        found.runningCost,
        `On average over the waves${rate ? ", and discounted" : ""}`,
      )
    : rate
      ? factor(
          "Discounted periods",
          presentValue(rate, periods, -1),
          "What 1 at the end of each period is worth today",
        )
      : periods;
  const gain = halfLife
    ? factor(
        "Periods of the pilot's gain",
        found.gain,
        "What the horizon is worth, as the gain fades",
      )
    : runningCost;
  const storeCost =
    rate &&
    rolloutLength &&
    factor(
      "Discount on a store's one-off cost",
      found.storeCost,
      "It is paid as the store goes live",
    );
  return { ...given, factors: { gain, runningCost, storeCost } };
}

function listedPeriods({ economics }: Scenario): DataRange | undefined {
  return economics.kind === "preset" ? economics.stores?.columns.periods : undefined;
}
