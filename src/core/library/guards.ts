import { finite, NumericalError } from "../../numerics/numerical-error";
import { type Bound, bounded } from "../bounds";
import { InputError, NoAnswerError } from "../errors";
import { type Scale, SCALE_NAMES, SCALES } from "../evidence/scales";
import type { EffectScale } from "../models/effect-unit";
import type { Model } from "../models/model";

export function checkedModel(model: Model): Model {
  if (typeof model?.plan === "function") return model;
  throw new InputError(
    "model",
    "must come from salesLift, inventory, capacity, pricing, staffing, priceTest, payoffTable, chain or customModel.",
  );
}

export function checkedScale(scale: Scale): EffectScale {
  const names = SCALE_NAMES.map((name) => (name === "log_reduction" ? "logReduction" : name));
  if (names.includes(scale)) return SCALES[SCALE_NAMES[names.indexOf(scale)]];
  throw new InputError("scale", `must be one of ${names.join(", ")}, but it is ${scale}.`);
}

export function checkedList(argument: string, values: ArrayLike<number>, bound: Bound): number[] {
  if (typeof values !== "object" || !(values?.length >= 0))
    throw new InputError(argument, "must be an array of numbers.");
  return Array.from(values, (value, i) => bounded(`${argument}[${i}]`, value, bound));
}

/** A plain result in which every number is finite, or a `NoAnswerError`. */
export function answer<Result>(compute: () => Result): Result {
  try {
    const result = compute();
    for (const value of typeof result === "object" && result ? Object.values(result) : [result]) {
      if (typeof value === "number") finite(value);
    }
    return result;
  } catch (thrown) {
    throw thrown instanceof NumericalError ? new NoAnswerError(thrown.message) : thrown;
  }
}

/** `null` for a part of a result that does not exist. */
export function orNull(compute: () => number): number | null {
  try {
    return answer(compute);
  } catch (thrown) {
    if (thrown instanceof NoAnswerError) return null;
    throw thrown;
  }
}
