import type { ReactElement } from "react";
import { inference } from "../../core/evidence/inference";
import type { Call } from "../../pilot-data/designs/call";
import type { EvidenceSummary } from "../../scenario/analysis/results";
import { isLogScale } from "../../scenario/percent";
import { wordingOf } from "../../scenario/presets";
import type { Wording } from "../../scenario/presets/preset";
import { EvidenceCharts } from "../charts/evidence-charts";
import { Figures, type Figure } from "../controls/figures";
import { Remark, Steady } from "../controls/layout";
import type { Numbers } from "../../decision/numbers";
import { useSession } from "../session";
import { directionOf, whyPercentDiffers } from "./effect-words";
import { Scorecard } from "./scorecard";
import { SegmentLift } from "../stores/segment-lift";

/** What the data shows, in figures and in charts. */
export function Measured(): ReactElement {
  const { answer, composition, numbers } = useSession();
  const { economics, evidence: source } = composition.scenario;
  const evidence = answer?.evidence;
  const call = source?.kind === "data" ? source.call : undefined;
  const why = evidence && call && whyPercentDiffers(evidence, call, numbers);
  return (
    <Steady waiting={!answer}>
      {evidence?.scorecard && <Scorecard scores={evidence.scorecard} />}
      {evidence?.data && call && (
        <Figures
          figures={[
            ...effectFigures(evidence, wordingOf(economics), numbers),
            ...armFigures(evidence.data, call, numbers),
          ]}
        />
      )}
      {why && <Remark>{why}</Remark>}
      <SegmentLift />
      {evidence?.picture && <EvidenceCharts picture={evidence.picture} />}
    </Steady>
  );
}

function effectFigures(
  { estimate, stdError, df, data }: EvidenceSummary,
  wording: Wording,
  numbers: Numbers,
): Figure[] {
  const { lower, upper } = inference(estimate, stdError, df!);
  const ends = [lower, upper].map((end) => numbers.show(end, "effect"));
  const [difference, error] = [data?.inUnits?.estimate, data?.inUnits?.stdError];
  const note =
    typeof difference === "number" && typeof error === "number"
      ? `In the data's own units: ${numbers.show(difference)}, with a standard error of ${numbers.show(error)}`
      : directionOf(estimate, wording);
  return [
    { label: "Measured effect", value: estimate, quantity: "effect", note },
    {
      label: "Standard error",
      value: stdError,
      quantity: "spread",
      note: `95% confidence interval: ${ends.join(" to ")}`,
    },
  ];
}

function armFigures(
  data: NonNullable<EvidenceSummary["data"]>,
  { name }: Call,
  numbers: Numbers,
): Figure[] {
  const { treatedCount, controlCount, treatedMean, controlMean } = data;
  if (name === "ESTIMATE_LIFT") {
    const note = `They averaged ${numbers.show(treatedMean)}, where ${numbers.show(controlMean)} was expected`;
    return [
      { label: "Stores that got the change", value: treatedCount, note },
      { label: "Control stores", value: controlCount },
    ];
  }
  const inLogs = isLogScale(numbers.terms.scale);
  const isRate = name === "ESTIMATE_FROM_COUNTS";
  const level = (mean: number): string => {
    const outcome = inLogs ? Math.exp(mean) : mean;
    if (isRate) return `Rate: ${numbers.show(outcome, "percent")}`;
    return `${inLogs ? "Typical" : "Average"} outcome: ${numbers.show(outcome)}`;
  };
  const units = isRate ? "Trials" : "Stores";
  return [
    { label: `${units} that got the change`, value: treatedCount, note: level(treatedMean) },
    { label: `Control ${units.toLowerCase()}`, value: controlCount, note: level(controlMean) },
  ];
}
