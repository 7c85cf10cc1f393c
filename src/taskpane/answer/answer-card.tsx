import type { ReactElement } from "react";
import { ofKind, type Analysis, type Decided, type Sized } from "../../scenario/analysis/results";
import { shiftsInWords } from "../../scenario/analysis/shift-words";
import { storeListOf } from "../../scenario/inputs/checks";
import { figureWording, ifFadeIsKnown } from "../../scenario/calculation/figures";
import { hangsOnLasting } from "../../scenario/calculation/lasting";
import { counted } from "../../cells/errors";
import { hasAction, wordingOf } from "../../scenario/presets";
import { planningOf, type Scenario } from "../../scenario/scenario";
import { fewPilotStores } from "../../scenario/stores/allowance";
import { Diagnostics } from "../controls/diagnostics";
import { unitIn } from "../../scenario/terms";
import { Figures, type Figure, type Shown } from "../controls/figures";
import { Remark, Steady } from "../controls/layout";
import { inWords, type Numbers } from "../../decision/numbers";
import { awaitedPlan } from "../../decision/agreed-plan";
import { lazyView } from "../controls/lazy-view";
import { OptionTable } from "../options/option-table";
import { AwaitedPlan } from "../planning/kept-plan";
import { useSession } from "../session";
import { ChoiceChart, choiceFigures, ChoiceOffer } from "../stores/choice-card";

const PlanCard = lazyView(async () => (await import("../planning/plan-card")).PlanCard);
const CheckOffer = lazyView(async () => (await import("../own-model/sampling")).CheckOffer);

/** The figures behind the banner. Its lines stay, empty, while there is no answer. */
export function AnswerCard(): ReactElement {
  const { answer, composition, draft, numbers } = useSession();
  const { scenario } = composition;
  const analysis = answer?.analysis;
  const plan = awaitedPlan(draft);
  if (plan) return <AwaitedPlan plan={plan} />;
  if (planningOf(scenario)) {
    const latest = ofKind("planned", analysis)?.pilots;
    return <PlanCard latest={latest} withoutPilot={withoutPilot(analysis, numbers)} />;
  }
  const decided = ofKind("decided", analysis);
  const figures =
    scenario.evidence.kind === "planned"
      ? pilotFigures(scenario, ofKind("sized", analysis), numbers)
      : verdictFigures(scenario, decided, numbers);
  const shifts = decided && shiftsInWords(scenario, decided, numbers.show);
  return (
    <Steady waiting={!analysis}>
      {decided?.options && <OptionTable options={decided.options} />}
      <Figures figures={figures} />
      {shifts && <Remark>{shifts}</Remark>}
      <Diagnostics about="answer" />
      <ChoiceOffer />
      {decided?.choice && <ChoiceChart choice={decided.choice} />}
      {decided?.gainReport && <CheckOffer code={decided.gainReport.code} />}
    </Steady>
  );
}

