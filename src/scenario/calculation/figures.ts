import type { Calculation } from "./calculation";
import { currentActionOf } from "./economics";
import { FINDINGS } from "./findings";
import { patro, type Expression, type Quantity } from "../../formula/expression";
import { wordingOf } from "../presets";
import type { Scenario } from "../scenario";
import { listToChooseFrom } from "../stores/choice-steps";
import type { ExtensionFigures } from "./waiting";

interface FigureWording {
  label: string;
  quantity: Quantity;
  note?: string;
}

/** The results that sheets show, whichever kind of formula works them out. */
const FIGURES = {
  decision: { label: "Verdict", quantity: "text" },
  action: { label: "Action", quantity: "action", note: "Today's, if not rolling out" },
  currentAction: { label: "Action today", quantity: "action", note: "As the inputs imply it" },
  expectedGain: {
    label: "Expected gain if rolled out",
    quantity: "money",
    note: "Over the horizon, net of the rollout cost",
  },
  chanceAboveBreakEven: { label: "Chance of beating break-even", quantity: "chance" },
  chanceOfLoss: { label: "Chance of losing money", quantity: "chance", note: "If rolled out" },
  gainLow: { label: "Gain in a bad case", quantity: "money", note: "1 time in 20 it is less" },
  gainHigh: { label: "Gain in a good case", quantity: "money", note: "1 time in 20 it is more" },
  mustLast: {
    label: "Share of the gain that must last",
    quantity: "chance",
    note: "After the pilot, for the rollout to pay",
  },
  gainOnPilotAlone: {
    label: "Expected gain on the pilot alone",
    quantity: "money",
    note: "With no prior",
  },
  valueOfCertainty: {
    label: "Value of knowing the true effect",
    quantity: "money",
    note: "The most that further testing can be worth",
  },
  extensionValue: {
    label: "Value of the further evidence",
    quantity: "money",
  },
  extensionForgone: {
    label: "Gain forgone while waiting",
    quantity: "money",
    note: "From a shorter horizon",
  },
  extensionNet: { label: "Net value of testing longer", quantity: "money", note: "After its cost" },
  requiredEstimate: {
    label: "Pilot estimate that turns the verdict",
    quantity: "effect",
    note: "Below it, do not roll out",
  },
  breakEven: { label: "Break-even effect", quantity: "effect", note: "Just repays the rollout" },
  posteriorMean: { label: "Best estimate of the effect", quantity: "effect" },
  posteriorSd: {
    label: "Standard deviation of the best estimate",
    quantity: "spread",
    note: "What is still unsure",
  },
  rolloutEffect: {
    label: "Effect for the rollout test",
    quantity: "effect",
    note: "Roll out if above break-even",
  },
  planningEffect: { label: "Effect to plan for", quantity: "effect", note: "Sets the action" },
  rolloutShift: { label: "Rollout shift", quantity: "effect", note: "Added for the rollout test" },
  operationalShift: { label: "Operational shift", quantity: "effect", note: "Added for the plan" },
  rolloutShiftAlone: {
    label: "Rollout shift if used alone",
    quantity: "effect",
    note: "With no operational shift",
  },
  operationalShiftAlone: {
    label: "Operational shift if used alone",
    quantity: "effect",
    note: "With no rollout shift",
  },
  interaction: { label: "The two shifts are", quantity: "text" },
  significanceRegret: { label: "Expected loss of a significance test", quantity: "money" },
  plugInRegret: { label: "Expected loss of plug-in", quantity: "money" },
  patroRegret: { label: "Expected loss of PATRO", quantity: "money" },
  improvement: { label: "Share of plug-in's loss that PATRO saves", quantity: "share" },
  storesPerArm: { label: "Stores in each arm", quantity: "count", note: "0 if no pilot pays" },
  pilotValue: { label: "Value of the pilot", quantity: "money", note: "From deciding better" },
  pilotCost: { label: "Cost of the pilot", quantity: "amount", note: "Both arms" },
  pilotNetValue: { label: "Net value of the pilot", quantity: "money" },
  ...FINDINGS,
} satisfies Record<string, FigureWording>;

export type FigureKey = keyof typeof FIGURES;

/** These say nothing where there is no action, and so no shift. */
export const OF_AN_ACTION: FigureKey[] = [
  "action",
  "currentAction",
  "rolloutEffect",
  "planningEffect",
  "rolloutShift",
  "operationalShift",
  "rolloutShiftAlone",
  "operationalShiftAlone",
  "interaction",
  "plugInRegret",
  "improvement",
];

