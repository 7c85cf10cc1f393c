import type { ScaleName } from "../../core/evidence/scales";
import { columnOf, excel } from "../../formula/excel";
import { data, patro, step, type Data, type Expression, type Step } from "../../formula/expression";
import { roundFloor } from "../../numerics/axis";
import type { CallOf } from "../../pilot-data/designs/call";
import { liftsOf, type OverTimePicture } from "../../pilot-data/picture";
import { CellError } from "../../cells/cell";
import type { Decided } from "../../scenario/analysis/results";
import { fieldsOfCall, operandsOf } from "../../scenario/calculation/evidence";
import { whyFixed } from "../../scenario/calculation/payload";
import { wordingOf } from "../../scenario/presets";
import { SERIES_COLOURS } from "../layout/styles";
import type { SheetTable } from "../layout/table";
import type { Chart, FormulaKind, Place } from "../plan";
import type { Page } from "./page";

export interface EvidenceChart {
  /** For the workings. Their columns must be among what the sheet uses. */
  tables: SheetTable[];
  /** To be called once the tables have their cells. */
  chart(): Omit<Chart, "at">;
  /** The same for the lift itself, where the pilot has more than one period. */
  lift?(): Omit<Chart, "at">;
}

/** The columns that are drawn, and the rows among them of the pilot's first and last period. */
interface Lines {
  counter: Data;
  time?: Step;
  actual: Data | Step;
  expected: Data | Step;
  first: Expression;
  last: Expression;
}

const [ACTUAL, EXPECTED] = ["Actual", "Expected without the change"];

/** The pilot stores' actual against expected, with a frame around the pilot. Only for stores over time. */
export function evidenceChart(
  { scenario, analysis, sheet }: Page<Decided>,
  formulas: FormulaKind,
): EvidenceChart | undefined {
  const { evidence, economics } = scenario;
  const picture = analysis.evidence.picture;
  if (picture?.kind !== "overTime" || evidence.kind !== "data") return undefined;
  const { periods, dated } = picture;
  const isLive = formulas === "live" && !whyFixed(evidence.call);
  const lines = isLive
    ? liveLines(evidence.call as CallOf<"ESTIMATE_LIFT">, picture, wordingOf(economics).scale)
    : fixedLines(picture);
  const { counter, actual, expected } = lines;
  const time =
    lines.time ??
    column(
      "Period",
      periods.map((period) => period.time),
    );
  const frame = frameAround(lines, time);
  const lift =
    picture.last > picture.first ? liftLines(picture, isLive ? lines : undefined) : undefined;

  const placeOf = (part: Data | Step): Place => sheet.placeOf(part) as Place;
  const line = (
    name: string,
    x: Data | Step,
    y: Data | Step,
    index: number,
  ): Chart["series"][0] => ({
    name,
    x: placeOf(x),
    y: placeOf(y),
    colour: SERIES_COLOURS[index],
  });
  const dates = dated ? [time, frame.x] : [];
  return {
    tables: [
      {
        title: "Chart data: the pilot stores over time",
        note: isLive ? undefined : "Fixed values: they do not follow the data.",
        rows: periods.length,
        columns: [counter, time, actual, expected, ...(lift?.columns ?? [])],
        spills: true,
        dates,
      },
      {
        title: "Chart data: the frame around the pilot",
        rows: frame.corners[0].range.values.length,
        columns: [...frame.corners, frame.x, frame.y],
        dates,
      },
    ],
    chart: () => ({
      kind: "scatterLine",
      title: "The pilot stores: actual against expected",
      xTitle: dated ? "" : "Period",
      xDates: dated,
      yTitle: "Average per store",
      yFrom: roundFloor(periods.flatMap(({ actual, expected }) => [actual, expected])),
      series: [
        line(ACTUAL, time, actual, 0),
        line(EXPECTED, time, expected, 1),
        line("The pilot", frame.x, frame.y, 2),
      ],
    }),
    lift:
      lift &&
      (() => ({
        kind: "scatterLine",
        title: "The lift, with its 95% interval",
        xTitle: dated ? "" : "Period",
        xDates: dated,
        yTitle: "",
        yFormat: lift.asShare ? "0%" : undefined,
        series: lift.drawn.map((part, index) => line(part.label, time, part, index < 2 ? 2 : 0)),
      })),
  };
}

