/** One date or period, read as people type them. `periods.ts` settles what one cell cannot. */

import type { Cell } from "./cell";
import { mayBeDate, mondayOf, serialOf } from "./dates";
import { readTypedNumber } from "./typed-number";

/** The orders in which a date's numbers may stand. */
export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface Period {
  /** A date's times are Excel's serial numbers. A date without its year is a day of a leap year. */
  kind: "date" | "count" | "yearless";
  /** Its first and last time: they differ for a month, say. */
  first: number;
  last: number;
  /** What a count counts, such as "week". */
  unit?: string;
}

const LONGEST = 80;
/** In English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
const MONTHS = [
  "jan(?:uary?|uari|v|vier|eiro)?|ene(?:ro)?|gen(?:naio)?",
  "feb(?:r|ruary?|ruari|rero|braio)?|fev(?:r|rier|ereiro)?",
  "mar(?:ch|z|s|zo|co)?|mrz|mrt|maart",
  "apr(?:ile?)?|a[vb]r(?:il)?",
  "ma[yi]o?|mag(?:gio)?|mei",
  "jun(?:e|io?|ho)?|juin|giu(?:gno)?",
  "jul(?:y|io?|ho)?|juil(?:let)?|lug(?:lio)?",
  "aug(?:ust(?:us)?)?|aout|ago(?:sto)?",
  "sep(?:t|tember|ti?embre)?|set(?:tembre|embro)?",
  "o[ck]t(?:ober|[ou]bre)?|ott(?:obre)?|out(?:ubro)?",
  "nov(?:ember|i?embr[eo])?",
  "de[cz](?:ember|embr[eo])?|dic(?:i?embre)?",
].map((names) => new RegExp(`^(?:${names})$`));
const UNITS = Object.entries({
  week: /^(?:w|wk|week|[kcf]w|woche|sem|semaine|semana|settimana|周|週)$/,
  month: /^(?:m|mo|mth|month|monat|mois|mes|月)$/,
  quarter: /^(?:q|qtr|quarter|quartal)$/,
  day: /^(?:day|tag|jour|dia)$/,
  period: /^(?:per|period[eo]?)$/,
  year: /^(?:fy|yr|year|年)$/,
});
const TIME_OF_DAY = /[t\s,]+\d\d?:\d\d(?::[\d.]+)? ?(?:[ap]m|z|utc|[+-][\d:]+)?\s*$/i;

/** Whether a text can only be a date or a period. "S101" can be put in order, but is neither. */
export function isTypedPeriod(text: string): boolean {
  // Amounts, and names such as "May Street".
  if (readTypedNumber(text) !== "not a number" || /^[\d,]+$|^\D+ \D+$/.test(text)) return false;
  return DATE_ORDERS.some((order) => {
    const period = readPeriod(text, order);
    return period && (period.kind !== "count" || UNITS.some(([unit]) => unit === period.unit));
  });
}

/** A week or a month and its year, as in 14.2026, which Excel turns into a number. 3.2 is not March 2000. */
export function isDottedPeriod(cell: Cell): boolean {
  if (typeof cell === "number" && (Number.isInteger(cell) || Number(cell.toFixed(4)) !== cell))
    return false;
  const text = typeof cell === "number" ? cell.toFixed(4) : String(cell);
  return /^(?:0?[1-9]|[1-4]\d|5[0-3])\.(?:199\d|20(?!00)[0-4]\d)$/.test(text);
}

/** A period is at least a day. */
export function withoutTimeOfDay(cell: Cell): Cell {
  if (typeof cell === "number") return mayBeDate(cell) ? Math.floor(cell) : cell;
  return typeof cell === "string" && cell.length <= LONGEST ? cell.replace(TIME_OF_DAY, "") : cell;
}

export function readPeriod(cell: Cell, order: DateOrder): Period | undefined {
  if (isDottedPeriod(cell))
    return ofText(typeof cell === "number" ? cell.toFixed(4) : String(cell), order);
  if (typeof cell === "number") return Number.isFinite(cell) ? ofNumber(cell) : undefined;
  if (typeof cell !== "string" || cell.length > LONGEST) return undefined;
  const text = cell.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const number = /^[-+−]?\d+(?:\.\d+)?$/.test(text) && readTypedNumber(text, ".");
  // In "03.2026" and "2026.10" the point sets off a month.
  if (typeof number === "number" && !/^\d\d?\.\d{4}$|^\d{4}\.\d\d$/.test(text))
    return ofNumber(number);
  // Of "2026-03-30 to 2026-04-05" and "Week 13 (2026-03-30)", the first full date.
  const full = /\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{4}/.exec(text);
  return ofText(full?.[0] ?? text.replace(TIME_OF_DAY, ""), order);
}

