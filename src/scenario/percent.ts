import { CellError, type Cell, type Matrix } from "../cells/cell";
import type { NamedMatrix } from "../cells/data-range";
import { numberReader } from "../cells/numbers";
import { readTypedNumber } from "../cells/typed-number";
import { type ScaleName, SCALES } from "../core/evidence/scales";
import { exp, input, ln, minus, negative, plus, step } from "../formula/expression";
import type { Data, Expression, Formula, Quantity } from "../formula/expression";

// The models work in logs, and people in percentages. This is the one place that converts them.
// A standard error of a log is itself a share of the level, so spreads need no conversion.

export function isLogScale(scale: ScaleName): boolean {
  return SCALES[scale].power === 0;
}

export function isPercentScale(scale: ScaleName): boolean {
  return scale === "relative" || isLogScale(scale);
}

export function showsAsPercent(quantity: Quantity | undefined, scale: ScaleName): boolean {
  const isEffect = quantity === "effect" || quantity === "spread";
  return quantity === "percent" || (isEffect && isPercentScale(scale));
}

/** An effect as people give it: on a log scale, the true share by which the outcome moves. */
export function shownEffect(scale: ScaleName, effect: number): number {
  const { sign } = SCALES[scale];
  return isLogScale(scale) ? sign * Math.expm1(sign * effect) : effect;
}

export function shownEffectOf(scale: ScaleName, effect: Expression): Expression {
  if (!isLogScale(scale)) return effect;
  return SCALES[scale].sign === 1 ? minus(exp(effect), 1) : minus(1, exp(negative(effect)));
}

/** The reverse of `shownEffectOf`. */
function modelEffectOf(scale: ScaleName, shown: Expression): Expression {
  if (!isLogScale(scale)) return shown;
  return SCALES[scale].sign === 1 ? ln(plus(1, shown)) : negative(ln(minus(1, shown)));
}

/** An effect among the inputs, in the model's unit. A conversion gets a cell of its own. */
export function typedEffect(scale: ScaleName, key: string, label: string): Expression {
  if (!isLogScale(scale)) return input(key);
  return step(label, "effect", modelEffectOf(scale, input(key)), "From the percentage");
}

/** A column of percentages, for a function that reads past blanks and words by itself. */
export function columnInLogs(scale: ScaleName, column: Data): Formula {
  const { sign } = SCALES[scale];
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

/** The standard errors of percentages, as those of their logs. A row without two numbers stays as it is. */
export function errorsInLogs(errors: Data, estimates: Data): Formula {
  return {
    kind: "formula",
    operands: [errors, estimates],
    write: ([error, estimate]) =>
      `IF(ISBLANK(${error}),"",IFERROR(${error}/(1+${estimate}),${error}))`,
    compute([values, shares]) {
      const read = numberReader(values!);
      const inLogs = values!.map(([cell], row) => {
        const [error, share] = [read(cell), shares![row]?.[0]];
        return [
          typeof error === "number" && typeof share === "number" && share > -1
            ? error / (1 + share)
            : cell,
        ];
      });
      return Object.assign(inLogs, { origin: (values as NamedMatrix).origin });
    },
  };
}

/** Nothing can fall by all of itself, and the log of that has no value. */
export function effectBounds(scale: ScaleName): { minimum?: number; maximum?: number } {
  if (!isLogScale(scale)) return {};
  return SCALES[scale].sign === 1 ? { minimum: -0.999 } : { maximum: 0.999 };
}
