/** In fewer periods, figures may add up by chance. */
const FEWEST_PERIODS = 4;
/** A report rounds each figure by itself. */
const ROUNDING = 0.002;
/** The parts of a store are smaller, and fewer, so that a near miss is no chance. */
export const ROUNDING_OF_PARTS = 0.01;
/** Where figures are around zero, a run of stores never outgrows its candidate total. */
const LONGEST_RUN = 500;

/**
 * The "stores" that are the sum of others in every period: of all the rest, as "Chain" is, or of
 * those just before or after them, as a PivotTable's groups are. They come in the sheet's order.
 */
export function subtotalsAmong<Label extends { key: string }>(
  stores: { label: Label; row: Float64Array }[],
  rounding = ROUNDING,
): Label[] {
  // A name with a number in it is a store's.
  const mayBeTotal = ({ key }: Label): boolean => /^\D{2,}$/.test(key);
  if (stores[0].row.length < FEWEST_PERIODS || !stores.some(({ label }) => mayBeTotal(label)))
    return [];
  const sizes = stores.map(({ row }) => row.reduce((a, b) => a + b));
  const isNear = (sum: number, total: number): boolean =>
    Math.abs(sum - total) <= rounding * Math.abs(total);
  const addUpTo = (parts: number[], total: number): boolean =>
    parts.length > 1 &&
    stores[total].row.every((value, period) =>
      isNear(
        parts.reduce((sum, part) => sum + stores[part].row[period], 0),
        value,
      ),
    );
  const sumsRun = (total: number, step: number): boolean => {
    const run: number[] = [];
    for (let at = total + step, sum = 0; stores[at] && sum < sizes[total]; at += step) {
      if (run.push(at) > LONGEST_RUN) break;
      sum += sizes[at];
      if (isNear(sum, sizes[total]) && addUpTo(run, total)) return true;
    }
    return false;
  };

  const all = [...stores.keys()];
  const named = all.filter((store) => sizes[store] > 0 && mayBeTotal(stores[store].label));
  const totals = new Set(named.filter((store) => sumsRun(store, 1) || sumsRun(store, -1)));
  const rest = all.filter((store) => !totals.has(store));
  const whole = rest.reduce((sum, store) => sum + sizes[store], 0);
  const others = (total: number): number[] => rest.filter((store) => store !== total);
  const grand = named.find(
    (store) => isNear(whole - sizes[store], sizes[store]) && addUpTo(others(store), store),
  );
  if (grand !== undefined) totals.add(grand);
  return [...totals].map((store) => stores[store].label);
}

/** Whether, nearly wherever a store has three or more values for a period, one is the sum of the rest. */
export function holdOwnTotals(
  values: Float64Array,
  places: Int32Array,
  sums: Float64Array,
  counts: Int32Array,
): boolean {
  const halved = new Uint8Array(sums.length);
  places.forEach((place, i) => {
    if (
      counts[place] > 2 &&
      Math.abs(2 * values[i] - sums[place]) < ROUNDING_OF_PARTS * Math.abs(sums[place])
    )
      halved[place] = 1;
  });
  const several = counts.filter((count, place) => count > 2 && sums[place] !== 0).length;
  return several >= 2 * FEWEST_PERIODS && halved.reduce((a, b) => a + b) >= 0.9 * several;
}
