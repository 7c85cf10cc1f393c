export interface Summary {
  count: number;
  mean: number;
  /** Of the deviations from the mean. */
  sumOfSquares: number;
}

/** Works from the first value, so that a large offset costs no digits. */
export function summarise(values: ArrayLike<number>): Summary {
  const count = values.length;
  let [sum, sumOfSquares] = [0, 0];
  for (let i = 0; i < count; i++) sum += values[i] - values[0];
  for (let i = 0; i < count; i++) sumOfSquares += (values[i] - values[0] - sum / count) ** 2;
  const mean = values[0] + sum / count;
  return { count, mean, sumOfSquares: beyondRounding(sumOfSquares, count, mean) };
}

/** Values that differ only by rounding, such as 0.3 and 0.1 + 0.2, are the same value. */
export function beyondRounding(sumOfSquares: number, count: number, size: number): number {
  return sumOfSquares > count * (4 * Number.EPSILON * size) ** 2 ? sumOfSquares : 0;
}

export function varianceOfMean({ sumOfSquares, count }: Summary): number {
  return sumOfSquares / (count - 1) / count;
}
