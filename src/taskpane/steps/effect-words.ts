import { inference } from "../../core/evidence/inference";
import { SCALES } from "../../core/evidence/scales";
import type { Call } from "../../pilot-data/designs/call";
import type { EvidenceSummary } from "../../scenario/analysis/results";
import type { Numbers } from "../../decision/numbers";
import type { Wording } from "../../scenario/presets/preset";

/** For under a figure that has its own sign and %, such as "A fall in sales". */
export function directionOf(estimate: number, { moves, scale, effectUnit }: Wording): string {
  if (!moves || estimate === 0) return effectUnit;
  return `A ${SCALES[scale].sign * estimate > 0 ? "rise" : "fall"} in ${moves}`;
}

/** Why a percentage is not the one that a reader works out from the figures beside it, if it is not. */
export function whyPercentDiffers(
  { estimate, stdError, df, data }: EvidenceSummary,
  call: Call,
  numbers: Numbers,
): string {
  const [amount, amountError] = [data?.inUnits?.estimate, data?.inUnits?.stdError];
  if (!data || typeof amount !== "number" || typeof amountError !== "number") return "";
  const adjusted = "before" in call && call.before;
  if (!(adjusted || ("blocks" in call && call.blocks) || ("paired" in call && call.paired)))
    return "";
  const ofAverages = (data.treatedMean - data.controlMean) / Math.abs(data.controlMean);
  const differs =
    numbers.terms.scale === "relative" &&
    Math.abs(ofAverages - estimate) > 0.0005 + 0.02 * Math.abs(estimate);
  const isClear = (value: number, error: number): boolean => {
    const { lower, upper } = inference(value, error, df!);
    return lower * upper > 0;
  };
  return [
    differs &&
      `The two averages differ by ${numbers.show(ofAverages, "percent")}. ` +
        (adjusted
          ? "The measured effect also allows for how the stores differed before the pilot."
          : "The measured effect is instead an average of the percentage within each store, pair or block, so small stores count as much as large ones."),
    isClear(amount, amountError) &&
      !isClear(estimate, stdError) &&
      "The stores agree on the amount more than on the percentage, which is why only the percentage's interval takes in zero.",
  ]
    .filter(Boolean)
    .join(" ");
}
