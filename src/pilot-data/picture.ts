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

/** Both are NaN where there is nothing to compare. */
export interface Compared {
  name: Cell;
  actual: number;
  expected: number;
}
