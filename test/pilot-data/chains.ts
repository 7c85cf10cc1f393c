/** A steady draw between -1 and 1 for each pair of whole numbers. */
export const wobble = (a: number, b: number) => Math.sin(12.9898 * a + 78.233 * b + a * b * 3.7);

/** Monday 5 January 2026 is week 0. */
export const weekDate = (week: number) => 46027 + 7 * week;
export const START = [weekDate(10)];

/** A store's sales with no change: its size, the chain's season, and noise of about 1%. */
export const usual = (store: number, week: number) =>
  (1000 + 170 * ((store * 7) % 11)) *
  (1 + 0.1 * Math.sin(week)) *
  (1 + 0.015 * wobble(store, week));

export const armName = (store: number) => (store < 4 ? "Pilot" : "Control");

/** The first four stores gain 10% from week 10. */
export const sales = (store: number, week: number) =>
  Math.round(usual(store, week) * (store < 4 && week >= 10 ? 1.1 : 1));

/** Sixteen weeks of each store, with the columns that `more` gives after the store and the week. */
export function chain(
  headers: string[],
  more: (store: number, week: number) => any[],
  stores = 12,
) {
  const rows = Array.from({ length: stores * 16 }, (_, row) => {
    const [store, week] = [row >> 4, row % 16];
    return [`Shop ${store}`, weekDate(week), ...more(store, week)];
  });
  return [["Branch", "Week", ...headers], ...rows];
}

export const plain = () => chain(["Group", "Sales"], (s, w) => [armName(s), sales(s, w)]);

export const about = (lift: number) => expect.closeTo(lift, 1.7);
