import { step, type Expression, type Formula, type Step } from "../../formula/expression";
import { excel } from "../../formula/excel";
import type { ExtentSteps } from "../calculation/extent";

/** A preset's exact solutions, as labelled steps. docs/method.md derives them. */
export interface ClosedForm {
  breakEven: Step;
  action(effect: Expression): Expression;
  /** Today's action, where that is not the best for an effect of 0. A plan may keep it, and gain nothing. */
  today?: Expression;
  /** The gain from planning for one effect when another is true. */
  payoff(planned: Expression, effect: Expression): Expression;
  /** The effect at which a plan's gain is 0. Absent where the gain can rise and then fall. */
  repaying?(planned: Expression): Expression;
  /** With the effect still unsure by `sd`. `when` ends the labels of the steps that this needs. */
  unsureBy(sd: Expression, when: string): Unsure;
  /** The expected gain of rolling out exactly when it pays, with the right plan. */
  gainWithForesight(cases: Cases): Expression;
  /** Where it is known in advance. Otherwise the sizes of the shifts tell. */
  interaction?: Expression;
  /** What the model needs beyond its inputs' own bounds. */
  checks?: { label: string; holds: Expression; message: string }[];
  /** The highest chance, today or after the change, of a quantity below zero. */
  chanceOfNegative?(priorMean: Expression, priorSd: Expression): Expression;
  /** That quantity, to start a sentence with, if it is not just demand. */
  mayBeNegative?: string;
  /** Today's demand, where the effect adds units to it. */
  demandInUnits?: Expression;
}

export interface Unsure {
  operationalShift: Expression;
  rolloutShift: Expression;
  rolloutShiftAlone: Expression;
  /** Of rolling out with the best plan, when the effect is expected to be `mean`. */
  gain(mean: Expression): Expression;
  /** Each rule's expected gain, before the pilot. */
  plugIn(cases: Cases): Expression;
  patro(cases: Cases): Expression;
  /** It plans for the raw estimate, which is `overshoot` × z above the best estimate. */
  significance(cases: Cases, overshoot: Expression): Expression;
}

/**
 * The cases in which a rule rolls out. Before the pilot, the best estimate that it will give is
 * `mean` + `spread` × z for a standard normal z, and the rule rolls out when z is above `cutoff`.
 */
export interface Cases {
  rule: string;
  mean: Expression;
  spread: Expression;
  cutoff: Step;
  chance: Step;
  /** The normal density at the cutoff, which is also the mean of z over these cases × `chance`. */
  density: Step;
}

export function storePeriods({ units, periods }: ExtentSteps): Step {
  const value = excel`${units}*${periods}`;
  return step("Store-periods", "number", value, "Stores times the periods that count");
}

export function inAllStores(
  label: string,
  value: Expression,
  quantity: Step["quantity"] = "money",
): Step {
  return step(label, quantity, value, "In all stores, over the horizon");
}

/** What an effect that is unsure by `sd` adds to the log of a mean that grows with it. */
export function halfVariance(sd: Expression, when: string, of: string): Step {
  const note = `What an unsure effect adds to the log of mean ${of}`;
  return step(`Half the variance ${when}`, "number", excel`${sd}^2/2`, note);
}

export function breakEvenStep(value: Expression): Step {
  return step("Break-even effect", "effect", value, "If certain, it would just repay the rollout");
}

export function casesAbove(
  rule: string,
  { mean, spread }: Pick<Cases, "mean" | "spread">,
  cutoffValue: Expression,
): Cases {
  const note = "It rolls out above this many standard deviations";
  const cutoff = step(`${rule}: cutoff`, "number", cutoffValue, note);
  return {
    rule,
    mean,
    spread,
    cutoff,
    chance: step(`${rule}: chance of a rollout`, "share", below(excel`-${cutoff}`)),
    density: step(`${rule}: density at the cutoff`, "number", density(cutoff)),
  };
}

/** The mean of EXP(`level` + `slope` × z), counting 0 where the rule does not roll out. */
export function meanGrowth({ cutoff }: Cases, level: Expression, slope: Expression): Formula {
  return excel`EXP(${level}+${slope}^2/2)*${below(excel`${slope}-${cutoff}`)}`;
}

export function below(z: Expression): Formula {
  return excel`NORM.S.DIST(${z},TRUE)`;
}

export function density(z: Expression): Formula {
  return excel`NORM.S.DIST(${z},FALSE)`;
}