function verdictFigures(
  scenario: Scenario,
  analysis: Decided | undefined,
  numbers: Numbers,
): Figure[] {
  const wording = figureWording(scenario);
  const { actionUnit } = wordingOf(scenario.economics);
  const { rollOut, evidence, currentAction, figures, choice } = analysis ?? {};
  if (choice && !rollOut) return choiceFigures(choice);
  const [low, high] = [figures?.gainLow, figures?.gainHigh].map((end) =>
    inWords(numbers, end as Shown, "money"),
  );
  const today = inWords(numbers, currentAction, "action");
  const perStore = analysis && storeListOf(scenario);
  const comparison = rollOut ? `Against ${today} today` : "The same as today";
  const unit = typeof currentAction === "number" ? ` (${unitIn(numbers.terms, actionUnit)})` : "";
  const few = scenario.evidence.kind === "data" && fewPilotStores(scenario.evidence.call);
  const allowance = few
    ? `. With ${counted(few, "pilot store")}, this allows for stores differing: see step 2.`
    : "";
  const spread = low === high ? low : `between ${low} and ${high}`;
  return [
    ...(hasAction(scenario.economics)
      ? [
          {
            ...wording.action,
            value: perStore ? "by store" : figures?.action,
            note: perStore ? "See the per-store plan" : today && comparison + unit,
          },
        ]
      : []),
    ...(analysis ? findings(scenario, analysis, numbers) : []),
    {
      ...wording.expectedGain,
      value: figures?.expectedGain,
      ...(evidence?.scorecard && {
        note: `${wording.expectedGain.note}, going by “${evidence.scorecard[0].name}”`,
      }),
    },
    {
      ...wording.chanceOfLoss,
      value: figures?.chanceOfLoss as Shown,
      note:
        low && high && `9 times in 10 the gain is ${spread}${ifFadeIsKnown(scenario)}${allowance}`,
    },
    ...(analysis && hangsOnLasting(analysis.figures.mustLast) ? [lasting(scenario, analysis)] : []),
    ...(choice
      ? choiceFigures(choice)
      : [
          {
            ...wording.requiredEstimate,
            label: "Pilot result that turns the verdict",
            value: figures?.requiredEstimate,
            note:
              evidence &&
              `${analysis?.options ? "It beats no change" : "Roll out"} on any result above this. Yours is ${numbers.show(evidence.estimate, "effect")}.`,
          },
        ]),
  ];
}

function findings(scenario: Scenario, { figures }: Decided, numbers: Numbers): Figure[] {
  const wording = figureWording(scenario);
  const { staffHours, staffHoursToday, elasticity, gainAtTestPrice, expectedGain } = figures;
  const found: Figure[] = [];
  if (typeof staffHours === "number") {
    const note = `Against ${numbers.show(staffHoursToday as number)} today, per store and period`;
    found.push({ ...wording.staffHours, value: staffHours, note });
  }
  if (typeof elasticity === "number") found.push({ ...wording.elasticity, value: elasticity });
  // Where the plan is the tested price, the gain below says the same.
  if (
    typeof gainAtTestPrice === "number" &&
    expectedGain - gainAtTestPrice > 1e-6 * Math.abs(expectedGain)
  )
    found.push({ ...wording.gainAtTestPrice, value: gainAtTestPrice });
  return found;
}

function lasting(scenario: Scenario, { figures, pilotLength }: Decided): Figure {
  const { halfLife, pilotLength: typed } = scenario.inputs;
  const length = typed?.value ?? pilotLength;
  const when = length
    ? `After the ${counted(length, "period")} that the pilot saw`
    : "Through the horizon";
  return {
    ...figureWording(scenario).mustLast,
    value: figures.mustLast as Shown,
    note: `${when}, for the rollout to pay. The verdict takes ${halfLife ? "the gain to fade" : "all of it to last"}.`,
  };
}

function pilotFigures(scenario: Scenario, analysis: Sized | undefined, numbers: Numbers): Figure[] {
  const wording = figureWording(scenario);
  const pilot = analysis?.figures;
  return [
    {
      ...wording.storesPerArm,
      value: pilot?.storesPerArm,
      note: "This many get the change, and as many are the control",
    },
    { ...wording.pilotValue, value: pilot?.pilotValue },
    { ...wording.pilotCost, value: pilot?.pilotCost, note: undefined },
    { ...wording.pilotNetValue, value: pilot?.pilotNetValue },
    withoutPilot(analysis, numbers),
  ];
}

function withoutPilot(analysis: Analysis | undefined, numbers: Numbers): Figure {
  const now = analysis?.kind === "decided" ? undefined : analysis?.figures;
  const gain = inWords(numbers, now?.expectedGain, "money");
  return {
    label: "With no pilot",
    value: now?.decision,
    note: gain && `Expected gain from rolling out untested: ${gain}`,
  };
}
