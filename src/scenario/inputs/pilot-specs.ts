import type { Planning } from "../scenario";
import { POSITIVE, type InputSpec } from "./input-spec";

type Spread = Pick<InputSpec, "unit"> & Partial<InputSpec>;

/** Short enough to read out in a meeting. */
export const LARGEST_SEED = 99_999;

const COST_PER_STORE = {
  key: "pilotCostPerStore",
  section: "evidence",
  label: "Pilot cost per store",
  unit: "money per store",
  quantity: "amount",
} as const;

/** What a pilot that is not run yet is sized from. */
export function pilotSpecs(spread: Spread, planning?: Planning): InputSpec[] {
  return planning ? withHistory(planning.history?.noun ?? "period") : withSpread(spread);
}

function withSpread(spread: Spread): InputSpec[] {
  return [
    {
      key: "pilotNoiseSd",
      section: "evidence",
      label: "Spread between stores",
      ...spread,
      help:
        "The standard deviation, across stores, of the figure that you will compare. If each store is held " +
        "against its own past, that is the spread of their growth, and not of their size.",
    },
    {
      ...COST_PER_STORE,
      help: "What each store in the pilot costs, treated or control.",
      ...POSITIVE,
    },
  ];
}

function withHistory(noun: string): InputSpec[] {
  return [
    {
      ...COST_PER_STORE,
      help: "Paid once for each store that gets the change. Control stores cost nothing.",
      minimum: 0,
    },
    {
      key: "pilotCostPerPeriod",
      section: "evidence",
      label: `Pilot cost per store and ${noun}`,
      unit: "money",
      quantity: "amount",
      help: `Paid in each ${noun} of the pilot, if there is any such cost.`,
      minimum: 0,
      optional: true,
    },
    {
      key: "pilotSeed",
      section: "evidence",
      label: "Seed of the draw",
      unit: "a whole number",
      help: "The same seed draws the same stores. Do not try seeds until you like the list.",
      minimum: 1,
      maximum: LARGEST_SEED,
      extra: true,
    },
  ];
}
