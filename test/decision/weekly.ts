/** A generated pilot: the stores `TREATED` sell 6% more from the week `START`. */
export const STORES = ["Leeds", "York", "Hull", "Bath", "Ely", "Rye", "Derby", "Truro"];
export const TREATED = ["York", "Bath", "Rye"];
export const START = 13;
export const WEEKS = 16;

export function sales(store: string, week: number): number {
  const seed = [...store].reduce((sum, letter) => 3 * sum + letter.charCodeAt(0), 0);
  const noise = 0.03 * Math.sin(seed * 12.9898 + week * week * 78.233);
  const lift = TREATED.includes(store) && week >= START ? 1.06 : 1;
  return (
    Math.round(100 * (3000 + 40 * (seed % 50)) * (1 + 0.05 * Math.sin(week) + noise) * lift) / 100
  );
}

export const weeks = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);

export const rowsOf = (from: number, to: number): any[][] =>
  weeks(from, to).flatMap((week) => STORES.map((store) => [store, week, sales(store, week)]));

export const HEADER = ["Store", "Week", "Sales"];

/** With columns that say who got the change, and when. */
export const flaggedRow = ([store, week, amount]: any[], treated = TREATED, start = START) => [
  store,
  week,
  amount,
  treated.includes(store) ? "Y" : null,
  week < start ? "Before" : "During",
];
export const FLAGGED_HEADER = [...HEADER, "Trial?", "Period"];
