import type { Interview } from "../interview";
import type { DailyCounts } from "./daily-lifts";

/** Traffic may grow from day to day, but the successes of every arm seldom do so without one fall. */
export function askRunning(pilot: Interview, arms: DailyCounts[]): boolean {
  const given = arms.map(({ successes, trials }) =>
    [successes, trials].map((counts) => counts.filter((_, date) => trials[date] > 0)),
  );
  const rises = (counts: number[]): boolean =>
    counts.at(-1)! > counts[0] &&
    counts.every((count, date) => date === 0 || count >= counts[date - 1]);
  const dates = Math.min(...given.map(([{ length }]) => length));
  if (!given.flat().every(rises)) return false;
  const named = /cum|running|to date|so far|[ymq]td/i.test(
    pilot.column("trials").header + pilot.column("successes").header,
  );
  // Running totals grow about in step with the number of dates.
  const growth = Math.min(...given.map(([, trials]) => trials.at(-1)! / trials[0]));
  if (!named && growth < Math.min(1.5, dates / 2 + 0.5)) return false;
  const [answer] = pilot.ask({
    key: "running",
    title: "The counts only ever rise. Are they running totals?",
    request: "Say whether the counts are running totals.",
    options: [
      { value: true, text: "Yes, each row includes the earlier dates" },
      { value: false, text: "No, each row counts its own date" },
    ],
    evident: named || (dates >= 8 && growth >= dates / 2) ? [true] : [],
  });
  return answer === true;
}

/** Each date's own counts, from running totals. */
export function increments<Tally extends DailyCounts>(tally: Tally): Tally {
  const steps = (counts: number[]): number[] => {
    let reached = 0;
    return counts.map((count) => -reached + (reached = Math.max(reached, count)));
  };
  return { ...tally, successes: steps(tally.successes), trials: steps(tally.trials) };
}
