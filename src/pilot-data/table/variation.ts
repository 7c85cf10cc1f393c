import { numberReader } from "../../cells/numbers";
import { memoize } from "../../core/memoize";
import { sumOf } from "../../numerics/vectors";
import type { Profile, Series } from "./profile";

// How a column of numbers varies, which says more of its part than its header does.

/** Each cell as a number, or NaN. */
export function amountsOf(series: Series): number[] {
  return memoize(series, "amounts", () => {
    const { values } = series.range;
    const read = numberReader(values);
    return values.flat().map((cell) => Number(typeof cell === "boolean" ? cell : read(cell)));
  });
}

/** The share of the variance that lies between the keys' groups, beyond what chance would give. */
export function shareBetween(amounts: number[], keys: Profile["keys"]): number {
  const groups = new Map<string, { count: number; sum: number }>();
  const used: number[] = [];
  amounts.forEach((amount, row) => {
    const key = keys[row];
    if (key === undefined || Number.isNaN(amount)) return;
    const { count = 0, sum = 0 } = groups.get(key) ?? {};
    groups.set(key, { count: count + 1, sum: sum + amount });
    used.push(amount);
  });
  const mean = sumOf(used, (amount) => amount) / used.length;
  const total = sumOf(used, (amount) => (amount - mean) ** 2);
  const between = sumOf(
    [...groups.values()],
    ({ count, sum }) => count * (sum / count - mean) ** 2,
  );
  return 1 - (total - between) / (used.length - groups.size) / (total / (used.length - 1));
}

export function correlation(first: Series, second: Series): number {
  const [one, other] = [amountsOf(first), amountsOf(second)];
  const rows = [...one.keys()].filter((row) => !Number.isNaN(one[row] + other[row]));
  const [a, b] = [one, other].map((amounts) => {
    const mean = sumOf(rows, (row) => amounts[row]) / rows.length;
    return rows.map((row) => amounts[row] - mean);
  });
  const product = (x: number[], y: number[]): number => sumOf(x, (value, i) => value * y[i]);
  return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
}

/** The largest size among its numbers. */
export function reachOf(series: Series): number {
  return amountsOf(series).reduce((most, amount) => Math.max(most, Math.abs(amount) || 0), 0);
}
