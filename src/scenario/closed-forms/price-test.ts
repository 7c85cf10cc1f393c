import { excel } from "../../formula/excel";
import { step, type Expression } from "../../formula/expression";
import type { ExtentSteps } from "../calculation/extent";
import { below, breakEvenStep, density, inAllStores, storePeriods } from "./closed-form";
import type { Cases, ClosedForm } from "./closed-form";
import { integralOver } from "./quadrature";

/** In standard deviations. The chance beyond it is about 1e-12. */
const REACH = 7;
const NEVER = 1e9;

export function priceTestForm(
  [price, testPrice, unitCost, volume]: Expression[],
  extent: ExtentSteps,
): ClosedForm {
  const { rolloutCost } = extent;
  const margin = step("Margin per unit today", "amount", excel`${price}-${unitCost}`);
  const change = step("Tested price less today's", "amount", excel`${testPrice}-${price}`);
  const sold = inAllStores(
    "Units sold at today's price",
    excel`${storePeriods(extent)}*${volume}`,
    "number",
  );
  const cost = step(
    "Rollout cost for each of those units",
    "number",
    excel`${rolloutCost}/${sold}`,
  );
  const stays = step(
    "Effect up to which today's price is best",
    "effect",
    excel`-${change}/${margin}`,
  );
  const goes = step(
    "Effect from which the tested price is best",
    "effect",
    excel`IF(${margin}+2*${change}>0,-${change}/(${margin}+2*${change}),${NEVER})`,
    "Vast, if the cut is too deep ever to be best",
  );

  /** The best share of the way to the tested price, where that is part of the way. */
  const between = (effect: Expression): Expression => excel`-(1/${effect}+${margin}/${change})/2`;
  const shareFor = (effect: Expression): Expression =>
    excel`IF(${effect}<=${stays},0,IF(${effect}>=${goes},1,${between(effect)}))`;
  const perUnit = (share: Expression, effect: Expression): Expression =>
    excel`${share}*(${change}+${effect}*(${margin}+${share}*${change}))`;
  const payoff = (planned: Expression, effect: Expression): Expression =>
    excel`${sold}*${perUnit(shareFor(planned), effect)}-${rolloutCost}`;

  /** The plan is for an effect that lies `overshoot` × z above the best estimate. */
  const gainOver = (
    { rule, mean, spread, cutoff, chance }: Cases,
    overshoot?: Expression,
  ): Expression => {
    const part = (name: string, value: Expression): Expression =>
      step(`${rule}: ${name}`, "number", value);
    const pace = overshoot
      ? part("rise in the plan for each standard deviation", excel`${spread}+${overshoot}`)
      : spread;
    const full = part("where it reaches the tested price", excel`(${goes}-${mean})/${pace}`);
    const to = part("end of the prices between", excel`MIN(${full},MAX(${cutoff},0)+${REACH})`);
    const from = part("start of the prices between", excel`MIN(${to},MAX(${cutoff},-${REACH}))`);
    const partWay = integralOver(
      from,
      part("width of the prices between", excel`${to}-${from}`),
      (z) =>
        excel`${perUnit(between(excel`${mean}+${pace}*${z}`), excel`${mean}+${spread}*${z}`)}*${density(z)}`,
    );
    const start = part("start of the tested price", excel`MIN(37,MAX(${cutoff},${full}))`);
    const allTheWay = excel`${perUnit(1, mean)}*${below(excel`-${start}`)}+(${margin}+${change})*${spread}*${density(start)}`;
    const gains = [
      part("gain per unit between", partWay),
      part("gain per unit at the tested price", allTheWay),
    ];
    return excel`${sold}*(${gains[0]}+${gains[1]})-${rolloutCost}*${chance}`;
  };

  const root = excel`SQRT(1+${cost}/${margin})+SQRT(${cost}/${margin})`;
  return {
    today: price,
    breakEven: breakEvenStep(
      excel`IF(${cost}*(${margin}+2*${change})>=${change}^2,(${cost}-${change})/(${margin}+${change}),${stays}*${root}^(-2*SIGN(${change})))`,
    ),
    action: (effect) => excel`${price}+${shareFor(effect)}*${change}`,
    payoff,
    repaying(planned) {
      const share = step("Share of the way to the tested price", "number", shareFor(planned));
      return excel`IF(${share}=0,0,(${cost}/${share}-${change})/(${margin}+${share}*${change}))`;
    },
    gainWithForesight: (cases) => gainOver(cases),
    interaction: "independent",
    checks: [
      {
        label: "The tested price differs from today's",
        holds: excel`${testPrice}<>${price}`,
        message: "The tested price must differ from today's.",
      },
    ],
    chanceOfNegative: (priorMean, priorSd) => below(excel`-(1+${priorMean})/${priorSd}`),
    unsureBy: () => ({
      operationalShift: 0,
      rolloutShift: 0,
      rolloutShiftAlone: 0,
      gain: (mean) => payoff(mean, mean),
      plugIn: (cases) => gainOver(cases),
      patro: (cases) => gainOver(cases),
      significance: gainOver,
    }),
  };
}
