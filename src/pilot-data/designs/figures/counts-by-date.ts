import jStat from "jstat";
import type { DataRange } from "../../../cells/data-range";
import { note, warning } from "../../../core/diagnostic";
import { independentCourse } from "../../../core/evidence/course";
import { excel } from "../../../formula/excel";
import { sumOf } from "../../../numerics/vectors";
import { labelKey, type LabelValue } from "../../labels";
import { fadeNotes } from "../../panel/course-notes";
import { labelsOf } from "../../table/profile";
import type { Column } from "../../table/table";
import { periodsOf } from "../../table/time";
import { amountsOf } from "../../table/variation";
import { cellsOf, derived, lookedUp, onlyWhere, total } from "../derived";
import type { Interview } from "../interview";
import { likelyTime } from "../over-time/columns";
import { splitNotes } from "./split";

type Counts<Count> = Record<"successes" | "trials", Count>;

/** An arm's rows, and its counts on each date in the order of time. */
interface Tally extends Counts<number[]> {
  rows: Counts<DataRange>;
}

/** The rows' dates. A table without any is all of one date. */
interface Dates {
  column?: Column;
  ranks: (number | undefined)[];
  count: number;
}

/** Gives the counts of the treated arm and of the control, from their labels. */
export function askTotals(pilot: Interview): (arms: LabelValue[][]) => Counts<DataRange>[] {
  const dates = datesOf(pilot);
  const running = askRunning(
    pilot,
    labelsOf(pilot.column("group")).map((label) => tallyOf(pilot, dates, [label])),
  );
  const how = running ? "as running totals" : "added up";
  pilot.summary = `Counts of ${pilot.column("successes").name} and ${pilot.column("trials").name}, ${how} for each “${pilot.column("group").name}”.`;
  return (arms) => {
    const tallies = arms.map((labels) => tallyOf(pilot, dates, labels));
    const [treated, control] = running ? tallies.map(increments) : tallies;
    pilot.report(...fadeOf(treated, control));
    const changed = splitChanged(treated.trials, control.trials);
    if (!changed) pilot.report(...splitNotes(sum(treated.trials), sum(control.trials)));
    else if (running) {
      const message =
        "The split between the groups changed over time, which can pass for an effect. Use each date's own counts, and not running totals.";
      pilot.report(warning("split-changed", message));
    } else {
      const message =
        "The split between the groups changed over time, so they are compared within dates. The counts shown are the equivalent ones.";
      pilot.report(note("within-dates", message));
      return [withinDates(treated, control, dates), withinDates(control, treated, dates)];
    }
    return tallies.map(({ rows, trials }) => {
      const last = trials.lastIndexOf(Math.max(...trials));
      const kept = (range: DataRange): DataRange =>
        running
          ? onlyWhere(range, dates.column!.range, labelsOn(dates, (rank) => rank === last).labels)
          : range;
      return { successes: total(kept(rows.successes)), trials: total(kept(rows.trials)) };
    });
  };
}

const sum = (counts: number[]): number => sumOf(counts, (count) => count);

function datesOf({ table }: Interview): Dates {
  const column = likelyTime(table);
  const periods = column && periodsOf(column);
  if (periods && "ranks" in periods)
    return { column, ranks: periods.ranks, count: periods.inOrder.length };
  // Dates that cannot be put in order can still be told apart.
  const keys = [...(column?.labels.keys() ?? [undefined])];
  const ranks = Array.from({ length: table.rows }, (_, row) => keys.indexOf(column?.keys[row]));
  return { column, ranks, count: keys.length };
}

function labelsOn(
  { column, ranks }: Dates,
  test: (rank: number) => boolean,
): { labels: LabelValue[]; ranks: number[] } {
  const rankOf = new Map(column!.keys.map((key, row) => [key, ranks[row] ?? -1]));
  const labels = labelsOf(column!).filter((label) => test(rankOf.get(labelKey(label))!));
  return { labels, ranks: labels.map((label) => rankOf.get(labelKey(label))!) };
}

