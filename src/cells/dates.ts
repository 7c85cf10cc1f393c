/** Dates as the open workbook counts them: days since the last day but one of 1899, as a rule. */

const DAY = 86_400_000;
const UNIX_EPOCH = 25_569;
export const DAYS_TO_1904 = 1462;
/** From 1950 to 2099. A number outside these years is a count of something else. */
const [EARLIEST, LATEST] = [18_264, 73_050];

/** By how much this workbook's numbers for dates fall short of the usual ones. */
let offset = 0;

/** A page serves one workbook, and every date that it reads or writes must count as that one does. */
export function countDatesFrom(year: 1900 | 1904): void {
  offset = year === 1904 ? DAYS_TO_1904 : 0;
}

/** A month or a day beyond its range runs on into the next. */
export function serialOf(year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / DAY + UNIX_EPOCH - offset;
}

export function mayBeDate(value: number): boolean {
  return value + offset >= EARLIEST && value + offset <= LATEST;
}

/** Such as 2026-03-30, which means the same in every country. */
export function isoDate(serial: number): string {
  return new Date((serial + offset - UNIX_EPOCH) * DAY).toISOString().slice(0, 10);
}

/** Such as 30 Mar 2026, for a reader. */
export function shortDate(serial: number): string {
  const format = { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" } as const;
  return new Date(isoDate(serial)).toLocaleDateString("en-GB", format);
}

/** The Monday of an ISO week. A retailer's week 0 or 53 still falls between its neighbours. */
export function mondayOf(year: number, week: number): number {
  const first = (of: number): number => {
    const fourth = serialOf(of, 1, 4);
    return fourth - ((fourth + offset - 2) % 7);
  };
  if (week === 0) return first(year) - 1;
  return Math.min(first(year) + 7 * (week - 1), first(year + 1) - 2);
}
