import { step, type Expression } from "../../formula/expression";
import { excel } from "../../formula/excel";
import type { ExtentSteps } from "../calculation/extent";
import {
  below,
  breakEvenStep,
  halfVariance,
  inAllStores,
  meanGrowth,
  storePeriods,
} from "./closed-form";
import type { Cases, ClosedForm, Unsure } from "./closed-form";

/** Profit is ((potential + effect)² - (planned - effect)²) / (4 × sensitivity). */
export function linearForm(
  [base, sensitivity, , , unitCost]: Expression[],
  extent: ExtentSteps,
): ClosedForm {
  const { rolloutCost } = extent;
  const potential = step(
    "Demand at a price equal to the unit cost",
    "number",
    excel`${base}-${sensitivity}*${unitCost}`,
  );
  const stake = inAllStores(
    "Profit for each unit of that demand, squared",
    excel`${storePeriods(extent)}/(4*${sensitivity})`,
    "number",
  );
  const needed = step(
    "Rise in that square that repays the rollout",
    "number",
    excel`${rolloutCost}/${stake}`,
  );

  const gain = (mean: Expression): Expression =>
    excel`${stake}*${mean}*(2*${potential}+${mean})-${rolloutCost}`;
  const meanSquare = ({ chance, cutoff, density }: Cases): Expression =>
    excel`${chance}+${cutoff}*${density}`;
  const gainOver = (cases: Cases): Expression => {
    const { rule, mean, spread, chance, density } = cases;
    const value = excel`${stake}*${spread}*(2*(${potential}+${mean})*${density}+${spread}*${meanSquare(cases)})`;
    const chosen = step(`${rule}: gain from choosing good cases`, "money", value);
    return excel`${gain(mean)}*${chance}+${chosen}`;
  };

  return {
    breakEven: breakEvenStep(excel`${needed}/(${potential}+SQRT(${potential}^2+${needed}))`),
    action: (effect) => excel`${unitCost}+(${potential}+${effect})/(2*${sensitivity})`,
    payoff: (planned, effect) => excel`${gain(effect)}-${stake}*(${planned}-${effect})^2`,
    repaying: (planned) => excel`(${needed}+${planned}^2)/(2*(${potential}+${planned}))`,
    gainWithForesight: gainOver,
    interaction: "independent",
    demandInUnits: excel`${potential}/2`,
    chanceOfNegative: (priorMean, priorSd) =>
      below(excel`-(${potential}/2+${priorMean})/${priorSd}`),
    unsureBy: () => ({
      operationalShift: 0,
      rolloutShift: 0,
      rolloutShiftAlone: 0,
      gain,
      plugIn: gainOver,
      patro: gainOver,
      significance(cases, overshoot) {
        const cost = excel`${stake}*${overshoot}^2*${meanSquare(cases)}`;
        return excel`${gainOver(cases)}-${step("Significance test: cost of the wrong price", "money", cost)}`;
      },
    }),
  };
}

/** The best price is the same whatever the effect, so the plan does not matter. */
export function logLinearForm(
  [base, sensitivity, , , unitCost]: Expression[],
  extent: ExtentSteps,
): ClosedForm {
  const { rolloutCost } = extent;
  const price = step(
    "Best price",
    "action",
    excel`${unitCost}+1/${sensitivity}`,
    "The same whatever the effect",
  );
  const demand = step(
    "Demand at that price",
    "number",
    excel`${base}/EXP(${sensitivity}*${price})`,
  );
  const profit = inAllStores(
    "Profit today",
    excel`${storePeriods(extent)}*${demand}/${sensitivity}`,
  );

  const gain = (lift: Expression): Expression => excel`${profit}*(EXP(${lift})-1)-${rolloutCost}`;
  const gainOver = (cases: Cases, level: Expression): Expression =>
    excel`${profit}*${meanGrowth(cases, level, cases.spread)}-(${profit}+${rolloutCost})*${cases.chance}`;

  const breakEven = breakEvenStep(excel`LN(1+${rolloutCost}/${profit})`);
  return {
    breakEven,
    repaying: () => breakEven,
    action: () => price,
    payoff: (_, effect) => gain(effect),
    gainWithForesight: (cases) => gainOver(cases, cases.mean),
    interaction: "independent",
    unsureBy(sd, when): Unsure {
      const half = halfVariance(sd, when, "demand");
      const byRule = (cases: Cases): Expression => gainOver(cases, excel`${cases.mean}+${half}`);
      return {
        operationalShift: 0,
        rolloutShift: half,
        rolloutShiftAlone: half,
        gain: (mean) => gain(excel`${mean}+${half}`),
        plugIn: byRule,
        patro: byRule,
        significance: byRule,
      };
    },
  };
}
