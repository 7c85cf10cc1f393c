import { excel } from "../../formula/excel";
import { data, step, type Expression } from "../../formula/expression";
import type { ExtentSteps } from "../calculation/extent";
import {
  below,
  breakEvenStep,
  halfVariance,
  inAllStores,
  meanGrowth,
  storePeriods,
} from "./closed-form";
import type { Cases, ClosedForm } from "./closed-form";

/** Beyond this many servers, a sum over each is replaced by the paper's smooth form. */
const COUNTED = 100;
const HALF_WAY = data("Half way to the next server", {
  values: Array.from({ length: COUNTED - 1 }, (_, row) => [row + 1.5]),
});

export const SERVER_STEPS = {
  title: "Servers block",
  note: "Each rule's gain is summed over the servers that it may add. Do not change it.",
  rows: COUNTED - 1,
  columns: [HALF_WAY],
};

/** With n servers, profit is in proportion to 2 n × the best number today × the speed, less n². */
export function wholeCapacityForm(
  [revenue, coefficient, serviceTime]: Expression[],
  extent: ExtentSteps,
): ClosedForm {
  const best = step(
    "Best number of servers today, unrounded",
    "number",
    excel`${revenue}/(2*${coefficient}*${serviceTime})`,
  );
  const stake = inAllStores(
    "Cost of a single server",
    excel`${storePeriods(extent)}*${coefficient}`,
  );
  const action = (effect: Expression): Expression => excel`MAX(1,ROUND(${best}*EXP(${effect}),0))`;
  const today = step("Whole servers today", "count", action(0));
  const bar = step(
    "Profit that repays the rollout",
    "number",
    excel`${today}*(2*${best}-${today})+${extent.rolloutCost}/${stake}`,
    "Today's and the cost, over the cost of a single server",
  );
  const gain = (servers: Expression, level: Expression): Expression =>
    excel`${stake}*(${servers}*(2*${best}*EXP(${level})-${servers})-${bar})`;
  const repaidWith = (servers: Expression): Expression =>
    excel`LN((${bar}/${servers}+${servers})/(2*${best}))`;
  const near = step("Servers near break-even", "count", excel`INT(SQRT(MAX(1,${bar})))`);

  /** The plan is for the best estimate plus `shift`, plus `overshoot` × z. */
  const gainOver = (
    cases: Cases,
    half: Expression,
    shift: Expression,
    overshoot: Expression = 0,
  ): Expression => {
    const { rule, mean, spread, cutoff, chance } = cases;
    const part = (name: string, value: Expression) => step(`${rule}: ${name}`, "number", value);
    const pace = part(
      "rise in the plan for each standard deviation",
      excel`${spread}+${overshoot}`,
    );
    const plan = part("plan at the prior mean", excel`LN(${best})+${mean}+${shift}`);
    const earns = part("what a server earns", excel`2*${best}*EXP(${mean}+${half}+${spread}^2/2)`);
    const addedAt = (halfWay: Expression): Expression => {
      const z = excel`(LN(${halfWay})-${plan})/${pace}`;
      // The larger of that and the cutoff, cell by cell.
      return excel`(${z}+${cutoff}+ABS(${z}-${cutoff}))/2`;
    };
    const each = addedAt(HALF_WAY);
    const income = part(
      `income of the first ${COUNTED} servers`,
      excel`${earns}*(${below(excel`${spread}-${cutoff}`)}+SUMPRODUCT(${below(excel`${spread}-${each}`)}))`,
    );
    const cost = part(
      `cost of the first ${COUNTED} servers`,
      excel`${chance}+SUMPRODUCT(2*${HALF_WAY}*${below(excel`-${each}`)})`,
    );
    const beyond = {
      ...cases,
      cutoff: part(`where it passes ${COUNTED} servers`, addedAt(COUNTED)),
    };
    const smooth = excel`2*${best}*${meanGrowth(beyond, excel`${plan}+${mean}+${half}`, excel`${pace}+${spread}`)}-${meanGrowth(beyond, excel`2*${plan}`, excel`2*${pace}`)}`;
    const counted = excel`${COUNTED}*${earns}*${below(excel`${spread}-${beyond.cutoff}`)}-${COUNTED ** 2}*${below(excel`-${beyond.cutoff}`)}`;
    const rest = part(
      "profit from any more",
      excel`${part("profit where there are more", smooth)}-${counted}`,
    );
    return excel`${stake}*(${income}-${cost}+${rest}-${bar}*${chance})`;
  };

  const breakEven = breakEvenStep(excel`MIN(${repaidWith(near)},${repaidWith(excel`${near}+1`)})`);
  return {
    breakEven,
    action,
    payoff: (planned, effect) => gain(action(planned), effect),
    repaying: (planned) => repaidWith(action(planned)),
    gainWithForesight: (cases) => gainOver(cases, 0, 0),
    interaction: "complements",
    unsureBy(sd, when) {
      const half = halfVariance(sd, when, "speed");
      // With no shift to the plan, a number of servers must be both planned and repaid.
      const likely = step(
        `Servers where an unshifted plan pays ${when}`,
        "count",
        excel`ROUND(SQRT(MAX(1,${bar}/(2*EXP(${half})-1))),0)`,
      );
      const [fewer, same, more] = [-1, 0, 1].map((offset) => {
        const servers = excel`MAX(1,${likely}+${offset})`;
        const needed = excel`MAX(${repaidWith(servers)}-${half},IF(${servers}>1,LN((${servers}-0.5)/${best}),-99))`;
        return step(
          `Best estimate at which ${["one fewer", "that many", "one more"][offset + 1]} would pay ${when}`,
          "number",
          needed,
        );
      });
      return {
        operationalShift: half,
        rolloutShift: half,
        rolloutShiftAlone: excel`${breakEven}-MIN(${fewer},${same},${more})`,
        gain: (mean) => gain(action(excel`${mean}+${half}`), excel`${mean}+${half}`),
        plugIn: (cases) => gainOver(cases, half, 0),
        patro: (cases) => gainOver(cases, half, half),
        significance: (cases, overshoot) => gainOver(cases, half, 0, overshoot),
      };
    },
  };
}
