import type { Scenario } from "../scenario";
import { POSITIVE, type InputSpec, type Ordering } from "./input-spec";

export const PERIODS: InputSpec = {
  key: "periods",
  section: "rollout",
  label: "Payback horizon",
  unit: "periods",
  help: "How many periods (weeks, say) of profit count against the rollout cost.",
  ...POSITIVE,
};

const YEARS: InputSpec = {
  ...PERIODS,
  key: "years",
  unit: "years",
  help: "How many years of profit count against the rollout cost.",
};

export const PERIODS_PER_YEAR: InputSpec = {
  key: "periodsPerYear",
  section: "rollout",
  label: "Periods in a year",
  unit: "periods",
  help: "52 if a period is a week, and 12 if it is a month.",
  ...POSITIVE,
};

const EXTRA = { section: "rollout", extra: true } as const;

const DISCOUNT_RATE: InputSpec = {
  key: "discountRate",
  ...EXTRA,
  label: "Discount rate",
  unit: "% a year",
  quantity: "percent",
  help: "Later profits and running costs then count for less. Leave it empty for none.",
  minimum: 0,
  maximum: 1,
  optional: true,
};

const ROLLOUT_LENGTH: InputSpec = {
  key: "rolloutLength",
  ...EXTRA,
  label: "Time to reach every store",
  unit: "periods",
  help: "The stores go live in equal waves, one each period. Leave it empty for all at once.",
  minimum: 1,
  maximum: 10_000,
  whole: true,
  optional: true,
};

/** The first calls for the other two. */
export const FADE: InputSpec[] = [
  {
    key: "halfLife",
    ...EXTRA,
    label: "Half-life of the gain",
    unit: "periods",
    help: "How long the part that fades takes to halve. Leave it empty if nothing fades.",
    ...POSITIVE,
    optional: true,
  },
  {
    key: "lastingShare",
    ...EXTRA,
    label: "Share that never fades",
    unit: "% of the first period's gain",
    quantity: "percent",
    help: "0% if it all dies away in the end.",
    minimum: 0,
    maximum: 1,
  },
  {
    key: "pilotLength",
    ...EXTRA,
    label: "Length of the pilot",
    unit: "periods",
    help: "The effect is taken to be the average over this many periods from a store's start.",
    minimum: 1,
  },
];

type Given = Partial<Pick<Scenario, "inputs" | "horizon">>;

/** The inputs that say how long the horizon is. A store list that gives it needs none. */
export function lengthSpecs({ horizon }: Given, isListed: boolean): InputSpec[] {
  if (isListed) return [];
  return horizon?.inYears ? [YEARS, PERIODS_PER_YEAR] : [PERIODS];
}

/** The inputs that say what each of its periods counts for. */
export function weightSpecs(given: Given, isListed: boolean): InputSpec[] {
  const { discountRate, halfLife } = given.inputs ?? {};
  const needsYear = discountRate && !lengthSpecs(given, isListed).includes(PERIODS_PER_YEAR);
  return [
    DISCOUNT_RATE,
    ...(needsYear ? [{ ...PERIODS_PER_YEAR, extra: true }] : []),
    ROLLOUT_LENGTH,
    ...(halfLife ? FADE : [FADE[0]]),
  ];
}

/** The last store must go live within the horizon, even after a wait for more evidence. */
export function horizonOrderings({ inputs = {}, horizon }: Given, isListed: boolean): Ordering[] {
  const product = horizon?.inYears && !isListed;
  const length = { greater: product ? ["years", "periodsPerYear"] : ["periods"], product };
  const waves = inputs.rolloutLength ? ["rolloutLength"] : [];
  const phasing = "The rollout must take less time than the payback horizon.";
  const wait = `The wait${waves.length > 0 ? " and the rollout together" : ""} must be shorter than the payback horizon.`;
  return [
    { key: "rolloutLength", ...length, lesser: waves, message: phasing },
    { key: "extensionDelay", ...length, lesser: ["extensionDelay", ...waves], message: wait },
  ].filter(({ key }) => inputs[key]);
}
