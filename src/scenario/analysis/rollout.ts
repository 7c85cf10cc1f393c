import { horizon } from "../../core/horizon";
import { sumOf } from "../../numerics/vectors";
import { periodsIn } from "../calculation/horizon";
import { storeCount, storeListOf } from "../inputs/checks";
import type { Scenario } from "../scenario";
import type { Decided } from "./results";

/** A rollout as its business case needs it: to all the stores, or to some of them. */
export interface Rollout {
  stores: number;
  /** Which they are, where they are a list's or only some. */
  about?: string;
  /** Paid once, at the start. */
  rolloutCost: number;
  /** For the average store: once as it goes live, and in each period. */
  storeCost: number;
  runningCost: number;
  /** Over the horizon and after every cost. A model may have no answer for the last two. */
  gains: Cases<number>;
}

export type Cases<Value> = { expected: Value; low?: Value; high?: Value };

/** To the chosen stores. Where there is no choice, or none is chosen, to every store. */
export function wholeRollout(scenario: Scenario, { figures, choice }: Decided): Rollout {
  const list = storeListOf(scenario);
  const chosen = choice?.stores ? choice.ranked.filter(({ rollOut }) => rollOut) : undefined;
  const stores = chosen?.length ?? (list ? storeCount(list) : scenario.inputs.stores.value);
  const average = (key: string): number => {
    const column = list?.columns[key]?.values;
    if (!column) return scenario.inputs[key]?.value ?? 0;
    return (
      sumOf(chosen?.map(({ row }) => column[row]) ?? column, ([cell]) => cell as number) / stores
    );
  };
  const known = (cell: unknown): number | undefined =>
    typeof cell === "number" ? cell : undefined;
  return {
    stores,
    about:
      list &&
      (stores < storeCount(list)
        ? `chosen from the ${storeCount(list)} of the list`
        : "all the stores of the list"),
    rolloutCost: average("rolloutCost") * (list?.columns.rolloutCost ? stores : 1),
    storeCost: average("storeCost"),
    runningCost: average("runningCost"),
    gains:
      choice && !chosen
        ? { expected: choice.gainOfAll }
        : {
            expected: figures.expectedGain,
            low: known(figures.gainLow),
            high: known(figures.gainHigh),
          },
  };
}

export const NO_STORE_PAYS = "No set of stores within reach repays its costs";

/** Whether the stores were judged one by one, and none was chosen. */
export function choseNone({ choice }: Decided): boolean {
  return choice?.stores === 0;
}

/** What one store earns in one period at the pilot's strength, if the whole rollout gains `gain`. */
export function gainPerPeriod(scenario: Scenario, rollout: Rollout, gain: number): number {
  const { discountRate, periodsPerYear, halfLife, lastingShare, pilotLength, rolloutLength } =
    scenario.inputs;
  const factors = horizon({
    periods: periodsIn(scenario),
    discountRate: discountRate && (1 + discountRate.value) ** (1 / periodsPerYear.value) - 1,
    rolloutLength: rolloutLength?.value,
    ...(halfLife && {
      halfLife: halfLife.value,
      lastingShare: lastingShare.value,
      pilotLength: pilotLength.value,
    }),
  });
  const { stores, rolloutCost, storeCost, runningCost } = rollout;
  const costs = storeCost * factors.rolloutCost + runningCost * factors.runningCost;
  return ((gain + rolloutCost) / stores + costs) / factors.gain;
}