/** Said beside the bad and good cases, whose spread comes from the effect alone. */
export function ifFadeIsKnown({ inputs }: Scenario): string {
  return inputs.halfLife ? ", if the fade is just as given" : "";
}

export function figureWording(scenario: Scenario): Record<FigureKey, FigureWording> {
  const { economics, evidence } = scenario;
  const { actionName, effectUnit } = wordingOf(economics);
  return {
    ...FIGURES,
    action: { ...FIGURES.action, label: `${actionName} to plan` },
    currentAction: { ...FIGURES.currentAction, label: `${actionName} today` },
    gainLow: { ...FIGURES.gainLow, note: FIGURES.gainLow.note + ifFadeIsKnown(scenario) },
    gainHigh: { ...FIGURES.gainHigh, note: FIGURES.gainHigh.note + ifFadeIsKnown(scenario) },
    posteriorMean: { ...FIGURES.posteriorMean, note: `Prior and pilot combined; ${effectUnit}` },
    // With no store chosen both are 0, which must not read as a rollout that breaks even safely.
    ...(listToChooseFrom(scenario) && {
      expectedGain: { ...FIGURES.expectedGain, label: "Expected gain in the chosen stores" },
      chanceOfLoss: { ...FIGURES.chanceOfLoss, note: "In the chosen stores" },
    }),
    ...(evidence.kind === "planned" && {
      decision: { ...FIGURES.decision, label: "Without a pilot", note: "On the prior alone" },
      expectedGain: { ...FIGURES.expectedGain, label: "Expected gain if rolled out now" },
    }),
  };
}

type PilotKey = "storesPerArm" | "pilotValue" | "pilotCost" | "pilotNetValue";
type VerdictKey =
  | "action"
  | "chanceAboveBreakEven"
  | "chanceOfLoss"
  | "gainLow"
  | "gainHigh"
  | "gainOnPilotAlone"
  | "valueOfCertainty"
  | "requiredEstimate"
  | "posteriorMean"
  | "posteriorSd"
  | "rolloutEffect"
  | "planningEffect";

/** Before a pilot, and after one. A form that leaves out a new figure does not compile. */
export type PilotFigures = Record<PilotKey | "decision" | "expectedGain", Expression>;
export type VerdictFigures = Record<VerdictKey | "decision" | "expectedGain", Expression>;
export type Figures = Partial<Record<FigureKey, Expression>> &
  Record<
    Exclude<
      FigureKey,
      "mustLast" | keyof (typeof FINDINGS & PilotFigures & VerdictFigures & ExtensionFigures)
    >,
    Expression
  > &
  (PilotFigures | VerdictFigures);

/** Each figure by PATRO's functions. The pilot's own are `undefined` once it has been run. */
export function liveFigures(steps: Calculation): Figures {
  const { decided, setting, sizing } = steps;
  const regret = (rule: string): Expression => patro("COMPARE", ...setting, "regret", rule);
  return {
    decision: decided("decision"),
    action: decided("action"),
    currentAction: currentActionOf(steps),
    expectedGain: decided("expected_gain"),
    chanceAboveBreakEven: decided("chance_above_break_even"),
    chanceOfLoss: decided("chance_of_loss"),
    gainLow: decided("gain_low"),
    gainHigh: decided("gain_high"),
    mustLast: steps.mustLast,
    gainOnPilotAlone:
      steps.estimate === undefined
        ? undefined
        : steps.gainOn(steps.estimate, steps.effectiveStdError),
    valueOfCertainty: decided("value_of_certainty"),
    ...steps.extension,
    ...steps.findings,
    requiredEstimate: decided("required_estimate"),
    breakEven: decided("break_even"),
    posteriorMean: decided("posterior_mean"),
    posteriorSd: decided("posterior_sd"),
    rolloutEffect: decided("rollout_effect"),
    planningEffect: decided("planning_effect"),
    rolloutShift: patro("DUAL", ...setting, "rollout_shift"),
    operationalShift: patro("DUAL", ...setting, "op_shift"),
    rolloutShiftAlone: patro("ROLLOUT_SHIFT", ...setting),
    operationalShiftAlone: patro("OP_SHIFT", ...setting),
    interaction: patro("DUAL", ...setting, "interaction"),
    significanceRegret: regret("significance"),
    plugInRegret: regret("plug_in"),
    patroRegret: regret("patro"),
    improvement: patro("COMPARE", ...setting, "improvement"),
    storesPerArm: steps.storesPerArm,
    pilotValue: sizing?.("effective_pilot_value"),
    pilotCost: sizing?.("effective_pilot_cost"),
    pilotNetValue: sizing?.("effective_net_value"),
    ...steps.choice?.figures,
  };
}
