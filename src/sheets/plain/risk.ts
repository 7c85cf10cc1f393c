import { GAIN_TAIL } from "../../core/risk";
import { excel, rowAbove, whole } from "../../formula/excel";
import { data, step, type Expression, type Formula, type Step } from "../../formula/expression";
import { substitution } from "../../formula/substitute";
import { below, type ClosedForm } from "../../scenario/closed-forms/closed-form";
import { stepsVaryingWith, type SheetTable } from "../layout/table";

/** The plan, and what is believed of the effect after the pilot. */
export interface Belief {
  planned: Expression;
  mean: Expression;
  sd: Expression;
}

export interface PlainRisk {
  figures: Record<"chanceOfLoss" | "gainLow" | "gainHigh", Expression>;
  tables: SheetTable[];
}

/** The gain at an effect that is `z` standard deviations above the best estimate. */
type GainAt = (name: string, z: Expression) => Step;

/** How the gain of rolling out with one plan is distributed. */
export function plainRisk(model: ClosedForm, belief: Belief): PlainRisk {
  const { planned, mean, sd } = belief;
  const effect = step("Effect", "effect", 0);
  const payoff = model.payoff(planned, effect);
  // The payoff's own steps are folded in, so that each gain takes one cell.
  const gainOf = (tried: Expression): Expression =>
    substitution(new Map([[effect, tried]]), { keepSteps: false })(payoff);
  const gainAt: GainAt = (name, z) => {
    const tried = step(`${name}: effect`, "effect", excel`${mean}+${sd}*${z}`);
    return step(`${name}: gain`, "money", gainOf(tried));
  };
  if (!model.repaying) return withPeak(gainAt);

  const [low, high] = [GAIN_TAIL, 1 - GAIN_TAIL].map((tail) =>
    gainAt(`At the effect's ${100 * tail}th percentile`, excel`NORM.S.INV(${tail})`),
  );
  const repaying = step(
    "Effect at which this plan repays the rollout",
    "effect",
    model.repaying(planned),
  );
  const chance = below(excel`SIGN(${high}-${low})*(${repaying}-${mean})/${sd}`);
  return {
    figures: {
      chanceOfLoss: model.today ? excel`IF(${high}=${low},IF(${low}<0,1,0),${chance})` : chance,
      gainLow: excel`MIN(${low},${high})`,
      gainHigh: excel`MAX(${low},${high})`,
    },
    tables: [],
  };
}

/** Each row halves the range that is searched, which after this many is exact to 11 digits. */
const HALVINGS = 38;
const STRIDES = data("Share of the range to move", {
  values: Array.from({ length: HALVINGS }, (_, row) => [2 ** -(row + 2)]),
});
/** In standard deviations. Beyond it lies a chance under 1e-16. */
const REACH = 8.5;

/**
 * Where a missed sale costs more than its margin, the gain rises with the effect and then falls.
 * The effects that gain more than any given sum then form one interval, whose ends bisection finds.
 */
function withPeak(gainAt: GainAt): PlainRisk {
  const [left, right] = [zeroOfGain(gainAt, "lowest"), zeroOfGain(gainAt, "highest")];
  const [low, high] = [percentile(gainAt, GAIN_TAIL), percentile(gainAt, 1 - GAIN_TAIL)];
  const end = (column: Step): Step =>
    step(
      column.label.replace("The", "Found: the"),
      "number",
      excel`INDEX(${whole(column)},${HALVINGS})`,
    );
  const [from, to] = [end(left), end(right)];
  const between = gainAt("Between those two", excel`(${from}+${to})/2`);
  return {
    figures: {
      chanceOfLoss: excel`IF(${between}>0,${below(from)}+${below(excel`-${to}`)},1)`,
      gainLow: excel`MAX(${whole(low)})`,
      gainHigh: excel`MAX(${whole(high)})`,
    },
    tables: [
      {
        title: "Bisection block",
        note: "It finds the chance of a loss and the range of the gain, which have no closed form here. Do not change it.",
        rows: HALVINGS,
        columns: [STRIDES, ...stepsVaryingWith([STRIDES], [left, right, low, high])],
      },
    ],
  };
}

/** A column that moves up its range where `goesUp` holds at the value of the row above. */
function bisection(
  label: string,
  [from, to]: number[],
  goesUp: (tried: Expression) => Expression,
): Step {
  const column = step(label, "number", undefined);
  const tried = rowAbove(column, STRIDES, (from + to) / 2);
  column.value = excel`${tried}+IF(${goesUp(tried)},1,-1)*${to - from}*${STRIDES}`;
  return column;
}

/** The lowest or the highest effect that gains. If none does, both end at the peak. */
function zeroOfGain(gainAt: GainAt, end: "lowest" | "highest"): Step {
  return bisection(`The ${end} effect that gains, in standard deviations`, [-REACH, REACH], (z) => {
    const gain = gainAt(`Towards the ${end}`, z);
    const rises = excel`${gainAt("Just above that", excel`${z}+0.0001`)}>${gain}`;
    return end === "lowest" ? excel`AND(${gain}<0,${rises})` : excel`OR(${gain}>=0,${rises})`;
  });
}

/**
 * Among the intervals of effects that leave out a chance of `tail`, the best one has the same gain
 * at both ends. So the highest of the lesser gains is the percentile.
 */
function percentile(gainAt: GainAt, tail: number): Step {
  const name = `${100 * tail}th percentile`;
  let ends: Step[] = [];
  const column = bisection(`${name}: chance left below`, [0, tail], (chance) => {
    const scores = {
      lower: excel`NORM.S.INV(${chance})`,
      upper: excel`-NORM.S.INV(${tail}-${chance})`,
    };
    ends = Object.entries(scores).map(([side, z]) => gainAt(`${name}, ${side} end`, z));
    return excel`${ends[0]}<=${ends[1]}`;
  });
  // The column is among the operands only so that the sheet keeps it: the next row reads it.
  const lesser: Formula = {
    kind: "formula",
    operands: [...ends, column],
    write: ([lower, upper]) => `MIN(${lower},${upper})`,
  };
  return step(`${name}: lesser gain`, "money", lesser);
}
