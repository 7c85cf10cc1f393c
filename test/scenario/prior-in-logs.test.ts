import { analyse } from "../../src/scenario/analysis/analyse";
import { PRESETS } from "../../src/scenario/presets";

test("past lifts whose logs are even about 0 give a prior of 0, though the lower have smaller errors", async () => {
  const logs = [-0.4, -0.2, 0, 0.2, 0.4];
  const column = (of: (log: number) => number) => ({ values: logs.map((log) => [of(log)]) });
  const { prior } = await analyse({
    ...PRESETS.salesLift.example,
    prior: {
      kind: "history",
      estimates: column(Math.expm1),
      stdErrors: column((log) => 0.3 * Math.exp(log)),
    },
  });
  expect(prior.mean).toBeCloseTo(0, 9);
});
