import { Adjustments, type Shifts } from "../adjustments";
import { ANY_NUMBER, bounded, POSITIVE, PROBABILITY } from "../bounds";
import { Comparison, DEFAULT_ALPHA, type Rule, RULES, ShiftRegret } from "../comparison";
import { Decision } from "../decision";
import { Forecast, type Pilot } from "../forecast";
import { bestAction, gainFrom } from "../known-effect";
import { chain as chainOf } from "../models/chain";
import type { Action, Label, LabelledModel, Model } from "../models/model";
import type { Regret } from "../policy-regret";
import { answer, checkedModel, orNull } from "./guards";

export interface PilotResult extends Pilot {
  estimate: number;
  /** Give it when the standard error was itself estimated from a small pilot. */
  df?: number;
}

/** An action is `null` where it varies by unit. The other nulls mean that no such value exists. */
export interface DecisionSummary {
  rollOut: boolean;
  /** Today's, when not rolling out. */
  action: number | null;
  currentAction: number | null;
  /** If rolled out, net of the rollout cost. */
  expectedGain: number;
  posteriorMean: number;
  posteriorSd: number;
  planningEffect: number;
  rolloutEffect: number | null;
  breakEven: number | null;
  chanceAboveBreakEven: number | null;
  /** The estimate at which the verdict turns. */
  requiredEstimate: number | null;
  /** If rolled out: the chance that the gain is negative, and its 5th and 95th percentiles. */
  chanceOfLoss: number | null;
  gainLow: number | null;
  gainHigh: number | null;
  /** What knowing the effect would add, and so the most that further testing can be worth. */
  valueOfCertainty: number | null;
  warnings: string[];
}

export interface Summary<Choice> extends Omit<DecisionSummary, "action" | "currentAction"> {
  action: Choice;
  currentAction: Choice;
}

export interface RuleRegret extends Regret {
  /** The share of plug-in's regret that the rule saves; `null` if plug-in has none. */
  improvement: number | null;
}

/** Unlike units that share one effect, measured in one unit, and one rollout decision. */
export function chain(members: readonly Model[], rolloutCost = 0): Model {
  return chainOf(Array.from(members, checkedModel), rolloutCost);
}

/** The best decision if the effect were known; `null` for a chain. */
export function action<Choice extends Label>(model: LabelledModel<Choice>, effect: number): Choice;
export function action(model: Model, effect: number): number | null;
export function action(model: Model, effect: number): Action {
  return answer(() => bestAction(checkedModel(model), bounded("effect", effect, ANY_NUMBER)));
}

/** The gain over the status quo, net of the rollout cost. */
export function payoff(model: Model, plannedEffect: number, trueEffect: number): number {
  const planned = bounded("plannedEffect", plannedEffect, ANY_NUMBER);
  return answer(() =>
    gainFrom(checkedModel(model), planned, bounded("trueEffect", trueEffect, ANY_NUMBER)),
  );
}

/** PATRO's two shifts, chosen together. */
export function dual(model: Model, pilot: Pilot): Shifts {
  return answer(() => {
    const { rolloutShift, opShift } = adjustmentsOf(model, pilot);
    return { rolloutShift: rolloutShift + 0, opShift: opShift + 0 };
  });
}

export function decide<Choice extends Label>(
  model: LabelledModel<Choice>,
  result: PilotResult,
): Summary<Choice>;
export function decide(model: Model, result: PilotResult): DecisionSummary;
export function decide(model: Model, result: PilotResult): Summary<Action> {
  return answer(() => {
    const decision = new Decision(
      checkedModel(model),
      Forecast.of(result),
      ...checkedResult(result),
    );
    const { verdict, risk } = decision;
    return {
      rollOut: verdict.rollOut,
      action: decision.action,
      currentAction: decision.currentAction,
      expectedGain: verdict.expectedGain,
      posteriorMean: verdict.posteriorMean,
      posteriorSd: verdict.posteriorSd,
      planningEffect: verdict.planningEffect,
      rolloutEffect: orNull(() => verdict.rolloutEffect),
      breakEven: orNull(() => verdict.breakEven),
      chanceAboveBreakEven: orNull(() => verdict.chanceAboveBreakEven),
      requiredEstimate: orNull(() => verdict.requiredEstimate),
      chanceOfLoss: orNull(() => risk.chanceOfLoss),
      gainLow: orNull(() => risk.gainLow),
      gainHigh: orNull(() => risk.gainHigh),
      valueOfCertainty: orNull(() => risk.valueOfCertainty),
      warnings: decision.warnings.map(({ message }) => message),
    };
  });
}

/** What any pair of shifts is expected to lose against knowing the effect. */
export function regret(model: Model, pilot: Pilot, shifts: Shifts): Regret {
  const rolloutShift = bounded("rolloutShift", shifts.rolloutShift, ANY_NUMBER);
  const opShift = bounded("opShift", shifts.opShift, ANY_NUMBER);
  return answer(() => partsOf(new ShiftRegret(adjustmentsOf(model, pilot), rolloutShift, opShift)));
}

/** Each rule's regret. `alpha` is the significance rule's two-sided level. */
export function compare(
  model: Model,
  pilot: Pilot,
  alpha = DEFAULT_ALPHA,
): Record<Rule, RuleRegret> {
  const comparison = answer(
    () => new Comparison(adjustmentsOf(model, pilot), bounded("alpha", alpha, PROBABILITY)),
  );
  const rowOf = (rule: Rule): RuleRegret =>
    answer(() => ({
      ...partsOf(comparison.of(rule)),
      improvement: orNull(() => comparison.improvement(rule)),
    }));
  return Object.fromEntries(RULES.map((rule) => [rule, rowOf(rule)])) as Record<Rule, RuleRegret>;
}

export function checkedResult({
  estimate,
  df,
}: PilotResult): [estimate: number, df: number | undefined] {
  return [
    bounded("estimate", estimate, ANY_NUMBER),
    df === undefined ? undefined : bounded("df", df, POSITIVE),
  ];
}

function adjustmentsOf(model: Model, pilot: Pilot): Adjustments {
  return new Adjustments(checkedModel(model), Forecast.of(pilot));
}

function partsOf({
  regret,
  type1,
  type2,
  operational,
  expectedGain,
  rolloutChance,
}: Regret): Regret {
  return { regret, type1, type2, operational, expectedGain, rolloutChance };
}
