import { DEFAULT_CORRELATION } from "../../core/choices/options";
import { minus, over, plus, power, sqrt, times, type Expression } from "../../formula/expression";
import type { Calculation } from "../calculation/calculation";

/**
 * Options share their control, so their errors go together. By Dunnett's formula the correlation of
 * two is the root of the product of their shares n / (n + controls). This is its mean over the pairs.
 */
export function correlationOf(
  options: Calculation[],
  asOwn: (part: Expression, option: number) => Expression = (part) => part,
): Expression {
  if (options.some(({ measured }) => !measured)) return DEFAULT_CORRELATION;
  const shares = options.map(({ measured, allowance, effectiveStdError }, index) => {
    const share = over(
      measured!("n_treated"),
      plus(measured!("n_treated"), measured!("n_control")),
    );
    if (!allowance) return share;
    // The allowance is for each option's own pilot stores, so none of it is shared.
    return times(share, minus(1, asOwn(power(over(allowance, effectiveStdError), 2), index)));
  });
  const products = minus(power(plus(...shares.map((share) => sqrt(share))), 2), plus(...shares));
  return over(products, options.length * (options.length - 1));
}
