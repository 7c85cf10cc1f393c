import { bounded, WHOLE_COUNT } from "../bounds";
import { InputError } from "../errors";
import { type Fade, fadeOf, type Shape } from "../evidence/fade";
import type { Estimate } from "../evidence/inference";
import { byAge, byPeriod, byUnit, type ActualAndExpected } from "../evidence/lift/detail";
import { liftOf } from "../evidence/lift/lift";
import { liftOnScale } from "../evidence/lift/on-scale";
import { type PilotShape, plannedError } from "../evidence/lift/planned-error";
import { liftShape, liftTrend, type Reversal, reversalOf } from "../evidence/lift/shape";
import type { Scale } from "../evidence/scales";
import { answer, checkedScale, orNull } from "./guards";
import {
  checkedDays,
  checkedPanel,
  checkedTrial,
  type Histories,
  type StoresOverTime,
} from "./trial";

export type { Histories, StoresOverTime };

export interface LiftEstimate extends Estimate, Fade {
  /** The change in the lift from one period of its age to the next. `null` for a pilot of one period. */
  trend: number | null;
  trendStdError: number | null;
  /** `late` is a lift that began some periods after `start`. */
  shape: Shape["kind"];
  /** A dip after `end`: how many periods it runs, and the share of the gain that it gives back. */
  reversal: Reversal | null;
  periodsBefore: number;
  periodsDuring: number;
  /** The stores with too little baseline, or nothing during the pilot, by their place in each arm. */
  leftOut: { treated: number[]; control: number[] };
}

/** `null` where there is nothing to compare. */
export type LiftRow = { actual: number; expected: number } | null;

/** What the treated stores did, against what their own past and the controls predict. */
export function estimateLift(pilot: StoresOverTime, scale: Scale = "relative"): LiftEstimate {
  const { trial, rows } = checkedTrial(pilot);
  const first = pilot.treated.length;
  return answer(() => {
    const lift = liftOf(trial);
    const unused = new Set(lift.leftOut.map(({ unit }) => unit));
    const out = [...rows.keys()].filter((store) => unused.has(rows[store]));
    const [effectScale, shape] = [checkedScale(scale), liftShape(trial, lift)];
    return {
      ...liftOnScale(lift, effectScale),
      ...fadeOf(shape),
      trend: orNull(() => liftTrend(trial, lift, effectScale).trend),
      trendStdError: orNull(() => liftTrend(trial, lift, effectScale).stdError),
      shape: shape.kind,
      reversal: reversalOf(trial, lift) ?? null,
      periodsBefore: lift.start,
      periodsDuring: trial.end - lift.start,
      leftOut: {
        treated: out.filter((unit) => unit < first),
        control: out.filter((unit) => unit >= first).map((unit) => unit - first),
      },
    };
  });
}

/** The treated stores' mean in each period, or each one's mean over the pilot. */
export function liftDetail(pilot: StoresOverTime, by: "period" | "unit"): LiftRow[];
/** By `age`, the pilot's periods are counted from each store's own start. */
export function liftDetail(pilot: StoresOverTime, by: "period" | "unit" | "age"): LiftRow[];
export function liftDetail(pilot: StoresOverTime, by: "period" | "unit" | "age"): LiftRow[] {
  if (by !== "period" && by !== "unit" && by !== "age")
    throw new InputError("by", `must be period, unit or age, but it is ${by}.`);
  const { trial, rows } = checkedTrial(pilot);
  const lift = liftOf(trial);
  const row = (means?: ActualAndExpected): LiftRow =>
    means?.size ? answer(() => ({ actual: means.actual, expected: means.expected })) : null;
  if (by === "period") return byPeriod(trial, lift).map(row);
  if (by === "age") return byAge(trial, lift).map(row);
  const used = new Map(byUnit(lift).map((means, i) => [lift.stores[i].unit, means]));
  return pilot.treated.map((_, store) => row(used.get(rows[store])));
}

/** The error to expect of `estimateLift` for stores drawn at random, with the rest as controls. */
export function pilotStdError(
  history: Histories,
  pilot: PilotShape,
  scale: Scale = "relative",
): number {
  bounded("nTreated", pilot?.nTreated, WHOLE_COUNT);
  bounded("length", pilot.length, WHOLE_COUNT);
  const panel = checkedPanel("history", history);
  const days = checkedDays(pilot.days, panel[0].length);
  return answer(() => plannedError(panel, pilot, checkedScale(scale), days));
}
