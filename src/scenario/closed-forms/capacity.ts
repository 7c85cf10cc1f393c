import { step, type Expression } from "../../formula/expression";
import { excel } from "../../formula/excel";
import type { ExtentSteps } from "../calculation/extent";
import { breakEvenStep, halfVariance, inAllStores, meanGrowth, storePeriods } from "./closed-form";
import type { Cases, ClosedForm } from "./closed-form";

export function capacityForm(
  [revenue, coefficient, serviceTime]: Expression[],
  extent: ExtentSteps,
): ClosedForm {
  const { rolloutCost } = extent;
  const servers = step(
    "Best number of servers today",
    "action",
    excel`${revenue}/(2*${coefficient}*${serviceTime})`,
  );
  const profit = inAllStores(
    "Profit today",
    excel`${storePeriods(extent)}*${coefficient}*${servers}^2`,
  );

  /** Profit becomes today's times `multiple`. */
  const gain = (multiple: Expression): Expression =>
    excel`${profit}*(${multiple}-1)-${rolloutCost}`;
  const gainOver = (cases: Cases, multiple: Expression): Expression => {
    const note = "Expected, counting 0 where it does not roll out";
    const expected = step(`${cases.rule}: multiple of today's profit`, "number", multiple, note);
    return excel`${profit}*${expected}-(${profit}+${rolloutCost})*${cases.chance}`;
  };
  const squaredSpeed = (cases: Cases): Expression =>
    meanGrowth(cases, excel`2*${cases.mean}`, excel`2*${cases.spread}`);

  return {
    breakEven: breakEvenStep(excel`LN(1+${rolloutCost}/${profit})/2`),
    action: (effect) => excel`${servers}*EXP(${effect})`,
    payoff: (planned, effect) => gain(excel`2*EXP(${planned}+${effect})-EXP(2*${planned})`),
    repaying: (planned) => excel`LN((1+${rolloutCost}/${profit}+EXP(2*${planned}))/2)-${planned}`,
    gainWithForesight: (cases) => gainOver(cases, squaredSpeed(cases)),
    interaction: "complements",
    unsureBy(sd, when) {
      const half = halfVariance(sd, when, "speed");
      return {
        operationalShift: half,
        rolloutShift: half,
        rolloutShiftAlone: excel`LN(2*EXP(${half})-1)/2`,
        gain: (mean) => gain(excel`EXP(2*(${mean}+${half}))`),
        plugIn: (cases) => gainOver(cases, excel`(2*EXP(${half})-1)*${squaredSpeed(cases)}`),
        patro: (cases) => gainOver(cases, excel`EXP(2*${half})*${squaredSpeed(cases)}`),
        significance(cases, overshoot) {
          const { mean, spread } = cases;
          const note = "As a multiple of today's, counting 0 where it does not roll out";
          const earned = meanGrowth(
            cases,
            excel`2*${mean}+${half}`,
            excel`2*${spread}+${overshoot}`,
          );
          const spent = meanGrowth(cases, excel`2*${mean}`, excel`2*(${spread}+${overshoot})`);
          const income = step("Significance test: expected revenue", "number", earned, note);
          const cost = step("Significance test: expected cost", "number", spent, note);
          return gainOver(cases, excel`2*${income}-${cost}`);
        },
      };
    },
  };
}
