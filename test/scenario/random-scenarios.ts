import fc from "fast-check";
import { PRESETS } from "../../src/scenario/presets";
import { asShown, withInputs } from "./scenarios";

/** Every input is drawn across orders of magnitude, with the break-even within reach of the prior. */
export function randomScenarios(preset, seed: number, count: number) {
  const draws = fc.array(fc.noBias(fc.integer({ min: 0, max: 1e6 })), {
    minLength: 16,
    maxLength: 16,
  });
  return fc.sample(draws, { seed, numRuns: count }).map((numbers) => {
    const between = (low: number, high: number) => low + ((high - low) * numbers.pop()) / 1e6;
    const sized = (low: number, high: number) => Math.exp(between(Math.log(low), Math.log(high)));
    const [margin, level, stores, periods] = [
      sized(0.1, 100),
      sized(5, 5000),
      Math.round(sized(1, 2000)),
      sized(1, 200),
    ];
    const unitCost = margin * sized(0.05, 10);
    const { scale } = PRESETS[preset];
    const inLogs = scale !== "difference";
    const priorSd = inLogs ? sized(0.005, 0.6) : level * sized(0.005, 0.3);
    const priorMean = priorSd * between(-1, 1.5);
    const stdError = priorSd * sized(0.1, 5);
    const perEffect = stores * periods * margin * (inLogs ? level : 1);
    // Each is drawn with the effect's size in mind, so that both verdicts come up.
    const own = {
      keptStock: () => ({
        holdingCost: 0.01 * margin,
        leadTime: between(0, 3),
        serviceLevel: between(0.6, 0.995),
      }),
      priceTest: () => ({
        testPrice: unitCost + margin * (1 + Math.min(0.6, priorSd) * between(-1, 1)),
      }),
    }[preset];
    return withInputs(PRESETS[preset].example, {
      price: unitCost + margin,
      unitCost,
      salvage: unitCost * between(-0.5, 0.95),
      shortagePenalty: margin * between(-0.9, 3),
      demandMean: level,
      demandSd: level * sized(0.01, 0.4),
      volume: level,
      sales: level * margin * 4,
      margin: 0.25,
      revenuePerJob: margin,
      jobsPerServer: level / 7,
      servers: 7,
      stores,
      periods,
      rolloutCost: perEffect * priorSd * Math.max(0, between(-0.3, 1.5)),
      priorLow: asShown(scale, priorMean - 1.645 * priorSd),
      priorHigh: asShown(scale, priorMean + 1.645 * priorSd),
      stdError,
      estimate: asShown(scale, priorMean + Math.hypot(priorSd, stdError) * between(-2, 2.5)),
      ...own?.(),
    });
  });
}
