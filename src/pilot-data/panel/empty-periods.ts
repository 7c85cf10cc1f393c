/** In an export of transactions, a period with no sale has no row. */

import { counted } from "../../cells/errors";
import { type Diagnostic, note } from "../../core/diagnostic";
import { sumOf } from "../../numerics/vectors";

/** A run of empty periods that a store would have less often than this is a closure or a gap. */
const PLAUSIBLE = 0.01;

/**
 * Marks the store-periods without a row in which nothing was sold. `counts` has the number of rows,
 * store after store, and `listed` marks those that have a row, even one with no outcome.
 */
export function periodsWithoutSales(
  counts: Int32Array,
  listed: Uint8Array,
  width: number,
): Uint8Array {
  const empty = new Uint8Array(counts.length);
  if (!listed.includes(0)) return empty;
  const stores = Array.from({ length: counts.length / width }, (_, store) => {
    const row = counts.subarray(store * width, (store + 1) * width);
    const filled = row.filter(Boolean);
    const [rows, first] = [sumOf(filled, (count) => count), row.findIndex(Boolean)];
    const last = row.reduce((latest, count, t) => (count ? t : latest), 0);
    const rate = rows / (last - first + 1);
    // The variance of a Poisson count that is not 0.
    const mean = rate / -Math.expm1(-rate);
    return {
      rate,
      seen: sumOf(filled, (count) => (count - rows / filled.length) ** 2) / mean || 0,
      chance: Math.max(0, filled.length - 1) * (1 + rate - mean) || 0,
    };
  });
  // Sales come at random. A row for each week, or for each product, comes every time.
  const dispersion = sumOf(stores, ({ seen }) => seen) / sumOf(stores, ({ chance }) => chance);
  if (!(dispersion > 0.4)) return empty;
  // Busy and quiet days leave more empty ones than Poisson's law: this is the negative binomial's.
  const thinning = dispersion > 1.001 ? Math.log(dispersion) / (dispersion - 1) : 1;
  stores.forEach(({ rate }, store) => {
    const [from, to] = [store * width, (store + 1) * width];
    for (let at = from, run = 0; at <= to && rate > 0; at++) {
      if (at < to && !listed[at]) run++;
      else {
        if (width * Math.exp(-run * rate * thinning) >= PLAUSIBLE) empty.fill(1, at - run, at);
        run = 0;
      }
    }
  });
  return empty;
}

export function emptyPeriodNotes(empty: Uint8Array, listed: Uint8Array): Diagnostic[] {
  const zeros = sumOf(empty, (mark) => mark);
  const gaps = listed.length - sumOf(listed, (mark) => mark) - zeros;
  const readings = [
    zeros > 0 &&
      `In ${counted(zeros, "case")}, a store's period with no row was counted as 0, since the store has few sales.`,
    gaps > 0 &&
      `In ${counted(gaps, "case")}, a store's period with no row was taken as missing, since the store is not otherwise without rows so long. If nothing was sold, add a row with 0.`,
  ].filter(Boolean);
  return readings.length > 0
    ? [note("periods-without-rows", readings.join(" "), { zeros, gaps })]
    : [];
}
