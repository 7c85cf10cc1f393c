import { normalCdf } from "../../numerics/normal";
import { brief, InputError } from "../errors";
import { averageCapacity, CAPACITY, type CapacityNumbers } from "./capacity";
import { checked } from "./extent";
import type { Model } from "./model";

export interface CapacityInputs extends CapacityNumbers {
  /** With "any", the default, the number of servers is an average. With "whole" it is a count. */
  choices?: "any" | "whole";
}

/** Servers who always have work waiting. The effect is the fall in log service time. */
export function capacity(inputs: CapacityInputs): Model {
  const choices = inputs.choices ?? "any";
  if (choices === "any") return averageCapacity(inputs);
  if (choices === "whole") return wholeCapacity(inputs);
  throw new InputError("choices", `must be "any" or "whole", but it is ${choices}.`);
}

/** Beyond this many, rounding moves no gain by a millionth of the profit. */
const MOST_WHOLE_SERVERS = 1000;

/**
 * Section 7.2 with whole servers, and at least one. The gain depends on the effect only through the
 * mean of exp(effect), so the best number is the paper's rounded, and both shifts stay as they are.
 */
export function wholeCapacity(inputs: CapacityNumbers): Model {
  const { costCoefficient, units, rolloutCost, periods } = checked(inputs, CAPACITY);
  const average = averageCapacity(inputs);
  const best = average.action(0) as number;
  if (!(best <= MOST_WHOLE_SERVERS)) {
    throw new InputError(
      "choices",
      `can be "whole" for at most 1,000 servers, but the best number today is ${brief(best)}.`,
    );
  }
  const stake = units * periods * costCoefficient;
  const action = (effect: number): number => Math.max(1, Math.round(best * Math.exp(effect)));
  const today = action(0);
  /** What another number of servers would earn at today's speed, over `stake`. */
  const atToday = (servers: number): number => (servers - today) * (2 * best - servers - today);

  return {
    ...average,
    precision: 1e-9,
    action,
    plan(planned) {
      const servers = action(planned);
      const revenue = 2 * stake * best * servers;
      const unchanged = stake * atToday(servers) - rolloutCost;
      return {
        gain: (mean, sd) => revenue * Math.expm1(mean + (sd * sd) / 2) + unchanged,
        gainBelow(mean, sd, limit) {
          const z = (limit - mean) / sd;
          const speed = Math.exp(mean + (sd * sd) / 2) * normalCdf(z - sd);
          return revenue * (speed - normalCdf(z)) + unchanged * normalCdf(z);
        },
      };
    },
    effectPaying(gain) {
      const needed = (gain + rolloutCost) / stake;
      const near = Math.floor(Math.sqrt(Math.max(1, needed + today * (2 * best - today))));
      const speedUps = [near, near + 1].map((n) => (needed - atToday(n)) / (2 * best * n));
      return Math.log1p(Math.max(-1, Math.min(...speedUps)));
    },
    jumps(from, to) {
      const last = Math.min(action(to), 2 * MOST_WHOLE_SERVERS);
      // Rounded, so that a chain's stores with the same roster have the same jumps.
      const found = [];
      for (let servers = action(from); servers < last; servers++)
        found.push(Math.round(1e12 * Math.log((servers + 0.5) / best)) / 1e12);
      return found;
    },
    errorLoss: undefined,
    exact: { opShift: (sd) => (sd * sd) / 2 },
  };
}
