import type { Panel } from "./baseline";

/** Stores over time, with who got the change and when. */
export interface Trial {
  panel: Panel;
  /** Where the outcomes are ratios, their denominators. */
  per?: Panel;
  /** Each pilot store's row, its first period of the pilot, and any end of its own. */
  pilots: { unit: number; start: number; end?: number }[];
  controls: number[];
  /** The first period after the pilot. */
  end: number;
  /** The pilot stores are controls too, until they start. */
  waves?: boolean;
  /** Each store's pair or region, by number. It is compared with the controls there. */
  blocks?: ArrayLike<number>;
  /** Each period's date, as a count of days, where that is known. */
  days?: number[];
  /** Each row is a whole block of stores. */
  pooled?: boolean;
}
