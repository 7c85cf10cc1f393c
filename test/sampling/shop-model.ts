import type { OwnModel } from "../../src/sampling/model";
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

export const PRIOR = { mean: 0, sd: 4 };

/** Few prices, which keeps a sampling short. */
export const RANGES = {
  effectLow: -20,
  effectHigh: 20,
  decisionLow: 12,
  decisionHigh: 18,
  wholeDecisions: true,
};
