import { memoize } from "../../core/memoize";
import { excel, joined } from "../../formula/excel";
import { input, step, type Expression, type Step } from "../../formula/expression";
import type { Decided } from "../../scenario/analysis/results";
import type { Page } from "./page";

/** TRUE while the sheet's figures are those of the pane that made it. A sheet has one such cell. */
export function isAsMade(page: Page<Decided>): Step {
  return memoize(page.sheet, "as made", () => asMade(page));
}

/** A change in the data or in a table of profits shows in the best estimate or in the gain. */
function asMade({ form, figures, analysis, gate }: Page<Decided>): Step {
  const { expectedGain, posteriorMean, posteriorSd, gainLow, gainHigh } = analysis.figures;
  const near = (part: Expression, value: number, slack: number): Expression =>
    excel`ABS(${part}-${value})<=${slack}`;
  const stake = Math.max(
    ...[expectedGain, gainLow, gainHigh].map((it) => Math.abs(Number(it)) || 0),
  );
  const same = [
    ...(gate.rows.length > 0 ? [gate.open] : []),
    ...form.inputs
      .filter(({ spec }) => spec.section !== "extension")
      .map(({ spec, value }) => near(input(spec.key), value, 1e-9 * Math.abs(value))),
    near(figures.posteriorMean, posteriorMean, 1e-5 * posteriorSd),
    near(figures.posteriorSd, posteriorSd, 1e-5 * posteriorSd),
    near(figures.expectedGain, expectedGain, 1e-5 * stake),
  ];
  return step("The inputs are as they were", "text", excel`IFERROR(${joined("*", same)}=1,FALSE)`);
}
