/** Dates as Excel counts them: days since the last day but one of 1899. */

const DAY = 86_400_000;
const UNIX_EPOCH = 25_569;
/** From 1950 to 2099. A number outside these years is a count of something else. */
const [EARLIEST, LATEST] = [18_264, 73_050];

/** A month or a day beyond its range runs on into the next. */
export function serialOf(year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / DAY + UNIX_EPOCH;
}

export function mayBeDate(value: number): boolean {
  return value >= EARLIEST && value <= LATEST;
}

/** Such as 2026-03-30, which means the same in every country. */
export function isoDate(serial: number): string {
  return new Date((serial - UNIX_EPOCH) * DAY).toISOString().slice(0, 10);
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
    return fourth - ((fourth - 2) % 7);
  };
  if (week === 0) return first(year) - 1;
  return Math.min(first(year) + 7 * (week - 1), first(year + 1) - 2);
}
