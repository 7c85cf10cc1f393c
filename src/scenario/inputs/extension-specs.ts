import type { InputSpec } from "./input-spec";

/** What testing longer would take. It is priced once both are given. */
export const EXTENSION: InputSpec[] = [
  {
    key: "extensionCost",
    section: "extension",
    label: "Cost of testing longer",
    unit: "money, in all",
    quantity: "amount",
    help: "What the further test would cost to run. Leave out the profit missed while you wait.",
    minimum: 0,
    optional: true,
    extra: true,
  },
  {
    key: "extensionDelay",
    section: "extension",
    label: "Wait for its result",
    unit: "periods",
    help: "By how many periods it would put off the decision. They come out of the payback horizon.",
    minimum: 0,
    optional: true,
    extra: true,
  },
];
