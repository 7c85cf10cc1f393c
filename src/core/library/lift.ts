import { zeroRows } from "../../numerics/vectors";
import { ANY_NUMBER, bounded, WHOLE_COUNT } from "../bounds";
import { InputError } from "../errors";
import { type Fade, fadeOf, type Shape } from "../evidence/fade";
import type { Estimate } from "../evidence/inference";
import type { Panel } from "../evidence/lift/baseline";
import { byAge, byPeriod, byUnit, type ActualAndExpected } from "../evidence/lift/detail";
import { liftOf, type Trial } from "../evidence/lift/lift";
import { liftOnScale } from "../evidence/lift/on-scale";
import { type PilotShape, plannedError } from "../evidence/lift/planned-error";
import { liftShape, liftTrend, type Reversal, reversalOf } from "../evidence/lift/shape";
import type { Scale } from "../evidence/scales";
import { answer, checkedScale, orNull } from "./guards";

/** For each store, its outcome in each period, from the earliest. A gap is `null`. */
export type Histories = readonly ArrayLike<number | null>[];

export interface StoresOverTime {
  treated: Histories;
  control: Histories;
  /** The pilot's first period, counting from 0: one for all, or one for each treated store. */
  start: number | readonly number[];
  /** Its last period. By default the last that there is. */
  end?: number;
  /** A denominator for each outcome. The lift is then that of the ratio of the totals. */
  per?: { treated: Histories; control: Histories };
}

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
  const trial = checkedTrial(pilot);
  const first = trial.pilots.length;
  return answer(() => {
    const lift = liftOf(trial);
    const out = lift.leftOut.map(({ unit }) => unit);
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

/** The treated stores' mean in each period or at each age, or each one's mean over the pilot. */
export function liftDetail(pilot: StoresOverTime, by: "period" | "unit" | "age"): LiftRow[] {
  if (by !== "period" && by !== "unit" && by !== "age")
    throw new InputError("by", `must be period, unit or age, but it is ${by}.`);
  const trial = checkedTrial(pilot);
  const lift = liftOf(trial);
  const row = (means?: ActualAndExpected): LiftRow =>
    means?.size ? answer(() => ({ actual: means.actual, expected: means.expected })) : null;
  if (by === "period") return byPeriod(trial, lift).map(row);
  if (by === "age") return byAge(trial, lift).map(row);
  const used = new Map(byUnit(lift).map((means, i) => [lift.stores[i].unit, means]));
  return trial.pilots.map(({ unit }) => row(used.get(unit)));
}

/** The error to expect of `estimateLift` for stores drawn at random, with the rest as controls. */
export function pilotStdError(
  history: Histories,
  pilot: PilotShape,
  scale: Scale = "relative",
): number {
  bounded("nTreated", pilot?.nTreated, WHOLE_COUNT);
  bounded("length", pilot.length, WHOLE_COUNT);
  return answer(() => plannedError(checkedPanel("history", history), pilot, checkedScale(scale)));
}

function checkedTrial({ treated, control, start, end, per }: StoresOverTime): Trial {
  const first = checkedPanel("treated", treated);
  const periods = first[0].length;
  const panel = [...first, ...checkedPanel("control", control, periods)];
  const period = (name: string, value: number, lowest: number): number =>
    bounded(name, value, {
      wording: `a whole number from ${lowest} to ${periods - 1}`,
      holds: (it) => Number.isInteger(it) && it >= lowest && it < periods,
    });
  if (Array.isArray(start) && start.length !== first.length)
    throw new InputError("start", "must be one number, or one for each treated store.");
  const sizes =
    per &&
    (["treated", "control"] as const).flatMap((arm) => {
      const rows = checkedPanel(`per.${arm}`, per[arm], periods);
      if (
        rows.length !== { treated, control }[arm].length ||
        rows.some((row) => row.some((it) => it < 0))
      )
        throw new InputError(
          `per.${arm}`,
          "must hold a number of 0 or more, or null, for each outcome.",
        );
      return rows;
    });
  return {
    panel: sizes
      ? panel.map((row, unit) => row.map((it, t) => it / (sizes[unit][t] || NaN)))
      : panel,
    per: sizes,
    pilots: first.map((_, unit) => ({
      unit,
      start: period("start", Array.isArray(start) ? start[unit] : start, 1),
    })),
    controls: [...panel.keys()].slice(first.length),
    end: end === undefined ? periods : period("end", end, 1) + 1,
  };
}

function checkedPanel(name: string, stores: Histories, periods = stores?.[0]?.length): Panel {
  if (
    !Array.isArray(stores) ||
    !(stores[0]?.length > 0) ||
    stores.some((row) => row?.length !== periods)
  )
    throw new InputError(
      name,
      "must be an array of stores, each with an outcome or null for every period.",
    );
  const panel = zeroRows(stores.length, periods);
  panel.forEach((row, i) => {
    for (let t = 0; t < periods; t++) {
      const value = stores[i][t];
      row[t] =
        value === null
          ? NaN
          : Number.isFinite(value)
            ? value
            : bounded(`${name}[${i}][${t}]`, value, ANY_NUMBER);
    }
  });
  return panel;
}
