import { POSITIVE, type InputSpec } from "../inputs/input-spec";

export const BUDGET: InputSpec = {
  key: "budget",
  section: "rollout",
  label: "Budget for the stores' one-off costs",
  unit: "money, in all",
  quantity: "amount",
  help: "The best set of stores that fits is chosen. Leave it empty for no limit.",
  ...POSITIVE,
  optional: true,
};

/** `spread` says how a standard deviation of the effect is given. */
export function storeSpreadSpec(spread: Pick<InputSpec, "unit"> & Partial<InputSpec>): InputSpec {
  return {
    key: "storeSpread",
    section: "prior",
    label: "Spread of the effect between stores",
    ...spread,
    help: "A standard deviation. Leave it empty to use the prior's, or give 0 if every store responds alike.",
    minimum: 0,
    exclusive: false,
    optional: true,
    extra: true,
  };
}
