import { blocksAnswer } from "../core/diagnostic";
import { Evaluator } from "../functions/evaluator";
import { analyse } from "../scenario/analysis/analyse";
import { readExtent } from "../scenario/analysis/gain-check";
import { calculation } from "../scenario/calculation/calculation";
import { inputSpecs } from "../scenario/inputs/specs";
import type { Scenario } from "../scenario/scenario";
import { unusable } from "./model";
import type { Purpose } from "./purpose";

/** As much as a scenario tells before it has a table. Only the prior must be there. */
export async function purposeOf(scenario: Scenario): Promise<Purpose> {
  const { prior, evidence, diagnostics } = await analyse(scenario);
  if (!prior) throw unusable("Give what you expected in step 2 first: what to try comes from it.");
  const steps = calculation(scenario);
  const values = new Evaluator(scenario.inputs);
  const [stdError, estimate] = steps.seen;
  const wanting = diagnostics.filter(blocksAnswer).map(({ about }) => about);
  const rollout = inputSpecs(scenario).filter(({ section }) => section === "rollout");
  const { storePeriods, cost } = rollout.some(({ key }) => wanting.includes(key))
    ? { storePeriods: 1, cost: 0 }
    : await readExtent(steps, values);
  return {
    prior: { mean: prior.mean, sd: prior.sd },
    result: evidence && {
      estimate: await values.need(estimate),
      stdError: await values.need(stdError),
    },
    cost: cost / storePeriods,
  };
}
