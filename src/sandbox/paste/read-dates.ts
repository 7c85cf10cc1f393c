import { readPeriods } from "../../cells/periods";
import { DATE_ORDERS, isTypedPeriod, readPeriod } from "../../cells/typed-period";
import type { Pasted } from "./read-fields";

export interface DateColumns {
  /** By column, the serial number that each text stands for. */
  serials: Map<number, Map<unknown, number>>;
  /** Columns of dates that could be read in two ways, or that mix two ways. */
  unsettled: number[];
}

/** Finds the columns that are mostly dates, and reads those that settle the order of day and month. */
export function readDates(cells: Pasted): DateColumns {
  const found: DateColumns = { serials: new Map(), unsettled: [] };
  for (let column = 0; column < cells[0].length; column++) {
    const filled = cells.map((row) => row[column]).filter((cell) => cell !== null);
    const dates = new Set<unknown>([...new Set(filled)].filter(isJustADay));
    if (2 * filled.filter((cell) => dates.has(cell)).length < Math.max(filled.length, 1)) continue;
    const texts = [...dates] as string[];
    const timeline = readPeriods(texts);
    if ("code" in timeline) found.unsettled.push(column);
    // "North 5 Jan 2026" and "South 5 Jan 2026" are labels, and must not become one date.
    else if (new Set(timeline.times).size === texts.length || !/\p{L}/u.test(texts.join("")))
      found.serials.set(column, new Map(texts.map((text, i) => [text, timeline.times[i]])));
  }
  return found;
}

/** A month, a span or a time of day stays text, since one day's number would lose part of it. */
function isJustADay(cell: unknown): boolean {
  if (typeof cell !== "string" || !/^\D*(\d+\D+){1,2}\d+\D*$/.test(cell) || !isTypedPeriod(cell))
    return false;
  return DATE_ORDERS.some((order) => {
    const period = readPeriod(cell, order);
    return period?.kind === "date" && period.first === period.last;
  });
}
