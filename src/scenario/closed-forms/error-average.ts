import { data, step, type Expression, type Step } from "../../formula/expression";
import { excel } from "../../formula/excel";

/**
 * The trapezoid rule after the substitution x = sinh(u), scaled to run from -1 to 1. Its nodes crowd
 * around 0, so one block serves a cost that turns gently there and one that has all but a kink.
 */
const [STEPS_EACH_WAY, STEP] = [60, 0.1];
const AT = Array.from({ length: 2 * STEPS_EACH_WAY + 1 }, (_, i) => (i - STEPS_EACH_WAY) * STEP);
const END = Math.sinh(STEPS_EACH_WAY * STEP);

const NODES = data("Node", { values: AT.map((u) => [Math.sinh(u) / END]) });
const WEIGHTS = data("Weight", { values: AT.map((u) => [(STEP * Math.cosh(u)) / END]) });

export const ERROR_QUADRATURE = {
  title: "Quadrature block",
  note: "A rule from -1 to 1, for the averages over the plan's error that have no closed form. Do not change it.",
  rows: AT.length,
  columns: [NODES, WEIGHTS],
};

/** A normal error. The nodes lie within `reach` of `centre`, which is 0 unless it is given. */
export interface NormalError {
  mean: Expression;
  sd: Expression;
  reach: Step;
  centre?: Step;
}

export function averageOverError(
  label: string,
  { mean, sd, reach, centre }: NormalError,
  valueAt: (error: Expression) => Expression,
): Step {
  const error = centre ? excel`${centre}+${reach}*${NODES}` : excel`${reach}*${NODES}`;
  const sum = excel`SUMPRODUCT(${WEIGHTS},NORM.DIST(${error},${mean},${sd},FALSE),${valueAt(error)})`;
  return step(label, "number", excel`${reach}*${sum}`, "Over the quadrature block");
}
