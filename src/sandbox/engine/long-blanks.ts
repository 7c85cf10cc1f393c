import type { Injector } from "@univerjs/core";
import {
  IFunctionService,
  type BaseReferenceObject,
  type FunctionVariantType,
} from "@univerjs/engine-formula";
import { FEWEST_CELLS } from "./long-sums";

/**
 * Univer's ISBLANK copies its range afresh at each call, though it only reads the copy. A live sheet
 * asks it of every column of the data, so it shares the copy that the other functions use.
 */
export function shareRangesWithIsBlank(injector: Injector): void {
  const isBlank = injector.get(IFunctionService).getExecutor("ISBLANK")!;
  const calculate = isBlank.calculate.bind(isBlank) as (value: FunctionVariantType) => never;
  isBlank.calculate = (value: FunctionVariantType) => {
    if (!value.isReferenceObject()) return calculate(value);
    const reference = value as BaseReferenceObject;
    if (reference.getRowCount() < FEWEST_CELLS) return calculate(value);
    const shared = Object.create(reference) as BaseReferenceObject;
    shared.toArrayValueObject = () => reference.toArrayValueObject();
    return calculate(shared);
  };
}
