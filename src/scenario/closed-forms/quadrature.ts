import { data, step, type Expression, type Step } from "../../formula/expression";
import { excel } from "../../formula/excel";
import { HALF_GAUSS_RULE } from "../../numerics/quadrature";
import { below } from "./closed-form";

const RULE = HALF_GAUSS_RULE.flatMap(([node, weight]) => [
  [(1 - node) / 2, weight / 2],
  [(1 + node) / 2, weight / 2],
]).sort(([left], [right]) => left - right);

const NODES = data("Node", { values: RULE.map(([node]) => [node]) });
const WEIGHTS = data("Weight", { values: RULE.map(([, weight]) => [weight]) });

export const QUADRATURE = {
  title: "Quadrature block",
  note: "The 10-point Gauss-Legendre rule from 0 to 1, for the one integral that has no closed form. Do not change it.",
  rows: RULE.length,
  columns: [NODES, WEIGHTS],
};

const PANELS = 4;
const inPanels = (value: (node: number, weight: number, panel: number) => number): number[][] =>
  Array.from({ length: PANELS }, (_, panel) =>
    RULE.map(([node, weight]) => [value(node, weight, panel)]),
  ).flat();
const PANEL_NODES = data("Node", { values: inPanels((node, _, panel) => (panel + node) / PANELS) });
const PANEL_WEIGHTS = data("Weight", { values: inPanels((_, weight) => weight / PANELS) });

export const PANEL_QUADRATURE = {
  title: "Quadrature block",
  note: "The 10-point Gauss-Legendre rule on each quarter from 0 to 1, for the integrals that have no closed form. Do not change it.",
  rows: PANELS * RULE.length,
  columns: [PANEL_NODES, PANEL_WEIGHTS],
};

/** The integral of a smooth function, which must work cell by cell. */
export function integralOver(
  from: Expression,
  width: Expression,
  f: (x: Expression) => Expression,
): Expression {
  return excel`${width}*SUMPRODUCT(${PANEL_WEIGHTS},${f(excel`${from}+${width}*${PANEL_NODES}`)})`;
}

/**
 * The integral of Φ(a + b z) φ(z) over z above `from`, for b of 0 or more. It is a bivariate normal
 * probability, and so, by Sheppard's formula, an integral over an angle. Exchanging the two
 * variables where b is above 1 keeps that angle within 45°, where ten nodes give 13 digits.
 */
export function jointChance(label: string, a: Step, b: Step, from: Step): Step {
  const part = (name: string, value: Expression, note?: string): Step =>
    step(`Quadrature: ${name}`, "number", value, note);
  const note = "If the slope is above 1, the two variables change places";
  const h = part("first limit", excel`IF(${b}>1,-(${a}+${b}*${from}),-${from})`, note);
  const k = part("second limit", excel`${a}/SQRT(1+${b}^2)`);
  const angle = part("angle", excel`IF(${b}>1,-ATAN(1/${b}),ATAN(${b}))`, "Radians");
  const at = excel`${angle}*${NODES}`;
  const terms = excel`EXP((${h}*${k}*SIN(${at})-(${h}^2+${k}^2)/2)/COS(${at})^2)`;
  const sum = part("sum", excel`SUMPRODUCT(${WEIGHTS},${terms})`, "Over the quadrature block");
  const bivariate = part(
    "bivariate normal",
    excel`${below(h)}*${below(k)}+${angle}*${sum}/(2*PI())`,
  );
  const corner = excel`${below(excel`-${from}`)}*${below(excel`-${h}`)}`;
  return step(label, "number", excel`${bivariate}+IF(${b}>1,${corner},0)`);
}
