import { type Bound, bounded, FRACTION, NOT_NEGATIVE, POSITIVE } from "./bounds";
import { brief, InputError } from "./errors";

export interface HorizonInputs {
  periods: number;
  /** For one period. */
  discountRate?: number;
  /** The periods in which the part of the gain that fades is halved. Without it nothing fades. */
  halfLife?: number;
  /** The share of the first period's gain that never fades. */
  lastingShare?: number;
  /** The periods over which the pilot measured the gain. */
  pilotLength?: number;
  /** The units go live in this many equal waves, one at the start of each period. */
  rolloutLength?: number;
}

/** What to multiply by, to get a present value over the horizon. */
export interface Horizon {
  /** For one period of the pilot's gain. */
  gain: number;
  /** For one period's running cost, which does not fade. */
  runningCost: number;
  /** For the one-off costs that are paid as units go live. */
  rolloutCost: number;
}

export const HORIZON_BOUNDS = {
  periods: POSITIVE,
  discountRate: { ...FRACTION, wording: "a rate for one period from 0 to 1, such as 0.2%" },
  halfLife: NOT_NEGATIVE,
  lastingShare: { ...FRACTION, wording: "a share from 0 to 1, such as 40%" },
  pilotLength: { wording: "a number of 1 or more", holds: (value) => value >= 1 },
  rolloutLength: {
    wording: "a whole number from 1 to 10,000",
    holds: (value) => Number.isInteger(value) && value >= 1 && value <= 10_000,
  },
} satisfies Record<keyof HorizonInputs, Bound>;

/** The horizon's worth in periods, for a gain that may fade and a rollout that may take time. */
export function horizon(inputs: HorizonInputs): Horizon {
  const read = (key: keyof HorizonInputs, fallback = NaN): number =>
    bounded(key, inputs[key] ?? fallback, HORIZON_BOUNDS[key]);
  const periods = read("periods");
  const discount = Math.log1p(read("discountRate", 0));
  const halfLife = read("halfLife", 0);
  const lastingShare = read("lastingShare", 0);
  const pilotLength = read("pilotLength", 1);
  const waves = read("rolloutLength", 1);
  if (waves > Math.ceil(periods)) {
    const problem = `must be no more than periods, which is ${brief(periods)}, but it is ${waves}.`;
    throw new InputError("rolloutLength", problem);
  }

  const fade = halfLife > 0 ? Math.LN2 / halfLife : 0;
  const faded = (rate: number, length: number): number =>
    lastingShare * decayingSum(rate, length) +
    (1 - lastingShare) * decayingSum(rate + fade, length);
  let [gain, runningCost] = [0, 0];
  for (let wave = 0; wave < waves; wave++) {
    // Gains and running costs count at the end of each period.
    const firstPeriod = Math.exp(-discount * (wave + 1));
    gain += firstPeriod * faded(discount, periods - wave);
    runningCost += firstPeriod * decayingSum(discount, periods - wave);
  }
  const measured = faded(0, pilotLength) / pilotLength;
  return {
    gain: gain / waves / measured,
    runningCost: runningCost / waves,
    rolloutCost: decayingSum(discount, waves) / waves,
  };
}

/** The sum of exp(-rate × age) over the first `length` ages from 0, continued to any length. */
function decayingSum(rate: number, length: number): number {
  return rate === 0 ? length : Math.expm1(-rate * length) / Math.expm1(-rate);
}
