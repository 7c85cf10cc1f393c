import { builtFunctions } from "../support/built-functions";
import { seeded } from "../support/random";
import { column } from "../support/ranges";
import { longestBlock, milliseconds, report } from "./measure";

const { call } = builtFunctions();

export async function rankedStores() {
  const { uniform } = seeded(4);
  const vary = (low, high) =>
    column(Array.from({ length: 5000 }, () => low + (high - low) * uniform()));
  const sales = vary(1e4, 9e4);
  const lists = {
    "sales lifts": await call("SALES_LIFT", sales, 0.3, 1, vary(4000, 15_000), 52),
    "whose costs go with sales": await call(
      "SALES_LIFT",
      sales,
      0.3,
      1,
      sales.map(([each]) => [each / 5]),
      52,
    ),
    "log inventories": await call(
      "INVENTORY",
      3,
      vary(3, 5),
      vary(3, 5),
      vary(400, 900),
      vary(30, 90),
      1,
      vary(900, 3000),
      52,
      "log",
    ),
  };
  for (const [kind, models] of Object.entries(lists)) {
    const ranked = () =>
      call("ROLLOUT_LIST", models, 0.04, 0.02, [["roll_out", "rank", "gain_low"]], 1e4, 2e6);
    report(
      `ROLLOUT_LIST under a budget, 5,000 stores: ${kind}`,
      await milliseconds(ranked, 3),
      "ms",
      "about 1,000",
    );
    report("  longest block", await longestBlock(ranked), "ms", "at most 200");
  }
}
