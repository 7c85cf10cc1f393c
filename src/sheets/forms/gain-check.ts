import { note, warning } from "../../core/diagnostic";
import { excel, joined } from "../../formula/excel";
import { step } from "../../formula/expression";
import type { Decided } from "../../scenario/analysis/results";
import type { Figures } from "../../scenario/calculation/figures";
import type { Form } from "./form";

const UNCHECKED = "The gain is not checked on the model itself for these inputs.";

/** What the pane said of a sampled model's gain. With `figures`, only while they are as they were. */
export function gainCheck(analysis: Decided | undefined, figures?: Figures): Form["diagnostics"] {
  if (!analysis?.gainReport) return [];
  const { gainReport, figures: verdict } = analysis;
  const { code, severity, message } = gainReport;
  if (code === "gain-unchecked") return [{ ...gainReport, message: UNCHECKED }];
  if (!figures || code === "model-edited") return [gainReport];
  const unmoved = (["expectedGain", "posteriorMean", "posteriorSd"] as const).map((key) => {
    const size = Math.abs(verdict[key]) + (key === "expectedGain" ? 0 : verdict.posteriorSd);
    return excel`ABS(${figures[key]}-${verdict[key]})<=${1e-6 * size}`;
  });
  const applies = joined("*", unmoved);
  const whileApplies = (label: string, then: string, otherwise: string) =>
    step(label, "text", excel`IF(${applies},${then},${otherwise})`);
  const confirmed = severity === "note";
  return [
    ...(confirmed ? [note(code, whileApplies("Check on the model", message, ""))] : []),
    warning(code, whileApplies("Doubt from that check", confirmed ? "" : message, UNCHECKED)),
  ];
}
