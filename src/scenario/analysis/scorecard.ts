import { CellError } from "../../cells/cell";
import { inference } from "../../core/evidence/inference";
import type { ScaleName } from "../../core/evidence/scales";
import { memoize } from "../../core/memoize";
import { Evaluator, orError, type Part } from "../../functions/evaluator";
import type { Call } from "../../pilot-data/designs/call";
import { fieldsOfCall } from "../calculation/evidence";
import { shownEffect } from "../percent";
import { wordingOf } from "../presets";
import type { Scenario } from "../scenario";
import type { EvidenceSummary, Lift, Score } from "./results";

/** The verdict's measure, and then each other one. With only the one there is no scorecard. */
export async function readScorecard(
  { evidence, economics }: Scenario,
  own: EvidenceSummary,
  signal?: AbortSignal,
): Promise<Score[] | undefined> {
  if (evidence.kind !== "data" || !evidence.others?.length) return undefined;
  const { call, outcome: name = "Outcome", figure: kind = "other", others } = evidence;
  // Only percentages can stand side by side. Where the verdict's is one, it is the very same.
  const { scale } = wordingOf(economics);
  const common = scale === "log" ? scale : "relative";
  const lift =
    scale === common
      ? liftOf(common, own.estimate, own.stdError, own.df!, own.data!.controlMean)
      : await measured(call, common);
  const scores: Score[] = [{ name, kind, lift }];
  for (const { call, ...measure } of others) {
    if (signal?.aborted) throw signal.reason;
    scores.push({ ...measure, lift: await measured(call(), common) });
  }
  return scores;
}

/** Done once for a table, and not again at each keystroke. */
function measured(call: Call, scale: ScaleName): Promise<Part<Lift>> {
  return memoize(call, `lift ${scale}`, () =>
    orError(async () => {
      const [values, fields] = [new Evaluator({}), fieldsOfCall(call, scale)];
      const need = (field: string): Promise<number> => values.need(fields(field));
      const estimate = await need("estimate");
      return liftOf(
        scale,
        estimate,
        await need("std_error"),
        await need("df"),
        await need("control_mean"),
      );
    }),
  );
}

function liftOf(
  scale: ScaleName,
  effect: number,
  stdError: number,
  df: number,
  mean: number,
): Lift {
  const interval = inference(effect, stdError, df);
  const [estimate, lower, upper] = [effect, interval.lower, interval.upper].map((each) =>
    shownEffect(scale, each),
  );
  return { estimate, lower, upper, level: scale === "log" ? undefined : mean };
}

/** Those that could be measured. */
export function liftsIn(scores: Score[]): (Score & Lift)[] {
  return scores.flatMap((score) =>
    score.lift instanceof CellError ? [] : { ...score, ...score.lift },
  );
}