function tallyOf(pilot: Interview, { ranks, count }: Dates, labels: LabelValue[]): Tally {
  const group = pilot.column("group");
  const keys = new Set<string | undefined>(labels.map(labelKey));
  const [successes, trials] = ["successes", "trials"].map((role) => {
    const column = pilot.column(role);
    const byDate = new Array<number>(count).fill(0);
    amountsOf(column).forEach((amount, row) => {
      if (keys.has(group.keys[row]) && ranks[row]! >= 0) byDate[ranks[row]!] += amount || 0;
    });
    return { byDate, rows: onlyWhere(column.range, group.range, labels) };
  });
  return {
    successes: successes.byDate,
    trials: trials.byDate,
    rows: { successes: successes.rows, trials: trials.rows },
  };
}

/** Traffic may grow from day to day, but the successes of every arm seldom do so without one fall. */
function askRunning(pilot: Interview, arms: Tally[]): boolean {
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

function increments(tally: Tally): Tally {
  const steps = (counts: number[]): number[] => {
    let reached = 0;
    return counts.map((count) => -reached + (reached = Math.max(reached, count)));
  };
  return { ...tally, successes: steps(tally.successes), trials: steps(tally.trials) };
}

/** By the chi-squared test, at a level that a steady split seldom reaches. */
function splitChanged(treated: number[], control: number[]): boolean {
  const share = sum(treated) / (sum(treated) + sum(control));
  const dates = [...treated.keys()].filter((date) => treated[date] + control[date] > 0);
  const chiSquared = sumOf(dates, (date) => {
    const all = treated[date] + control[date];
    return (treated[date] - share * all) ** 2 / (all * share * (1 - share));
  });
  const overlap = dates.some((date) => treated[date] > 0 && control[date] > 0);
  return (
    overlap &&
    dates.length > 1 &&
    chiSquared > 0 &&
    jStat.lowRegGamma((dates.length - 1) / 2, chiSquared / 2) > 0.999
  );
}

/**
 * Mantel and Haenszel's weights: each row counts by the other arm's share of its date, so that the
 * dates weigh alike in both arms. The trials are those that would make that weighted rate as sure.
 */
function withinDates(own: Tally, other: Tally, dates: Dates): Counts<DataRange> {
  const weights = own.trials.map(
    (count, date) => other.trials[date] / (count + other.trials[date]) || 0,
  );
  const { labels, ranks } = labelsOn(dates, (rank) => rank >= 0);
  const titles = ["Date", "Date of the test", "The other group's share of it"];
  const weight = lookedUp(
    dates.column!.range,
    titles,
    labels,
    ranks.map((rank) => weights[rank]),
  ).formula;
  const weighted = (counts: number[], power = 1): number =>
    sumOf(counts, (count, date) => count * weights[date] ** power);
  const [successes, trials] = [
    cellsOf("Rows", own.rows.successes),
    cellsOf("Rows", own.rows.trials),
  ];

  const size = Math.round(weighted(own.trials) ** 2 / weighted(own.trials, 2));
  const sized = excel`ROUND(SUMPRODUCT(${weight},${trials})^2/SUMPRODUCT(${weight},${weight},${trials}),0)`;
  return {
    trials: derived(own.rows.trials, [[size]], sized),
    successes: derived(
      own.rows.successes,
      [[Math.round((weighted(own.successes) / weighted(own.trials)) * size)]],
      excel`ROUND(SUMPRODUCT(${weight},${successes})/SUMPRODUCT(${weight},${trials})*${sized},0)`,
    ),
  };
}

/** Each date's lift is taken as a share of both arms' rate together, which chance moves least. */
function fadeOf(treated: Tally, control: Tally): ReturnType<typeof fadeNotes> {
  const dates = treated.trials.map((one, date) => {
    const other = control.trials[date];
    const rate = (treated.successes[date] + control.successes[date]) / (one + other);
    const lift = (treated.successes[date] / one - control.successes[date] / other) / rate;
    return { lift, variance: ((1 - rate) / rate) * (1 / one + 1 / other) };
  });
  return fadeNotes(
    independentCourse(
      dates.map(({ lift }) => lift),
      dates.map(({ variance }) => variance),
    ),
  );
}
