import { twoSidedTail } from "../../numerics/student";
import { dot } from "../../numerics/vectors";
import { standardError } from "../forecast";
import { type Arm, isPositive } from "./arms";
import { welch } from "./difference";
import { leastSquares } from "./least-squares";
import { residualSd } from "./regression";
import { summarise } from "./summary";

/** How often each test below may raise a doubt about a sound pilot. */
const FALSE_ALARMS = 0.01;

/**
 * Whether the arms were further apart before the pilot than a random choice of units leaves them.
 * The t test is pooled, since Welch's is far too eager with two or three pilot stores.
 */
export function differedBefore(arms: Arm[]): boolean {
  if (!arms[0].before) return false;
  const inLogs = arms.every(({ before }) => isPositive(before));
  const [treated, control] = arms.map(({ before = [], blocks }) => ({
    outcomes: inLogs ? new Float64Array(before).map(Math.log) : before,
    blocks,
  }));
  const fit = leastSquares(treated, control);
  const stdError = residualSd(fit) * Math.sqrt(dot(fit.influence, fit.influence));
  return stdError > 0 && twoSidedTail(fit.coefficient / stdError, fit.residualDf) < FALSE_ALARMS;
}

/**
 * The log of the ratio of the arms' means, where the difference of their mean logs is over a standard
 * error away from it, and not by chance. The change has then altered the spread as well as the level.
 */
export function rivalLogRatio(arms: Arm[]): number | undefined {
  const logs = arms.map(({ outcomes }) => new Float64Array(outcomes).map(Math.log));
  const means = arms.map(({ outcomes }) => summarise(outcomes).mean);
  const inLogs = welch(logs.map(summarise));
  const ratio = Math.log(means[0] / means[1]);
  const gap = Math.abs(ratio - inLogs.value);
  if (gap <= Math.sqrt(inLogs.variance)) return undefined;
  // Each unit's influence on the gap, by the delta method. Pooled, as above.
  const { noiseSd } = welch(
    arms.map(({ outcomes }, arm) =>
      summarise(logs[arm].map((log, i) => outcomes[i] / means[arm] - log)),
    ),
  );
  const [treated, control] = logs.map(({ length }) => length);
  const stdError = standardError(noiseSd, treated, control);
  return twoSidedTail(gap / stdError, treated + control - 2) < 2 * FALSE_ALARMS ? ratio : undefined;
}
