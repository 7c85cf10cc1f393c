import { mayBeDate, shortDate } from "../../cells/dates";
import { readPeriods, type PeriodProblem } from "../../cells/periods";
import { isDottedPeriod, isTypedPeriod, readPeriod } from "../../cells/typed-period";
import { memoize } from "../../core/memoize";
import { isYear } from "../headers";
import { labelKey, mayLabelSummary, type LabelValue } from "../labels";
import { isRegular, SPANS } from "../spans";
import { isPivotHeader, mentions, withoutPeriod, wordsOf } from "./header-words";
import { labelsOf, type Series } from "./profile";

/** A row or a column of periods, put in order. */
export interface Periods {
  /** Each period once, the earliest first. */
  inOrder: { value: LabelValue; text: string; time: number }[];
  /** For each cell, its place in `inOrder`. */
  ranks: (number | undefined)[];
  /** What one of them is, such as "week". */
  noun: string;
  dated: boolean;
  /** When a start that is written in any way falls, on the scale of `time`. */
  timeOf(cell: LabelValue): number | undefined;
}

/** Enough of a column's values to tell what kind they are. */
const SAMPLE = 60;

/** Dates, numbered weeks and the like. A date reaches the pane as a bare count of days. */
export function isTime(series: Series): boolean {
  return memoize(series, "isTime", () => {
    const header = isPivotHeader(series.header) ? "" : series.header;
    const labels = labelsOf(series);
    const some = labels.slice(0, SAMPLE);
    const typed = some.filter((label) => typeof label === "string" && isTypedPeriod(label));
    // Under "Market", M1 is no month.
    const isCode =
      (["store", "region", "block"] as const).some((topic) => mentions(header, topic)) &&
      !mentions(header, "time") &&
      !mentions(header, "start");
    if (
      isCode &&
      typed.length > 0 &&
      typed.every((label) => /^\p{L}{1,2}[ -]?\d+$/u.test(String(label)))
    )
      return false;
    if (typed.length * 2 > some.length) return true;
    // Such as "P7" under "Period".
    if (!series.numeric)
      return mentions(header, "time") && some.every((label) => /\d/.test(String(label)));
    const numbers = labels.filter((label) => typeof label === "number");
    const dates = numbers.every(mayBeDate);
    if (numbers.length > 0 && numbers.every(isPackedDate)) return true;
    if (dates && (typed.length > 0 || wordsOf(header).includes("date"))) return true;
    if (dates && numbers.length > 3 && numbers[1] - numbers[0] > 1 && isRegular(numbers))
      return true;
    if (labels.length > 2 && labels.every(isDottedPeriod) && !mentions(header, "outcome"))
      return true;
    const amount = mentions(header, "outcome") && !/^time$/i.test(header);
    if (amount || withoutPeriod(header) !== undefined) return false;
    if (mentions(header, "before") || mentions(header, "after")) return false;
    if (mentions(header, "time")) return dates || !series.fractional;
    if (mentions(header, "store") || mentions(header, "identifier")) return false;
    return numbers.length > 3 && (dates || numbers.every(isYear)) && isRegular(numbers);
  });
}

/** As 20260330 is. */
function isPackedDate(value: number): boolean {
  return !mayBeDate(value) && readPeriod(value, "ymd")?.kind === "date";
}

export function periodsOf(series: Series): Periods | PeriodProblem {
  return memoize(series, "periods", () => {
    // In the order met, which is how the reader notices a year's end.
    const labels = [...series.labels.values()]
      .map(({ label }) => label)
      .filter((label) => !mayLabelSummary(label));
    const timeline = readPeriods(labels);
    if ("problem" in timeline) return timeline;
    const { times, kind } = timeline;
    const dated = kind === "date";
    const inOrder = [...new Map(times.map((time, index) => [time, labels[index]]))]
      .sort(([one], [other]) => one - other)
      .map(([time, value]) => ({ value, time, text: periodText(value, dated ? time : undefined) }));
    const rankOfTime = new Map(inOrder.map(({ time }, rank) => [time, rank]));
    const rankOfKey = new Map<string | undefined, number | undefined>(
      labels.map((label, index) => [labelKey(label), rankOfTime.get(times[index])]),
    );
    return {
      inOrder,
      ranks: series.keys.map((key) => rankOfKey.get(key)),
      noun: nounFor(series, inOrder, dated),
      dated,
      timeOf(cell) {
        const period = timeline.periodOf(cell);
        return "problem" in period ? undefined : period.first;
      },
    };
  });
}

/** A date in digits is spelt out, so that the user sees which part was taken for the month. */
export function periodText(label: LabelValue, serial?: number): string {
  if (serial === undefined || /\p{L}{2}|w|q/iu.test(String(label))) return String(label);
  return shortDate(serial);
}

function nounFor({ header }: Series, inOrder: Periods["inOrder"], dated: boolean): string {
  const steps = inOrder.slice(1).map(({ time }, index) => time - inOrder[index].time);
  const step = steps.sort((a, b) => a - b)[steps.length >> 1];
  const words = [
    readPeriod(inOrder[0].value, "dmy")?.unit,
    ...wordsOf(header.replace(/wk\b/i, " week")),
  ];
  const span = SPANS.find(([noun, least, most]) =>
    dated || step > 1 ? step >= least && step <= most : words.includes(noun),
  );
  return span?.[0] ?? (inOrder.every(({ time }) => isYear(time)) ? "year" : "period");
}
