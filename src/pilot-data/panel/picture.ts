import { byPeriod, byUnit } from "../../core/evidence/lift/detail";
import type { Lift, Trial } from "../../core/evidence/lift/lift";
import type { OverTimePicture } from "../picture";
import type { AssignedHistory } from "./trial";

/** What a lift rests on, under the names that the data gives its periods and stores. */
export function pictureOf({ history }: AssignedHistory, trial: Trial, lift: Lift): OverTimePicture {
  const { stores, calendar } = history;
  return {
    kind: "overTime",
    periods: byPeriod(trial.panel, lift).map(({ actual, expected }, place) => ({
      name: calendar.cells[place],
      time: calendar.times[place],
      actual,
      expected,
    })),
    dated: calendar.timeline.kind === "date",
    first: lift.start,
    last: trial.end - 1,
    stores: byUnit(lift).map(({ actual, expected }, i) => ({
      name: stores[lift.stores[i].unit].cell,
      actual,
      expected,
    })),
    aroundZero: lift.aroundZero,
  };
}
