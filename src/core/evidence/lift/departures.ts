/** The variance of a weighted sum of the stores' total misses, in the periods from `age` on. */
export type VarianceOf = (age: number, weights: number[]) => number;

/** How the pilot stores' indexes were expected to depart from the controls'. */
export interface Departures {
  /** All of them together, in each period. */
  course: Float64Array;
  /** From the start on, each store departs further by its `own` times the period's `shape`. */
  own: number[];
  shape: Float64Array;
  /** For each store, the variance that chance gives to its total over the pilot. */
  noises: number[];
  /** That of the prediction of all the stores' total, and its degrees of freedom. */
  variance: number;
  df: number;
  varianceOf: VarianceOf;
}

/** Takes a store's own calendar out of its path, and adds it to `pattern`. */
export type Adjustment = (store: { path: Float64Array }, pattern: Float64Array) => void;
