import type { Cell } from "../cells/cell";
import type { Arm } from "../core/evidence/arms";

/** What an estimate rests on, as its function read it: for the charts that show the evidence. */
export type Picture = UnitsPicture | OverTimePicture;

/** One outcome for each unit, before any scale is applied. */
export interface UnitsPicture {
  kind: "units";
  treated: Arm;
  control: Arm;
}

/** The rows of LIFT_DETAIL. */
export interface OverTimePicture {
  kind: "overTime";
  /** `time` rises from each to the next. Where they are `dated`, it is Excel's serial number. */
  periods: (Bounded & { time: number })[];
  /** The pilot's periods, counted from 1 at each store's own start. */
  ages: Bounded[];
  /** For the stores that began and ended together: their periods, and their weight in the lift. */
  runs: { periods: number; weight: number }[];
  dated: boolean;
  /** The places among `periods` of the pilot's first and last. */
  first: number;
  last: number;
  stores: Compared[];
  /** The outcomes lie around zero, so that a lift is no share. */
  aroundZero: boolean;
}

export interface Bounded extends Compared {
  /** Half the width of the 95% interval of `actual - expected`. NaN before the pilot. */
  margin: number;
}

/** Each point's lift and half its interval: as shares of what was expected, where that means something. */
export function liftsOf(
  points: Bounded[],
  { aroundZero }: OverTimePicture,
): { asShare: boolean; lifts: number[]; margins: number[] } {
  const asShare = !aroundZero && points.every(({ expected }) => expected !== 0);
  const unit = ({ expected }: Bounded): number => (asShare ? Math.abs(expected) : 1);
  return {
    asShare,
    lifts: points.map((point) => (point.actual - point.expected) / unit(point)),
    margins: points.map((point) => point.margin / unit(point)),
  };
}

/** Both are NaN where there is nothing to compare. */
export interface Compared {
  name: Cell;
  actual: number;
  expected: number;
}
