import type { Normal } from "../../numerics/normal";
import { ANY_NUMBER, bounded, NOT_NEGATIVE, POSITIVE } from "../bounds";
import { CORRELATION, DEFAULT_CORRELATION, Options } from "../choices/options";
import { RolloutList, type RolloutTerms, type StoreVerdict } from "../choices/rollout-list";
import { pooledEffects, type SegmentResult } from "../choices/segments";
import { Decision } from "../decision";
import { InputError } from "../errors";
import { Forecast, type Pilot } from "../forecast";
import { type Action, type Model, payoff } from "../models/model";
import { answer, checkedModel } from "./guards";

export interface OptionResult extends Pilot {
  model: Model;
  estimate: number;
}

export interface BestOption {
  /** The winner's index, or `null` for no change. */
  best: number | null;
  options: { expectedGain: number; chanceOfLoss: number; chanceBest: number; action: Action }[];
  /** The chance that no option earns anything. */
  chanceNoChangeBest: number;
}

export interface Store {
  model: Model;
  effectMean: number;
  effectSd: number;
  /** What it takes of the budget. By default its model's rollout cost. */
  outlay?: number;
}

export interface Rollout {
  /** In the order given. */
  verdicts: StoreVerdict[];
  /** How many are chosen. */
  stores: number;
  /** Net of the shared cost. */
  totalGain: number;
  totalOutlay: number;
  /** Of the total, with every store's effect at the same percentile. */
  chanceOfLoss: number;
  gainLow: number;
  gainHigh: number;
}

/** The best of several options that were tried against one control. */
export function bestOption(
  options: readonly OptionResult[],
  correlation = DEFAULT_CORRELATION,
): BestOption {
  const decisions = eachOf("options", options, (option) => {
    const estimate = bounded("estimate", option.estimate, ANY_NUMBER);
    return new Decision(checkedModel(option.model), Forecast.of(option), estimate);
  });
  const all = new Options(decisions, bounded("correlation", correlation, CORRELATION));
  return answer(() => ({
    best: all.best,
    options: decisions.map(({ verdict, risk, action }, i) => ({
      expectedGain: verdict.expectedGain,
      chanceOfLoss: risk.chanceOfLoss,
      chanceBest: all.chanceBest[i],
      action,
    })),
    chanceNoChangeBest: all.chanceBest[decisions.length],
  }));
}

/** Each segment's effect, pooled with the others. One that had no pilot store is given as `null`. */
export function segmentEffects(
  segments: readonly (SegmentResult | null)[],
  prior: Omit<Pilot, "stdError">,
): Normal[] {
  bounded("priorMean", prior.priorMean, ANY_NUMBER);
  bounded("priorSd", prior.priorSd, POSITIVE);
  const results = eachOf("segments", segments, (segment) =>
    segment === null
      ? null
      : {
          estimate: bounded("estimate", segment?.estimate, ANY_NUMBER),
          stdError: bounded("stdError", segment.stdError, POSITIVE),
        },
  );
  return answer(() => pooledEffects(prior, results));
}

/** The stores with the highest total gain whose outlays fit the budget, to within 1%. */
export function rolloutList(stores: readonly Store[], terms: RolloutTerms = {}): Rollout {
  if (terms.sharedCost !== undefined) bounded("sharedCost", terms.sharedCost, NOT_NEGATIVE);
  if (terms.budget !== undefined) bounded("budget", terms.budget, NOT_NEGATIVE);
  const candidates = eachOf("stores", stores, ({ model, effectMean, effectSd, outlay }) => ({
    model: checkedModel(model),
    effect: {
      mean: bounded("effectMean", effectMean, ANY_NUMBER),
      sd: bounded("effectSd", effectSd, POSITIVE),
    },
    // With no effect and today's action, all that is left of the payoff is the rollout cost.
    outlay: bounded("outlay", outlay ?? Math.max(0, -payoff(model, 0, 0)), NOT_NEGATIVE),
  }));
  return answer(() => {
    const { verdicts, stores, totalGain, totalOutlay, chanceOfLoss, gainLow, gainHigh } =
      new RolloutList(candidates, terms);
    return { verdicts, stores, totalGain, totalOutlay, chanceOfLoss, gainLow, gainHigh };
  });
}

/** Checks each item, and names the one at fault. */
function eachOf<Item, Checked>(
  argument: string,
  items: readonly Item[],
  check: (item: Item) => Checked,
): Checked[] {
  if (!(items?.length > 0)) throw new InputError(argument, "must be an array of one or more.");
  return Array.from(items, (item, i) => {
    try {
      return check(item);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      throw new InputError(`${argument}[${i}].${thrown.argument}`, thrown.problem);
    }
  });
}
