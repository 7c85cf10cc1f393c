import { DEFAULT_ALPHA } from "../../core/comparison";
import { input, step, type Expression, type Step } from "../../formula/expression";
import { excel } from "../../formula/excel";
import {
  casesAbove,
  type Cases,
  type ClosedForm,
  type Unsure,
} from "../../scenario/closed-forms/closed-form";

export interface Prior {
  priorMean: Expression;
  priorSd: Expression;
}

export interface RuleSteps {
  expectedGain: Step;
  rolloutChance: Step;
  regret: Step;
  improvement: Expression;
}

/** All that follows from a pilot's standard error, before its result is known. */
export interface Outlook {
  predictiveSd: Step;
  weight: Step;
  posteriorSd: Step;
  unsure: Unsure;
  rolloutShift: Step;
  operationalShift: Step;
  rules: Record<"significance" | "plug_in" | "patro", RuleSteps>;
}

/** A loss is a difference of two gains. Below this share of them it has lost its digits. */
const SMALLEST_LOSS = 1e-9;

export function outlook(
  model: ClosedForm,
  { priorMean, priorSd }: Prior,
  stdError: Expression,
): Outlook {
  const { breakEven } = model;
  const predictiveSd = step(
    "Spread of the pilot's possible estimates",
    "spread",
    excel`SQRT(${priorSd}^2+${stdError}^2)`,
    "The prior's and the standard error together",
  );
  const weight = step(
    "Weight on the pilot",
    "share",
    excel`(${priorSd}/${predictiveSd})^2`,
    "The rest is on the prior",
  );
  const posteriorSd = step(
    "Standard deviation after the pilot",
    "spread",
    excel`${stdError}*${priorSd}/${predictiveSd}`,
    "The posterior's",
  );
  const spread = step(
    "Spread of the possible best estimates",
    "spread",
    excel`${weight}*${predictiveSd}`,
    "As it looked before the pilot",
  );
  const unsure = model.unsureBy(posteriorSd, "after the pilot");
  const rolloutShift = step(
    "Rollout shift",
    "effect",
    unsure.rolloutShift,
    "With the operational shift in use",
  );
  const operationalShift = step(
    "Operational shift",
    "effect",
    unsure.operationalShift,
    "The same with or without the rollout shift",
  );

  const known = casesAbove(
    "Foresight",
    { mean: priorMean, spread: priorSd },
    excel`(${breakEven}-${priorMean})/${priorSd}`,
  );
  const foresight = step(
    "Foresight: expected gain",
    "money",
    model.gainWithForesight(known),
    "If the true effect were known. Each loss is measured from it",
  );
  const results = (
    rule: string,
    cutoff: Expression,
    gain: (cases: Cases) => Expression,
  ): Omit<RuleSteps, "improvement"> => {
    const cases = casesAbove(rule, { mean: priorMean, spread }, cutoff);
    const expectedGain = step(
      `${rule}: expected gain`,
      "money",
      gain(cases),
      "Averaged over all that the pilot could show",
    );
    const regret = step(
      `${rule}: expected loss`,
      "money",
      excel`MAX(0,${foresight}-${expectedGain})`,
    );
    return { expectedGain, regret, rolloutChance: cases.chance };
  };

  const significant = excel`NORM.S.INV(${1 - DEFAULT_ALPHA / 2})*${stdError}`;
  const needed = step(
    "Significance test: estimate needed",
    "effect",
    excel`MAX(${significant},${breakEven})`,
    "Significant at 5%, two-sided, and above break-even",
  );
  const overshoot = step(
    "Significance test: overshoot",
    "effect",
    excel`${stdError}^2/${predictiveSd}`,
    "Raw estimate less best estimate, for each standard deviation",
  );
  const significance = results(
    "Significance test",
    excel`(${needed}-${priorMean})/${predictiveSd}`,
    (cases) => unsure.significance(cases, overshoot),
  );
  const plugIn = results("Plug-in", excel`(${breakEven}-${priorMean})/${spread}`, unsure.plugIn);
  const patro = results(
    "PATRO",
    excel`(${breakEven}-${rolloutShift}-${priorMean})/${spread}`,
    unsure.patro,
  );

  const floor = step(
    "Smallest loss that keeps its digits",
    "number",
    excel`${SMALLEST_LOSS}*(${foresight}+${input("rolloutCost")})`,
  );
  const withImprovement = (rule: Omit<RuleSteps, "improvement">): RuleSteps => ({
    ...rule,
    improvement: excel`IF(${plugIn.regret}>${floor},1-${rule.regret}/${plugIn.regret},"too small")`,
  });
  return {
    predictiveSd,
    weight,
    posteriorSd,
    unsure,
    rolloutShift,
    operationalShift,
    rules: {
      significance: withImprovement(significance),
      plug_in: withImprovement(plugIn),
      patro: withImprovement(patro),
    },
  };
}
