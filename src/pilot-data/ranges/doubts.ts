import { type Diagnostic, warning } from "../../core/diagnostic";
import { brief } from "../../core/errors";
import { blockNumbers, isPositive, joined } from "../../core/evidence/arms";
import { differedBefore, rivalLogRatio } from "../../core/evidence/doubts";
import { summarise } from "../../core/evidence/summary";
import { wildValue } from "../../core/evidence/wild-value";
import type { EffectScale } from "../../core/models/effect-unit";
import { median } from "../../numerics/vectors";
import { ledgerSigns } from "../ledger-signs";
import type { LabelLine } from "./label-line";
import type { NumberLine } from "./number-line";
import { asRatios, type Sample } from "./sample";

/** What the numbers themselves give reason to doubt, in a sample that has given an estimate. */
export function doubtsAbout(sample: Sample, scale: EffectScale): Diagnostic[] {
  if (sample.treated.per) return ratioDoubts(sample);
  return [
    ledgerSigns([sample.treated.outcomes, sample.control.outcomes]),
    sample.wildRow?.() ?? wildUnit(sample),
    imbalance(sample),
    scale.power === 0 ? rivalLogs(sample, scale) : undefined,
  ].filter((doubt) => doubt !== undefined);
}

/** A unit with a small denominator has a wild ratio by chance, and counts for little. */
function ratioDoubts(sample: Sample): Diagnostic[] {
  const sizes = joined(sample.treated.per!, sample.control.per!);
  const isEven = Math.min(median(sizes) / 10, 30) < sizes.reduce((a, b) => Math.min(a, b));
  if (!isEven) return [];
  const ratios = {
    ...sample,
    treated: asRatios(sample.treated),
    control: asRatios(sample.control),
  };
  return [wildUnit(ratios)].filter((doubt) => doubt !== undefined);
}

/** One row that is far from its own unit's other rows. */
export function wildRow(
  { values, line }: NumberLine,
  { codes, labels }: LabelLine,
  rows: Int32Array,
): Diagnostic | undefined {
  const used = new Float64Array(values.length);
  for (const row of rows) used[row] = values[row];
  const found = wildValue(used, codes, labels.length);
  return (
    found &&
    wild(values[found.index], line.place(found.index), "its unit's other rows average", found.usual)
  );
}

/** A large store is not wild if it was large before, or if the rest of its block is large too. */
function wildUnit({ treated, control }: Sample): Diagnostic | undefined {
  const outcomes = joined(treated.outcomes, control.outcomes);
  const before = treated.before && control.before && joined(treated.before, control.before);
  const byGrowth = before && isPositive(before);
  const { codes, count } = blockNumbers(treated, control);
  const found = byGrowth
    ? wildValue(
        outcomes.map((outcome, unit) => outcome / before[unit]),
        codes.fill(0),
        1,
      )
    : wildValue(outcomes, codes, count);
  if (!found) return undefined;
  const { index, usual } = found;
  const { length } = treated.outcomes;
  const place =
    index < length ? treated.place(index, "outcomes") : control.place(index - length, "outcomes");
  if (byGrowth) return wild(outcomes[index], place, "its earlier outcome is", before[index]);
  const others = count > 1 ? "the rest of its pair or block averages" : "the others average";
  return wild(outcomes[index], place, others, usual);
}

function wild(value: number, place: string, rival: string, usual: number): Diagnostic {
  // The value keeps its digits, so that the user can search for it.
  const quoted = Number(value.toPrecision(12));
  return warning(
    "wild-value",
    `One value stands far from the rest: ${place} is ${quoted}, and ${rival} ${brief(usual)}. Check it, since it was used.`,
    { value },
  );
}

function imbalance({ treated, control }: Sample): Diagnostic | undefined {
  if (!differedBefore([treated, control])) return undefined;
  const [one, zero] = [treated, control].map(({ before = [] }) => brief(summarise(before).mean));
  return warning(
    "unlike-arms",
    `The arms already differed before the pilot, with means of ${one} (treated) and ${zero} (control). ` +
      "The estimate allows for that only if such unlike units would have changed alike.",
  );
}

function rivalLogs({ treated, control }: Sample, { sign }: EffectScale): Diagnostic | undefined {
  const ratio = rivalLogRatio([treated, control]);
  if (ratio === undefined) return undefined;
  return warning(
    "logs-disagree",
    `The arms differ in spread, so the logs of their means tell another story: an effect of ${brief(sign * ratio)}. ` +
      "If the rows are jobs or orders, give unit_ids, so that each store is averaged before its log is taken.",
  );
}
