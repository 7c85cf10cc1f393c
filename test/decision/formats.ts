import { seeded } from "../support/random";

// Stores 1 to 12 are large, and store n sells 4,000 × n a week. The rest are small, and sell 15,000.
// At a margin of 30% over 100 weeks, 8% repays 50,000 from sales of 20,833: in stores 6 to 12.
export const SIZES = Array.from({ length: 24 }, (_, i) => (i < 12 ? 4000 * (i + 1) : 15_000));
export const idOf = (i) => `S${i + 1}`;
export const PAYING = [5, 6, 7, 8, 9, 10, 11].map(idOf);
export const FIGURES = {
  margin: 0.3,
  periods: 100,
  rolloutCost: 20_000,
  storeCost: 50_000,
  priorLow: -0.04,
  priorHigh: 0.12,
};

export function exported({
  lifts = [0.08, 0],
  isPilot = (i) => i % 2 === 1,
  header = "Format",
} = {}) {
  const { normal } = seeded(11);
  const rows = SIZES.flatMap((size, i) =>
    Array.from({ length: 16 }, (_, week) => {
      const lift = isPilot(i) && week >= 10 ? lifts[i < 12 ? 0 : 1] : 0;
      const sales = Math.round(size * (1 + lift) * normal(1, 0.004));
      return [
        idOf(i),
        `Town ${String.fromCharCode(65 + i)}`,
        week + 1,
        i < 12 ? "Large" : "Small",
        isPilot(i) ? "Pilot" : "Control",
        sales,
      ];
    }),
  );
  return [["Store", "Store name", "Week", header, "Group", "Sales"], ...rows];
}
