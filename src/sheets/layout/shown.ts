import type { ScaleName } from "../../core/evidence/scales";
import { excel, joined } from "../../formula/excel";
import {
  step,
  type Expression,
  type Formula,
  type Quantity,
  type Step,
} from "../../formula/expression";
import { chanceInWordsOf, percentInWordsOf, toDigitsOf } from "../../scenario/rounding";
import { isLogScale, shownEffect, shownEffectOf, showsAsPercent } from "../../scenario/percent";
import { hasWholeActions, type Notation } from "./number-formats";

/** An effect that is a log, as the true percentage. Any other step is shown as it is. */
export function shownStep(part: Step, scale: ScaleName): Step {
  const { label, quantity, value, note } = part;
  if (quantity !== "effect" || !isLogScale(scale)) return part;
  if (typeof value === "number") return step(label, "percent", shownEffect(scale, value), note);
  const converted: Formula = {
    ...excel`IF(ISNUMBER(${part}),${shownEffectOf(scale, part)},${part})`,
    compute: ([, shown]) => shown!,
  };
  return step(label, "percent", typeof value === "object" ? converted : value, note);
}

/** For a sentence. FIXED, unlike TEXT, has no format codes that change with the user's language. */
export function inWords(value: Expression, quantity: Quantity, notation: Notation): Expression {
  if (quantity === "chance") return chanceInWordsOf(value);
  const { scale, currency, actionKind } = notation.terms;
  const places = Math.max(0, notation.decimals[quantity] ?? 0);
  if (showsAsPercent(quantity, scale)) {
    return percentInWordsOf(quantity === "effect" ? shownEffectOf(scale, value) : value);
  }
  if (quantity === "action" && actionKind === "percent") return percentInWordsOf(value);
  const isPrice = quantity === "action" && actionKind === "price";
  if (quantity !== "money" && quantity !== "amount" && !isPrice)
    return excel`FIXED(${value},${quantity === "action" && hasWholeActions(notation) ? 0 : places})`;

  const size = excel`ABS(${value})`;
  // FIXED groups the thousands, but would pad a small sum with zeros.
  const digits =
    quantity !== "money"
      ? excel`FIXED(${size},${isPrice ? Math.max(2, places) : places})`
      : places === 0
        ? excel`FIXED(${toDigitsOf(size, size, 1)},0)`
        : toDigitsOf(size, size, 0.01);
  const parts = [excel`IF(${value}<0,"-","")`, currency.before, digits, currency.after];
  return joined("&", parts.filter(Boolean));
}
