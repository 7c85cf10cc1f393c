export interface WildValue {
  index: number;
  /** The mean of the others in its group. */
  usual: number;
}

/** A wild value is at least this many times the next highest, or the next lowest this many times it. */
const [HIGH, LOW] = [1.2, 3];
/** Small counts jump by this much by chance. */
const SMALL_COUNT = 5;

/**
 * The one value, if any, that stands far from all the rest. Each is measured against the others of
 * its group, such as its store's other weeks: as a ratio, so that large and small stores count
 * alike, or as a difference if some are negative. Zeros, and NaN, are passed over.
 *
 * It is Dixon's test: the gap to the nearest of the rest must exceed their whole range, and several
 * times so where they are few. With normal noise that happens in under 1% of samples.
 */
export function wildValue(
  values: Float64Array,
  groups: Int32Array,
  groupCount: number,
): WildValue | undefined {
  const [sums, counts] = [new Float64Array(groupCount), new Int32Array(groupCount)];
  let [signed, comparisons] = [false, 0];
  for (let i = 0; i < values.length; i++) {
    if (!values[i]) continue;
    signed ||= values[i] < 0;
    sums[groups[i]] += values[i];
    if (counts[groups[i]]++ > 0) comparisons++;
  }
  if (comparisons < 4) return undefined;

  const usualAt = (i: number): number => (sums[groups[i]] - values[i]) / (counts[groups[i]] - 1);
  const extremes = (without: number): { index: number; score: number }[] => {
    let [low, high, lowest, highest] = [0, 0, Infinity, -Infinity];
    for (let i = 0; i < values.length; i++) {
      if (!values[i] || i === without || counts[groups[i]] < 2) continue;
      const score = signed ? values[i] - usualAt(i) : values[i] / usualAt(i);
      if (score < lowest) [low, lowest] = [i, score];
      if (score > highest) [high, highest] = [i, score];
    }
    return [
      { index: low, score: signed ? lowest : Math.log(lowest) },
      { index: high, score: signed ? highest : Math.log(highest) },
    ];
  };

  const [low, high] = extremes(-1);
  // The two of a pair are equally far from each other, and then the higher one is named.
  const { index, score } = -low.score > 1.000001 * high.score ? low : high;
  const [value, usual] = [values[index], usualAt(index)];
  sums[groups[index]] -= value;
  counts[groups[index]]--;
  const [lowest, highest] = extremes(index).map((each) => each.score);
  const gap = Math.max(score - highest, lowest - score);
  const allowed = (1 + 24 / (comparisons - 2) ** 2) * (highest - lowest);
  const isWild = signed
    ? gap > 2 * allowed
    : gap > Math.max(allowed, Math.log(score > 0 ? HIGH : LOW));
  const isCount = Number.isInteger(value) && Math.abs(value - usual) <= SMALL_COUNT;
  return isWild && !isCount ? { index, usual } : undefined;
}
