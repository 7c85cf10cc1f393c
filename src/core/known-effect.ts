import { type Action, type Model, payoff } from "./models/model";

/** The best decision for an effect. A table must cover the effect. */
export function bestAction(model: Model, effect: number): Action {
  model.sampled?.requireRange(effect, effect);
  return model.action(effect);
}

/** Equation 10. A table must cover the true effect; a plan beyond it stops at its edge. */
export function gainFrom(model: Model, plannedEffect: number, trueEffect: number): number {
  model.sampled?.requireRange(trueEffect, trueEffect);
  return payoff(model, plannedEffect, trueEffect);
}
