export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds `factor` times `step` to `total`, in place. */
export function addScaled(total: Float64Array, factor: number, step: Float64Array): void {
  for (let i = 0; i < total.length; i++) total[i] += factor * step[i];
}

export function sumOf<Item>(items: readonly Item[], of: (item: Item, i: number) => number): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum += of(items[i], i);
  return sum;
}

/** Rows of zeros in one buffer, which is far quicker to make than a buffer for each. */
export function zeroRows(rows: number, columns: number): Float64Array[] {
  const all = new Float64Array(rows * columns);
  return Array.from({ length: rows }, (_, i) => all.subarray(i * columns, (i + 1) * columns));
}

/** Shares that add up to 1, in proportion to the exponentials. */
export function softmax(logs: number[]): number[] {
  const top = Math.max(...logs);
  const total = sumOf(logs, (log) => Math.exp(log - top));
  return logs.map((log) => Math.exp(log - top) / total);
}

export function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
