import { POSITIVE, type InputSpec } from "./input-spec";

export const STORES: InputSpec = {
  key: "stores",
  section: "rollout",
  label: "Stores in the rollout",
  unit: "stores",
  help: "How many stores would get the change. One store's profit is multiplied by this.",
  minimum: 1,
};

export const ROLLOUT: InputSpec[] = [
  {
    key: "rolloutCost",
    section: "rollout",
    label: "One-off rollout cost",
    unit: "money, in all",
    quantity: "amount",
    help: "What it costs, once, to bring the change to all of those stores.",
    minimum: 0,
  },
  {
    key: "periods",
    section: "rollout",
    label: "Payback horizon",
    unit: "periods",
    help: "How many periods (weeks, say) of profit count against the rollout cost.",
    ...POSITIVE,
  },
];

export const RUNNING_COST: InputSpec = {
  key: "runningCost",
  section: "rollout",
  label: "Running cost",
  unit: "money per store per period",
  quantity: "amount",
  help: "What the change goes on costing each store, such as a licence. Leave it empty for none.",
  minimum: 0,
  extra: true,
};

export const DISCOUNT_RATE: InputSpec = {
  key: "discountRate",
  section: "rollout",
  label: "Discount rate",
  unit: "% a year",
  quantity: "percent",
  help: "Later profits and running costs then count for less. Leave it empty for none.",
  minimum: 0,
  maximum: 1,
  extra: true,
  optional: true,
};

export const PERIODS_PER_YEAR: InputSpec = {
  key: "periodsPerYear",
  section: "rollout",
  label: "Periods in a year",
  unit: "periods",
  help: "52 if a period is a week, and 12 if it is a month. The discount rate needs it.",
  ...POSITIVE,
  extra: true,
};
