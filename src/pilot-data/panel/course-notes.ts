import { counted } from "../../cells/errors";
import { type Diagnostic, warning } from "../../core/diagnostic";
import type { Course } from "../../core/evidence/course";
import { type Shape, shapeOf } from "../../core/evidence/fade";
import { added } from "../../core/evidence/lift/detail";
import type { Gap } from "../../core/evidence/lift/doubts";
import type { Lift } from "../../core/evidence/lift/lift";
import type { Trial } from "../../core/evidence/lift/trial";
import { during, liftShape, liftTurns, reversalOf } from "../../core/evidence/lift/shape";
import type { Calendar } from "./calendar";
import { sizeOf } from "./lift-size";

/** For any lift that is known period by period, such as that of counts kept by date. */
export function fadeNotes(course: Course): Diagnostic[] {
  return shapeNotes(shapeOf(course));
}

/** How the lift of stores over time moves with its age, and after its end. */
export function courseNotes(trial: Trial, lift: Lift, calendar: Calendar): Diagnostic[] {
  const shape = liftShape(trial, lift);
  const isShared = (key: "start" | "end"): boolean =>
    lift.cohorts.every((cohort) => cohort[key] === lift.cohorts[0][key]);
  const notes: Diagnostic[] = [];
  if (shape.kind === "late") {
    const first = isShared("start") ? lift.start + shape.age : undefined;
    const message =
      `The lift begins ${counted(shape.age, "period")} after start${first ? `, in ${calendar.shown(first)}` : ""}. ` +
      `From then on it is ${sizeOf(lift, from(trial, lift, shape.age))}, and not ${sizeOf(lift)}. Check the start, or leave out the periods in which the change was settling in.`;
    notes.push(
      warning("late-start", message, { periods: shape.age, start: first && calendar.cells[first] }),
    );
  } else notes.push(...shapeNotes(shape, liftTurns(trial, lift)));

  const reversal = reversalOf(trial, lift);
  if (reversal) {
    const { periods, givenBack } = reversal;
    const last = isShared("end") ? lift.cohorts[0].end + periods - 1 : undefined;
    const message =
      `The lift reversed after the end: ${Math.round(100 * givenBack)}% of the gain was given back in the next ` +
      `${counted(periods, "period")}${last ? `, through ${calendar.shown(last)}` : ""}. If customers only bought earlier, count those periods too.`;
    const facts = { ...reversal, through: last && calendar.cells[last] };
    notes.push(warning("reversed-after-end", message, facts));
  }
  return notes;
}

function shapeNotes(shape: Shape, turns = false): Diagnostic[] {
  if (shape.kind === "steady") return [];
  if (shape.kind !== "fading") {
    const message =
      "The lift is still rising in size, so its mean over the pilot may understate where it will settle.";
    return [warning("still-rising", message)];
  }
  const { halfLife, lastingShare } = shape;
  const periods = Number(halfLife.toPrecision(2));
  const percent = Math.round(100 * lastingShare);
  const lasting = percent
    ? `about ${percent}% of its first size looks set to last, and the rest`
    : "next to none of it looks set to last, and it";
  const message =
    `The lift is fading: ${lasting} halves ` +
    `every ${periods === 1 ? "period" : `${periods} periods`}. Taken as lasting, it overstates the gain.` +
    (turns ? " It even turns to its opposite: if the change had ended by then, say when." : "");
  return [warning("fading", message, { halfLife, lastingShare })];
}

function from(trial: Trial, { cohorts }: Lift, age: number): Gap {
  const { actual, expected, size } = added(cohorts.flatMap((it) => during(trial, it).slice(age)));
  return { actual: actual / size, expected: expected / size };
}
