/** `count` evenly spaced values, both ends included. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) =>
    i === count - 1 ? to : from + ((to - from) * i) / (count - 1),
  );
}

/** How many of the ascending `values` are at most `x`. */
export function countUpTo(values: ArrayLike<number>, x: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= x) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function clamp(x: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, x));
}

/** A round number a little under the values, if that is above 0. */
export function roundFloor(values: number[]): number | undefined {
  const known = values.filter(Number.isFinite);
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const unit = 10 ** Math.floor(Math.log10(high - low));
  const floor = unit * Math.floor((low - (high - low) / 10) / unit);
  return floor > 0 ? Number(floor.toPrecision(12)) : undefined;
}
