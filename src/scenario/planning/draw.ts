import { seededRandom } from "../../numerics/random";

export interface Drawn<Store> {
  store: Store;
  /** Which of its region's bands of size it came from, from 1 for the smallest stores. */
  band: number;
  bands: number;
}

/**
 * Draws `count` stores at random: from each region its share, and within a region one from each of
 * that many bands of size. `stores` run from the smallest to the largest.
 */
export function drawStores<Store>(
  stores: Store[],
  count: number,
  seed: number,
  regionOf: (store: Store) => string,
): Drawn<Store>[] {
  const { uniform } = seededRandom(seed);
  // One random start rounds every share up or down, so that the smallest region has its chance too.
  const start = uniform();
  const due = (passed: number): number => Math.floor(start + (count * passed) / stores.length);
  let passed = 0;
  return [...new Set(stores.map(regionOf))].sort().flatMap((region) => {
    const members = stores.filter((store) => regionOf(store) === region);
    const bands = -due(passed) + due((passed += members.length));
    return Array.from({ length: bands }, (_, band) => {
      const [from, to] = [band, band + 1].map((at) => Math.round((at * members.length) / bands));
      return { store: members[from + Math.floor(uniform() * (to - from))], band: band + 1, bands };
    });
  });
}