function ofNumber(value: number): Period {
  if (mayBeDate(value)) return dated(Math.floor(value));
  const packed = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(String(value));
  return (packed && day(packed[1], +packed[2], +packed[3])) ?? counted(value);
}

function ofText(text: string, order: DateOrder): Period | undefined {
  const digits: string[] = text.match(/\d+/g) ?? [];
  const words: string[] = text.replace(/(\d)(?:st|nd|rd|th|er)\b/g, "$1").match(/\p{L}+/gu) ?? [];
  // The last, because "mar" is also Tuesday in French and Spanish.
  const month = words.reduce((was, word) => MONTHS.findIndex((m) => m.test(word)) + 1 || was, 0);
  if (month) return withMonthName(digits, month, order);
  const unit = UNITS.find(([, names]) => words.some((word) => names.test(word)))?.[0];
  const [a, b, c] = digits;
  // ISO's "2026-W14-1" is a day of a week, and not of a month.
  const weekday = /^((?:19|20)\d\d)-w([0-4]\d|5[0-3])-([1-7])$/.exec(text);
  if (weekday) return dated(mondayOf(+weekday[1], +weekday[2]) + +weekday[3] - 1);
  if (digits.length === 3) {
    if (a.length === 4 || order === "ymd") return day(a, +b, +c);
    return order === "dmy" ? day(c, +b, +a) : day(c, +a, +b);
  }
  const name = unit ?? words.join(" ");
  // A count and its year, run together: "Q42024", "W142026" and "W202614". In "202019" and
  // "202020" the year comes first, unless the week 20 of a later year fits.
  const yearLast = /^(?!20201|202020)(\d\d?)(20\d\d|199\d)$/;
  const run = unit && digits.length === 1 && (yearLast.exec(a) ?? /^(20\d\d)(\d\d?)$/.exec(a));
  if (run) return ofText(`${unit} ${run[1]} ${run[2]}`, order);
  if (digits.length === 1)
    return name ? counted(/(?:\s|^t)[-−]\d/.test(text) ? -Number(a) : +a, name) : undefined;
  if (digits.length !== 2) return undefined;

  // Finance writes the quarter first, as in "1Q26".
  if (/^[1-4]q ?'?\d\d$/.test(text)) return months(yearOf(b), 3 * +a - 2, 3);
  // Of two short numbers, the year is the one that does not follow the unit: "FY26 W07", "Q1 26".
  const yearFirst = a.length === 4 || (b.length !== 4 && /^(?:fy|y|\d)/.test(text));
  const [year, count] = yearFirst ? [yearOf(a), +b] : [yearOf(b), +a];
  if (!name && a.length < 4 && b.length < 4) {
    if (order === "ymd") return months(yearOf(b), +a, 1);
    return order === "dmy" ? yearless(+b, +a) : yearless(+a, +b);
  }
  if (!year) return undefined;
  if (unit === "week")
    return count <= 53 ? dated(mondayOf(year, count), mondayOf(year, count) + 6) : undefined;
  if (unit === "quarter") return months(year, 3 * count - 2, 3);
  // "2026-07" is July, unless the column also holds "2026-13".
  if (unit === "month" || (!name && order !== "ymd")) return months(year, count, 1);
  return count < 100 ? counted(100 * year + count, name) : undefined;
}

function withMonthName(digits: string[], month: number, order: DateOrder): Period | undefined {
  const [a, b] = digits;
  if (digits.length === 0) return yearless(month, 1);
  if (digits.length === 2)
    return a.length === 4 || (order === "ymd" && b.length < 4)
      ? day(a, month, +b)
      : day(b, month, +a);
  if (digits.length > 2) return undefined;
  // "Jan 26" is a month or a day.
  return a.length === 4 || order !== "mdy" ? months(yearOf(a), month, 1) : yearless(month, +a);
}

function yearOf(digits: string): number | undefined {
  if (digits.length === 2) return +digits + (+digits < 50 ? 2000 : 1900);
  return /^(?:19|20)\d\d$/.test(digits) ? +digits : undefined;
}

function day(digits: string, month: number, date: number): Period | undefined {
  const whole = months(yearOf(digits), month, 1);
  const serial = whole && whole.first + date - 1;
  return serial && date >= 1 && serial <= whole.last ? dated(serial) : undefined;
}

function months(year: number | undefined, month: number, count: number): Period | undefined {
  if (!year || month < 1 || month > 12) return undefined;
  return dated(serialOf(year, month, 1), serialOf(year, month + count, 0));
}

function yearless(month: number, date: number): Period | undefined {
  const inLeapYear = day("2000", month, date);
  return inLeapYear && { ...counted(inLeapYear.first - serialOf(2000, 1, 0)), kind: "yearless" };
}

const dated = (first: number, last = first): Period => ({ kind: "date", first, last });
const counted = (time: number, unit?: string): Period => ({
  kind: "count",
  first: time,
  last: time,
  unit,
});
