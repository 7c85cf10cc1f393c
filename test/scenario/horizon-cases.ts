import { handWorkedLift, withInputs } from "./scenarios";

/** Every term of the horizon in use at once. */
export const TERMS = {
  ...{ storeCost: 900, runningCost: 12, discountRate: 0.09, periodsPerYear: 52 },
  ...{ rolloutLength: 6, halfLife: 11, lastingShare: 0.35, pilotLength: 8 },
  rolloutCost: 60_000,
};

export const everyTerm = {
  ...withInputs(handWorkedLift, { ...TERMS, years: 2.5 }),
  horizon: { inYears: true },
};

/** A rollout's cash in each period, from a walk over every wave. `gain` is a store's in the pilot. */
export function cashFlows(gain: number, stores: number, periods: number, terms = TERMS): number[] {
  const { lastingShare, halfLife, pilotLength, rolloutLength: waves } = terms;
  const strength = (age: number) => lastingShare + (1 - lastingShare) * 0.5 ** (age / halfLife);
  let measured = 0;
  for (let age = 0; age < pilotLength; age++) measured += strength(age) / pilotLength;
  const cash = Array(periods + 1).fill(0);
  cash[0] = -terms.rolloutCost;
  for (let wave = 0; wave < waves; wave++) {
    cash[wave] -= (terms.storeCost * stores) / waves;
    for (let age = 0; wave + age < periods; age++)
      cash[wave + age + 1] +=
        (((gain * strength(age)) / measured - terms.runningCost) * stores) / waves;
  }
  return cash;
}

export const presentValue = (cash: number[], { discountRate, periodsPerYear } = TERMS) =>
  cash.reduce(
    (sum, each, period) => sum + each / (1 + discountRate) ** (period / periodsPerYear),
    0,
  );
