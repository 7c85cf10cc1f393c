import { byAge, byPeriod, byUnit } from "../../core/evidence/lift/detail";
import type { Lift } from "../../core/evidence/lift/lift";
import { courseDf } from "../../core/evidence/lift/shape";
import { studentQuantile } from "../../numerics/student";
import { sumOf } from "../../numerics/vectors";
import type { OverTimePicture } from "../picture";
import type { NamedTrial } from "./trial";

/** What a lift rests on, under the names that the data gives its periods and stores. */
export function pictureOf({ trial, units, calendar }: NamedTrial, lift: Lift): OverTimePicture {
  const widths = studentQuantile(0.975, courseDf(lift));
  return {
    kind: "overTime",
    periods: byPeriod(trial, lift).map(({ actual, expected, sd }, place) => ({
      name: calendar.cells[place],
      time: calendar.times[place],
      actual,
      expected,
      margin: widths * sd,
    })),
    ages: byAge(trial, lift).map(({ actual, expected, sd }, age) => ({
      name: age + 1,
      actual,
      expected,
      margin: widths * sd,
    })),
    runs: lift.cohorts.map(({ stores, start, end }) => ({
      periods: end - start,
      weight: sumOf(stores, ({ expected, size }) => (lift.proportional ? expected : size)),
    })),
    dated: calendar.timeline.kind === "date",
    first: lift.start,
    last: trial.end - 1,
    stores: byUnit(lift).map(({ actual, expected }, i) => ({
      name: units[lift.stores[i].unit].cell,
      actual,
      expected,
    })),
    aroundZero: lift.aroundZero,
  };
}