/** No function gives the interval, so on a live sheet its width stays as it was. */
function liftLines(
  picture: OverTimePicture,
  live?: Lines,
): { asShare: boolean; columns: (Data | Step)[]; drawn: (Data | Step)[] } {
  const { asShare, lifts, margins } = liftsOf(picture.periods, picture);
  const widths = margins.map((margin) => margin || 0);
  const sides = Object.entries({ From: -1, To: 1 });
  if (!live) {
    const drawn = [...sides, ["Lift", 0] as const].map(([label, side]) =>
      column(
        label,
        lifts.map((lift, row) => lift + side * widths[row]),
      ),
    );
    return { asShare, columns: drawn, drawn };
  }
  const gap = excel`${live.actual}-${live.expected}`;
  const lift = step("Lift", "number", asShare ? excel`${gap}/ABS(${live.expected})` : gap);
  const width = column("Half its interval, when made", widths);
  const ends = sides.map(([label, side]) => step(label, "number", excel`${lift}+${side}*${width}`));
  return { asShare, columns: [lift, width, ...ends], drawn: [...ends, lift] };
}

function liveLines(
  call: CallOf<"ESTIMATE_LIFT">,
  { periods }: OverTimePicture,
  scale: ScaleName,
): Lines {
  const counter = counterOf(periods);
  const given = operandsOf(call);
  const detail = patro(
    "LIFT_DETAIL",
    ...[given.outcomes, given.groups, given.unitIds, given.periods, given.start, "period"],
    ...[given.end, given.treatedLabel, given.controlLabel, given.combine, given.per, given.blocks],
  );
  const part = (label: string, index: number): Step =>
    step(label, "number", columnOf(detail, counter, index));
  const measured = fieldsOfCall(call, scale);
  const before = step("Periods before the pilot", "count", measured("periods_before"));
  const during = step("Periods in the pilot", "count", measured("periods_during"));
  return {
    counter,
    // Periods that are written as text have no place on an axis.
    time: periods.every(({ name, time }) => name === time) ? part("Period", 1) : undefined,
    actual: part(ACTUAL, 2),
    expected: part(EXPECTED, 3),
    first: excel`${before}+1`,
    last: excel`${before}+${during}`,
  };
}

function fixedLines({ periods, first, last }: OverTimePicture): Lines {
  return {
    counter: counterOf(periods),
    actual: column(
      ACTUAL,
      periods.map(({ actual }) => actual),
    ),
    expected: column(
      EXPECTED,
      periods.map(({ expected }) => expected),
    ),
    first: first + 1,
    last: last + 1,
  };
}

/** Excel cannot shade part of a line chart, so a third line is drawn through four corners. */
function frameAround(
  { actual, expected, first, last }: Lines,
  time: Data | Step,
): { corners: Data[]; x: Step; y: Step } {
  const corners = [column("On the right", [0, 0, 1, 1, 0]), column("At the top", [0, 1, 1, 0, 0])];
  const at = (row: Expression): Expression => excel`INDEX(${time},MIN(${row},ROWS(${time})))`;
  const left = excel`(${at(excel`${first}-1`)}+${at(first)})/2`;
  const right = excel`(${at(last)}+${at(excel`${last}+1`)})/2`;
  // Option 6 passes over the #N/A of a period without outcomes.
  const [top, bottom] = [4, 5].map((kind) => excel`AGGREGATE(${kind},6,${actual},${expected})`);
  return {
    corners,
    x: step("Across", "number", excel`IF(${corners[0]}=1,${right},${left})`),
    y: step("Up", "number", excel`IF(${corners[1]}=1,${top},${bottom})`),
  };
}

function counterOf(periods: unknown[]): Data {
  return column(
    "Row",
    periods.map((_, index) => index + 1),
  );
}

/** A chart passes over #N/A, where it would draw a blank formula as 0. */
function column(label: string, values: number[]): Data {
  return data(label, {
    values: values.map((value) => [
      Number.isNaN(value) ? new CellError("#N/A", "") : Number(value.toPrecision(8)),
    ]),
  });
}
