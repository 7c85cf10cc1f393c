import { step, type Expression, type Step } from "../../formula/expression";
import { excel } from "../../formula/excel";
import type { ExtentSteps } from "../calculation/extent";
import {
  below,
  breakEvenStep,
  density,
  inAllStores,
  meanGrowth,
  storePeriods,
} from "./closed-form";
import type { Cases, ClosedForm } from "./closed-form";
import { averageOverError, type NormalError } from "./error-average";
import { safetyStock } from "./inventory";

const NEWTON_ROUNDS = 3;

/** Profit is EXP(effect) times today's, less a cost that depends only on the plan's error. */
export function logInventoryForm(
  [margin, short, leftOver, demand, swing]: Expression[],
  extent: ExtentSteps,
): ClosedForm {
  const { rolloutCost } = extent;
  const count = storePeriods(extent);
  const { ratio, z, height } = safetyStock(short, leftOver);
  const order = step("Best order today", "action", excel`${demand}+${z}*${swing}`);
  const depth = step("That order, in swings of demand", "number", excel`${order}/${swing}`);
  const level = step("Average demand, in swings", "number", excel`${demand}/${swing}`);
  const stake = inAllStores(
    "Cost of one swing short plus one left over",
    excel`${count}*(${short}+${leftOver})*${swing}`,
  );
  const profit = inAllStores(
    "Profit today",
    excel`${count}*${margin}*${demand}-${stake}*${height}`,
  );

  /** The safety factor that an order really has when the plan is `error` above the effect. */
  const score = (error: Expression): Expression => excel`${depth}*EXP(${error})-${level}`;
  /** What that adds to the cost of shortfalls and leftovers, as a share of the stake. */
  const terms = [
    (at: Expression) => excel`${density(at)}-${height}`,
    (at: Expression) => excel`${at}*(${below(at)}-${ratio})`,
  ];
  const mismatch = (at: Expression): Expression => excel`${terms[0](at)}+${terms[1](at)}`;
  const reachOf = (label: string, sd: Expression): Step =>
    step(label, "number", excel`${sd}*(9+ABS(${z})+2*${sd})`, "Errors beyond it do not count");
  const gainOver = (cases: Cases, kept: Expression, half: Expression): Expression =>
    excel`${kept}*${meanGrowth(cases, excel`${cases.mean}+${half}`, cases.spread)}-(${profit}+${rolloutCost})*${cases.chance}`;

  /** Newton's method on the safety factor, in which the chance of meeting demand is all but straight. */
  function bestShift({ sd, reach }: Omit<NormalError, "mean">, when: string): Step {
    const widened = excel`(1+SQRT(1+(${sd}*${depth})^2))`;
    let shift = step(
      `Shift ${when}: first guess`,
      "number",
      excel`${sd}^2*(${z}*${depth}-1)/${widened}`,
    );
    for (let round = 1; round <= NEWTON_ROUNDS; round++) {
      const [name, error] = [`Shift ${when}, round ${round}`, { mean: shift, sd, reach }];
      const added = (at: Expression): Expression => excel`${below(score(at))}-${ratio}`;
      const cover = averageOverError(`${name}: added chance of meeting demand`, error, added);
      const slope = averageOverError(
        `${name}: its slope`,
        error,
        (at) => excel`${added(at)}*(${at}-${shift})/${sd}^2`,
      );
      const reached = excel`NORM.S.INV(${ratio}+${cover})`;
      const next = excel`${shift}-(${reached}-${z})*${density(reached)}/${slope}`;
      shift = step(name, "number", next, "Towards the critical ratio, by Newton's method");
    }
    return shift;
  }

  return {
    checks: [
      {
        label: "Today's stock makes a profit",
        holds: excel`${profit}>0`,
        message:
          "Shortfalls and leftovers must cost less than the margin earns. Check the swing in demand and the costs.",
      },
    ],
    breakEven: breakEvenStep(excel`LN(1+${rolloutCost}/${profit})`),
    action: (effect) => excel`${order}*EXP(${effect})`,
    payoff(planned, effect) {
      const foreseen = excel`${profit}*(EXP(${effect})-1)-${rolloutCost}`;
      if (planned === effect) return foreseen;
      const at = step("Stock over demand, in swings", "number", score(excel`${planned}-${effect}`));
      const loss = excel`${stake}*EXP(${effect})*${mismatch(at)}`;
      return excel`${foreseen}-${step("Cost of the wrong stock", "money", loss)}`;
    },
    gainWithForesight: (cases) => gainOver(cases, profit, 0),
    mayBeNegative: "Demand or the order",
    chanceOfNegative: () => excel`IF(${order}<0,1,${below(excel`-${level}`)})`,
    unsureBy(sd, when) {
      const half = step(`Half the variance ${when}`, "number", excel`${sd}^2/2`);
      const reach = reachOf(`Reach of the quadrature ${when}`, sd);
      const shift = bestShift({ sd, reach }, when);
      /** Today's profit, less what being unsure costs with a plan that is shifted by this much. */
      const kept = (rule: string, planShift: Expression): Step => {
        // Larger effects weigh more, which moves the mean error down by the variance.
        const error = { mean: excel`${planShift}-2*${half}`, sd, reach };
        const cost = averageOverError(`${rule}: added mismatch ${when}`, error, (at) =>
          mismatch(score(at)),
        );
        return step(
          `${rule}: today's profit less that mismatch`,
          "money",
          excel`${profit}-${stake}*${cost}`,
        );
      };
      const [best, plugIn] = [kept("PATRO", shift), kept("Plug-in", 0)];
      // Where being unsure takes the whole profit, no result of the pilot can pass the test.
      const rolloutShift = (left: Step): Expression =>
        excel`${half}+LN(MAX(${left}/${profit},1E-99))`;
      return {
        operationalShift: shift,
        rolloutShift: rolloutShift(best),
        rolloutShiftAlone: rolloutShift(plugIn),
        gain: (mean) => excel`${best}*EXP(${mean}+${half})-${profit}-${rolloutCost}`,
        plugIn: (cases) => gainOver(cases, plugIn, half),
        patro: (cases) => gainOver(cases, best, half),
        significance(cases, overshoot) {
          const { mean, spread, cutoff } = cases;
          const part = (label: string, value: Expression, note?: string): Step =>
            step(`Significance test: ${label}`, "number", value, note);
          const noise = part("spread of its error", excel`SQRT(${overshoot}^2+${sd}^2)`);
          const edge = part(
            "error at which it starts to roll out",
            excel`(${cutoff}-${spread})*${noise}^2/${overshoot}`,
          );
          const width = part("width of that start", excel`${sd}*${noise}/${overshoot}`);
          const isSharper = excel`OR(${edge}>4*${width},${width}*ABS(${depth})<1)`;
          const centre = part(
            "centre of the quadrature",
            excel`IF(AND(ABS(${edge})<7*${noise},${isSharper}),${edge},0)`,
            "Where the cost changes fastest",
          );
          const far = part(
            "reach of the quadrature",
            excel`ABS(${centre})+${noise}*(9+2*${noise})`,
          );
          const error = { mean: 0, sd: noise, reach: far, centre };
          const [first, second] = terms.map((term, index) =>
            averageOverError(
              `Significance test: added mismatch, term ${index + 1}`,
              error,
              (at) => excel`NORM.DIST(${at},${edge},${width},TRUE)*${term(score(at))}`,
            ),
          );
          const growth = excel`EXP(${mean}+${half}+${spread}^2/2)`;
          return excel`${gainOver(cases, profit, half)}-${stake}*${growth}*(${first}+${second})`;
        },
      };
    },
  };
}
