import type { InputSpec } from "./input-spec";

export const STORES: InputSpec = {
  key: "stores",
  section: "rollout",
  label: "Stores in the rollout",
  unit: "stores",
  help: "How many stores would get the change. One store's profit is multiplied by this.",
  minimum: 1,
};

export const ROLLOUT_COST: InputSpec = {
  key: "rolloutCost",
  section: "rollout",
  label: "One-off rollout cost",
  unit: "money, in all",
  quantity: "amount",
  help: "What it costs, once, to bring the change to all of those stores.",
  minimum: 0,
};

export const STORE_COST: InputSpec = {
  key: "storeCost",
  section: "rollout",
  label: "One-off cost for each store",
  unit: "money per store",
  quantity: "amount",
  help: "Paid as each store goes live, on top of the one-off rollout cost. Leave it empty for none.",
  minimum: 0,
  extra: true,
};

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
