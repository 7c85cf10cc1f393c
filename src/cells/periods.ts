import type { Cell } from "./cell";
import { isoDate } from "./dates";
import { shown } from "./errors";
import { DATE_ORDERS, type DateOrder, type Period, readPeriod } from "./typed-period";

/** The cells of one column, put in the order of time. */
export interface Timeline {
  kind: Period["kind"];
  /** For each cell, a number that rises with time: for a date, Excel's serial number. */
  times: number[];
  /** A start or an end, which may be written in another way than the column is. */
  periodOf(cell: Cell): Period | PeriodProblem;
}

export interface PeriodProblem {
  code: "not-a-period" | "mixed-periods" | "day-or-month" | "half-converted" | "year-end";
  /** It follows the name of the column or argument. */
  problem: string;
}

interface Candidate {
  order: DateOrder;
  periods: Period[];
}

/**
 * Reads a column's distinct cells, without its header and blanks. Together they settle a form such
 * as "05/01/2026": by a day above 12, or by being evenly spaced in one reading only.
 */
export function readPeriods(cells: Cell[]): Timeline | PeriodProblem {
  const all = DATE_ORDERS.map((order) => ({
    order,
    periods: cells.map((cell) => readPeriod(cell, order)),
  }));
  const unread = cells.find((_, i) => all.every(({ periods }) => !periods[i]));
  if (unread !== undefined || cells.length === 0) return notAPeriod(unread ?? null);
  const fitting = all.filter((each): each is Candidate => misfit(each.periods) < 0);
  if (fitting.length === 0) {
    const other = cells[Math.max(...all.map(({ periods }) => misfit(periods)))];
    return {
      code: "mixed-periods",
      problem: `must be written in one way, but it holds both ${shown(cells[0])} and ${shown(other)}.`,
    };
  }

  const even = fitting.filter(({ periods }) => isEven(periods));
  const [{ periods }, rival] = even.length > 0 ? even : fitting;
  const differs = (other: Candidate): number =>
    other.periods.findIndex(({ first }, i) => first !== periods[i].first);
  // A short year comes first too seldom to cast doubt on another reading.
  if (rival?.order === "mdy" && differs(rival) >= 0) return dayOrMonth(cells[differs(rival)]);

  const { kind } = periods[0];
  const times = periods.map(({ first }) => first);
  const orders = fitting.filter((each) => differs(each) < 0).map(({ order }) => order);
  return (
    (even.length === 0 ? halfConverted(cells, times, orders) : undefined) ??
    overYearEnd(cells, periods) ?? {
      kind,
      times,
      periodOf: (cell) => periodAmong(cell, kind, orders, times),
    }
  );
}

/** The first that is missing, or of another kind than those before it. -1 if all agree. */
function misfit(periods: (Period | undefined)[]): number {
  const unit = periods.find((period) => period?.unit)?.unit;
  return periods.findIndex(
    (period) => !period || period.kind !== periods[0]?.kind || (period.unit || unit) !== unit,
  );
}

function gapsOf(times: number[]): number[] {
  const sorted = [...new Set(times)].sort((a, b) => a - b);
  return sorted.slice(1).map((time, i) => time - sorted[i]);
}

/** Daily, weekly, monthly or quarterly, with few periods missing and none far from the rest. */
function isEven(periods: Period[]): boolean {
  const gaps = gapsOf(periods.map(({ first }) => first)).sort((a, b) => a - b);
  const usual = gaps[gaps.length >> 1];
  const longest = periods[0].kind === "yearless" ? 27 : 92;
  return usual <= longest && gaps[0] >= 0.9 * usual && gaps[gaps.length - 1] <= 4 * usual;
}

/** Excel, opening a file from another country, swaps what it can and leaves the rest as text. */
function halfConverted(
  cells: Cell[],
  times: number[],
  orders: DateOrder[],
): PeriodProblem | undefined {
  const converted = times.filter((_, i) => typeof cells[i] === "number");
  const text = cells.find((cell) => typeof cell === "string" && /^[\d\s/.:-]+$/.test(cell));
  if (orders.length > 1 || !text || converted.length === 0) return undefined;
  if (converted.some((time) => +isoDate(time).slice(8) > 12)) return undefined;
  return {
    code: "half-converted",
    problem: `mixes dates with text such as ${shown(text)}, so Excel has probably swapped day and month in the dates. Import the column again, as text or in its own order.`,
  };
}

/** Weeks 50, 51, 52, 1, 2: as numbers they would put January first. */
function overYearEnd(cells: Cell[], periods: Period[]): PeriodProblem | undefined {
  const times = periods.map(({ first }) => first);
  const gaps = gapsOf(times);
  const low = times.reduce((a, b) => Math.min(a, b));
  const high = gaps.reduce((a, b) => a + b, low);
  const { kind, unit = "week" } = periods[0];
  const yearly =
    low === 1 && (unit === "week" ? [52, 53].includes(high) : unit === "month" && high === 12);
  if (kind !== "yearless" && !yearly) return undefined;
  const overTheEnd = kind === "yearless" ? low + 366 - high : 1;
  const falls = times.filter((time, i) => time < times[i - 1]).length;
  const turned =
    times.length > 4 && overTheEnd <= 31 && falls === 1 && times[0] > times[times.length - 1];
  const apart = gaps.some((gap) => gap > Math.max(2 * overTheEnd, (high - low) / 4));
  if (!turned && !apart) return undefined;
  const [last, first] = [high, low].map((time) => shown(cells[times.indexOf(time)]));
  return {
    code: "year-end",
    problem: `does not settle the order in time: ${first} may come after ${last}, in a new year. Add the year, or use dates.`,
  };
}

function periodAmong(
  cell: Cell,
  kind: Period["kind"],
  orders: DateOrder[],
  times: number[],
): Period | PeriodProblem {
  const under = (some: readonly DateOrder[]): Period[] =>
    some.flatMap((order) => readPeriod(cell, order) ?? []).filter((each) => each.kind === kind);
  const usual = orders.filter((order) => order !== "ymd" || orders.length === 1);
  const found = [usual, DATE_ORDERS].map(under).find((each) => each.length > 0);
  if (!found) {
    const wanted = kind === "date" ? "a date" : "written as the periods are";
    return { code: "not-a-period", problem: `must be ${wanted}, but it is ${shown(cell)}.` };
  }
  const exact = found.filter(({ first }) => times.includes(first));
  const [period, rival = period] = exact.length > 0 ? exact : found;
  return rival.first === period.first ? period : dayOrMonth(cell);
}

function notAPeriod(cell: Cell): PeriodProblem {
  return {
    code: "not-a-period",
    problem: `must hold dates, numbers or text with an order in time, such as "Wk 7", but it holds ${shown(cell)}.`,
  };
}

function dayOrMonth(cell: Cell): PeriodProblem {
  return {
    code: "day-or-month",
    problem: `does not settle day against month in ${shown(cell)}. Enter real dates, or write the year first, as in 2026-03-30.`,
  };
}
