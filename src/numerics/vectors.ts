/** Over the length of `a`, in four sums, which the processor can work on at once. */
export function dot(a: Float64Array, b: Float64Array): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let i = 0;
  for (; i + 3 < a.length; i += 4) {
    first += a[i] * b[i];
    second += a[i + 1] * b[i + 1];
    third += a[i + 2] * b[i + 2];
    fourth += a[i + 3] * b[i + 3];
  }
  for (; i < a.length; i++) first += a[i] * b[i];
  return first + second + (third + fourth);
}

/** Adds `factor` times `step` to `total`, in place. */
export function addScaled(total: Float64Array, factor: number, step: Float64Array): void {
  for (let i = 0; i < total.length; i++) total[i] += factor * step[i];
}

export function sumOf<Item>(items: ArrayLike<Item>, of: (item: Item, i: number) => number): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum += of(items[i], i);
  return sum;
}

/** Rows of zeros in one buffer, which is far quicker to make than a buffer for each. */
export function zeroRows(rows: number, columns: number): Float64Array[] {
  const buffer = new ArrayBuffer(8 * rows * columns);
  const views: Float64Array[] = [];
  for (let i = 0; i < rows; i++) views.push(new Float64Array(buffer, 8 * i * columns, columns));
  return views;
}

/** Shares that add up to 1, in proportion to the exponentials. */
export function softmax(logs: number[]): number[] {
  const top = Math.max(...logs);
  const total = sumOf(logs, (log) => Math.exp(log - top));
  return logs.map((log) => Math.exp(log - top) / total);
}

export function median(values: Float64Array): number {
  const sorted = values.slice().sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** At most `most` of the items, evenly spread. */
export function thinned<Item>(items: Item[], most: number): Item[] {
  const every = Math.ceil(items.length / most);
  return items.filter((_, i) => i % every === 0);
}

export function columnsOf<Value>(rows: Value[][]): Value[][] {
  return rows[0].map((_, column) => rows.map((row) => row[column]));
}
