import { readPeriods } from "../../cells/periods";
import { DATE_ORDERS, readPeriod, type DateOrder } from "../../cells/typed-period";
import type { Pasted } from "./read-fields";

export interface DateColumns {
  /** By column, the serial number that each text stands for. */
  serials: Map<number, Map<unknown, number>>;
  /** Columns of dates that could be read in two ways, or that mix two ways. */
  unsettled: number[];
}

/** A year of two digits is never taken to come first, since "10.11.12" may as well be a code. */
const ORDERS: DateOrder[] = ["dmy", "mdy"];
/** Nothing but a date, so that no word of a label such as "North 5 Jan 2026" is lost. */
const BARE_DATE =
  /^(\d+([-/.])\d+\2\d+|(\d+(st|nd|rd|th)?\W+\p{L}+|\p{L}+\W+\d+(st|nd|rd|th)?)\W+\d+)$/u;
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?\W+/i;

/**
 * Finds the columns that are mostly dates, and reads those that settle the order of day and month.
 * One that does not follows the table's other columns, if those agree.
 */
export function readDates(cells: Pasted["cells"]): DateColumns {
  const columns = cells[0].flatMap((_, column) => {
    const filled = cells.map((row) => row[column]).filter((cell) => cell !== null);
    const dates = new Set<unknown>([...new Set(filled)].filter(isJustADay));
    if (2 * filled.filter((cell) => dates.has(cell)).length < Math.max(filled.length, 1)) return [];
    const texts = [...dates] as string[];
    return { column, texts, orders: settledOrders(texts) };
  });
  const shown = new Set(columns.flatMap(({ orders }) => (orders.length === 1 ? orders : [])));

  const found: DateColumns = { serials: new Map(), unsettled: [] };
  for (const { column, texts, orders } of columns) {
    const order = [...orders, ...(shown.size === 1 ? shown : [])].at(0);
    const days = order && daysOf(texts, order);
    if (days) found.serials.set(column, new Map(texts.map((text, i) => [text, days[i]])));
    else found.unsettled.push(column);
  }
  return found;
}

/** Both, where the order makes no difference, and neither where the dates leave it open. */
function settledOrders(texts: string[]): DateOrder[] {
  const timeline = readPeriods(texts);
  if ("code" in timeline) return [];
  const possible = ORDERS.filter((order) => daysOf(texts, order));
  const orders = possible.filter((order) => daysOf(texts, order)!.join() === timeline.times.join());
  // Any two dates are evenly spaced, so it takes three for their spacing to tell.
  return orders.length < possible.length && texts.length < 3 ? [] : orders;
}

function daysOf(texts: string[], order: DateOrder): number[] | undefined {
  const periods = texts.map((text) => readPeriod(text, order));
  return periods.every((each) => each !== undefined)
    ? periods.map(({ first }) => first)
    : undefined;
}

/** A month, a span or a time of day stays text, since one day's number would lose part of it. */
function isJustADay(cell: unknown): boolean {
  if (typeof cell !== "string" || !BARE_DATE.test(cell.trim().replace(WEEKDAY, ""))) return false;
  return DATE_ORDERS.some((order) => {
    const period = readPeriod(cell, order);
    return period?.kind === "date" && period.first === period.last;
  });
}
