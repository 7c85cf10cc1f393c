import { CellError, type Cell, type Matrix } from "../cells/cell";
import type { NamedMatrix } from "../cells/data-range";
import { readTypedNumber } from "../cells/typed-number";
import { exp, input, ln, minus, negative, plus, step } from "../formula/expression";
import type { Data, Expression, Formula } from "../formula/expression";

// The models work in logs, and people in percentages. This is the one place that converts them.
// A standard error of a log is itself a share of the level, so spreads need no conversion.

/** By scale: whether a positive log is a rise or a fall. */
const LOG_SIGNS: Record<string, 1 | -1 | undefined> = { log: 1, log_reduction: -1 };

export function isLogScale(scale: string): boolean {
  return LOG_SIGNS[scale] !== undefined;
}

export function isPercentScale(scale: string): boolean {
  return scale === "relative" || isLogScale(scale);
}

/** An effect as people give it: on a log scale, the true share by which the outcome moves. */
export function shownEffect(scale: string, effect: number): number {
  const sign = LOG_SIGNS[scale];
  return sign ? sign * Math.expm1(sign * effect) : effect;
}

export function shownEffectOf(scale: string, effect: Expression): Expression {
  if (!isLogScale(scale)) return effect;
  return LOG_SIGNS[scale] === 1 ? minus(exp(effect), 1) : minus(1, exp(negative(effect)));
}

/** The reverse of `shownEffectOf`. */
function modelEffectOf(scale: string, shown: Expression): Expression {
  if (!isLogScale(scale)) return shown;
  return LOG_SIGNS[scale] === 1 ? ln(plus(1, shown)) : negative(ln(minus(1, shown)));
}

/** An effect among the inputs, in the model's unit. A conversion gets a cell of its own. */
export function typedEffect(scale: string, key: string, label: string): Expression {
  if (!isLogScale(scale)) return input(key);
  return step(label, "effect", modelEffectOf(scale, input(key)), "From the percentage");
}

/** A column of percentages, for a function that reads past blanks and words by itself. */
export function columnInLogs(scale: string, column: Data): Formula {
  const sign = LOG_SIGNS[scale]!;
  const refused = (problem: string): Cell => new CellError("#VALUE!", `${column.label} ${problem}`);
  const inLogs = (cell: Cell): Cell => {
    if (typeof cell === "string" && readTypedNumber(cell) !== "not a number")
      return refused(`must be numbers, but one is the text "${cell}". Convert it to a number.`);
    if (typeof cell !== "number") return cell;
    return sign * cell > -1
      ? sign * Math.log1p(sign * cell)
      : refused(`are percentages, and ${cell} would be a fall of 100% or more. Give ${cell}%.`);
  };
  return {
    kind: "formula",
    operands: [column],
    write([cells]) {
      const log = sign === 1 ? `LN(1+${cells})` : `-LN(1-${cells})`;
      // Text that reads as a number becomes an error: unconverted, it would pass for a log.
      const other = `IF(ISNUMBER(${cells}+0),"not a number: "&${cells},${cells})`;
      return `IF(ISBLANK(${cells}),"",IF(ISNUMBER(${cells}),${log},${other}))`;
    },
    compute([values]) {
      const { origin } = values as NamedMatrix;
      return Object.assign(
        (values as Matrix).map((row) => row.map(inLogs)),
        { origin },
      );
    },
  };
}

/** Nothing can fall by all of itself, and the log of that has no value. */
export function effectBounds(scale: string): { minimum?: number; maximum?: number } {
  if (!isLogScale(scale)) return {};
  return LOG_SIGNS[scale] === 1 ? { minimum: -0.999 } : { maximum: 0.999 };
}
