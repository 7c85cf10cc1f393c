export interface Stretch {
  /** Of the periods that have a value. */
  count: number;
  mean: number;
  sd: number;
  lowest: number;
}

/** The values from `from` up to `to`, without their gaps and those of `beside`. */
export function stretchOf(
  values: Float64Array,
  from: number,
  to: number,
  beside: Float64Array = values,
): Stretch {
  let count = 0;
  let sum = 0;
  let squares = 0;
  let lowest = Infinity;
  // Working from the first value, a large offset costs no digits.
  let first = 0;
  for (let t = from; t < to; t++) {
    const value = values[t];
    if (Number.isNaN(value + beside[t])) continue;
    if (count++ === 0) first = value;
    sum += value - first;
    squares += (value - first) * (value - first);
    if (value < lowest) lowest = value;
  }
  const variance = Math.max(0, squares / count - (sum / count) ** 2);
  return { count, mean: first + sum / count, sd: Math.sqrt(variance), lowest };
}

/** The mean of the values from `from` up to `to`, each by its weight, and the sum of those weights. */
export function weightedMean(
  values: Float64Array,
  from: number,
  to: number,
  weights?: Float64Array,
): { mean: number; size: number; count: number } {
  let [sum, size, count] = [0, 0, 0];
  for (let t = from; t < to; t++) {
    if (Number.isNaN(values[t])) continue;
    const weight = weights ? weights[t] : 1;
    sum += weight * values[t];
    size += weight;
    count++;
  }
  return { mean: sum / size, size, count };
}

/** In each period, how far these stores' total moves when each one's index moves by 1. */
export function stakesByPeriod(
  stores: { path: Float64Array; weight: number; per?: Float64Array }[],
): Float64Array {
  const stakes = new Float64Array(stores[0].path.length);
  for (const { path, weight, per } of stores)
    for (let t = 0; t < stakes.length; t++)
      if (!Number.isNaN(path[t])) stakes[t] += weight * (per ? per[t] : 1);
  return stakes;
}

/** So steady that a period of 0 would be no chance. */
export function isWellAboveZero({ count, mean, sd }: Stretch): boolean {
  return count >= 4 && mean > 3 * sd;
}

/** Whether gains and losses cancel so much that their mean is nothing to take a share of. */
export function isAroundZero(rows: Float64Array[]): boolean {
  let [sum, size] = [0, 0];
  for (const row of rows) {
    for (const value of row) {
      sum += value || 0;
      size += Math.abs(value) || 0;
    }
  }
  return Math.abs(sum) <= 0.8 * size;
}
