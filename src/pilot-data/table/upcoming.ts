import { isoDate, serialOf } from "../../cells/dates";
import { periodText, type Periods } from "./time";

export interface ComingPeriod {
  /** On the scale of the table's own periods. */
  time: number;
  text: string;
}

const MONTHS_IN: Record<string, number | undefined> = { month: 1, quarter: 3, year: 12 };

/** A period after a table's last. With `ahead` at 0 it is the very next. */
export function comingPeriod({ inOrder, noun, dated }: Periods, ahead: number): ComingPeriod {
  const { time: last, text: lastText } = inOrder.at(-1)!;
  const steps = inOrder.slice(-9).map(({ time }, i, all) => time - (all[i - 1]?.time ?? time - 1));
  const step = steps.slice(1).sort((a, b) => a - b)[(steps.length - 1) >> 1] ?? 1;
  if (!dated) {
    const time = last + (ahead + 1) * step;
    // Periods that were counted off in the table's order have names that cannot be carried on.
    const isNumber = lastText.match(/\d+/g)?.map(Number).includes(last);
    return {
      time,
      text: isNumber ? `${noun} ${time}` : `${noun} ${ahead + 1} after “${lastText}”`,
    };
  }
  // A retailer's month of four weeks is no calendar month.
  const months = step % 7 === 0 && noun === "month" ? undefined : MONTHS_IN[noun];
  const time = months ? monthsOn(last, (ahead + 1) * months) : last + (ahead + 1) * step;
  return { time, text: periodText(time, time) };
}

/** A month's last day stays the last. */
function monthsOn(serial: number, months: number): number {
  const [year, month, day] = isoDate(serial).split("-").map(Number);
  const end = serialOf(year, month + months + 1, 0);
  return serial === serialOf(year, month + 1, 0)
    ? end
    : Math.min(end, serialOf(year, month + months, day));
}
