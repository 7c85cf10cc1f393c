import type { Expression } from "../../formula/expression";
import { excel } from "../../formula/excel";
import type { ExtentSteps } from "../calculation/extent";
import { below, breakEvenStep, inAllStores, storePeriods } from "./closed-form";
import type { Cases, ClosedForm } from "./closed-form";

export function salesLiftForm([sales, margin]: Expression[], extent: ExtentSteps): ClosedForm {
  const { rolloutCost } = extent;
  const profit = inAllStores(
    "Margin on today's sales",
    excel`${storePeriods(extent)}*${sales}*${margin}`,
  );
  const gain = (mean: Expression): Expression => excel`${profit}*${mean}-${rolloutCost}`;
  const gainOver = ({ mean, spread, chance, density }: Cases): Expression =>
    excel`${gain(mean)}*${chance}+${profit}*${spread}*${density}`;
  const breakEven = breakEvenStep(excel`${rolloutCost}/${profit}`);

  return {
    breakEven,
    repaying: () => breakEven,
    action: () => "none",
    payoff: (_, effect) => gain(effect),
    gainWithForesight: gainOver,
    interaction: "independent",
    mayBeNegative: "The level of sales",
    chanceOfNegative: (priorMean, priorSd) => below(excel`-(1+${priorMean})/${priorSd}`),
    unsureBy: () => ({
      operationalShift: 0,
      rolloutShift: 0,
      rolloutShiftAlone: 0,
      gain,
      plugIn: gainOver,
      patro: gainOver,
      significance: gainOver,
    }),
  };
}
