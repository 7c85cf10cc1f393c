import type { OwnModel } from "../../src/sampling/model";
import type { SamplingRanges } from "../../src/sampling/ranges";
import { areaAt } from "../support/cell-notation";

/** A shop whose demand is 100 + effect - 4 x price, at a unit cost of 5. Its best price is 15. */
export async function writeShop({ write }, changes: Record<string, unknown> = {}) {
  const cells = {
    B1: 0,
    B2: "=B6+2",
    B3: "=100+B1-4*B2",
    B4: "=(B2-5)*B3",
    B6: 10,
    ...changes,
  };
  for (const [address, content] of Object.entries(cells)) await write(address, [[content]]);
}

export const shopProfit = (price: number, effect: number) =>
  (price - 5) * (100 + effect - 4 * price);

export const SHOP: OwnModel = {
  effect: areaAt("B1"),
  decision: areaAt("B2"),
  profit: areaAt("B4"),
  effectCellHolds: "effect",
  scale: "difference",
};

/** The posterior has a mean of 3.84 and a standard deviation of 2.4. */
export const PURPOSE = { prior: { mean: 0, sd: 4 }, result: { estimate: 6, stdError: 3 }, cost: 0 };

/** Few prices, which keeps a sampling short. */
export const RANGES: SamplingRanges = {
  effects: [-20, 20],
  decisions: { kind: "whole", step: 1, window: [12, 18] },
};
