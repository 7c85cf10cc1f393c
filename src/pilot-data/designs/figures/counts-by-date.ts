import type { DataRange } from "../../../cells/data-range";
import { note, warning } from "../../../core/diagnostic";
import { excel } from "../../../formula/excel";
import { sumOf } from "../../../numerics/vectors";
import { labelKey, type LabelValue } from "../../labels";
import { labelsOf } from "../../table/profile";
import type { Column } from "../../table/table";
import { periodsOf } from "../../table/time";
import { amountsOf } from "../../table/variation";
import type { Call } from "../call";
import { cellsOf, derived, lookedUp, onlyWhere, total } from "../derived";
import type { Interview } from "../interview";
import { likelyTime } from "../over-time/columns";
import { dailyLifts } from "./daily-lifts";
import { askRunning, increments } from "./running-counts";
import { splitChanged, splitNotes } from "./split";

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
  /** From one to the next, on average, where they are dates of the calendar. */
  days?: number;
}

/** Gives the call that compares two arms, from the labels of the treated one and of the control. */
export function askComparison(pilot: Interview): (arms: LabelValue[][]) => Call {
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
    const { swings, notes } = dailyLifts(treated, control);
    const { count, days } = dates;
    const facts = { option: arms[0].map(labelKey).join(), dates: { count, days } };
    pilot.report(...notes.map((it) => ({ ...it, facts: { ...it.facts, ...facts } })));
    if (swings) {
      const why = "The lift moves from date to date far more than such counts would by chance, so";
      if (!running) {
        pilot.report(note("dates-as-trials", `${why} the standard error comes from the dates.`));
        const [outcomes, per, groups] = ["successes", "trials", "group"].map(
          (role) => pilot.column(role).range,
        );
        const [treatedLabel, controlLabel] = arms;
        return {
          name: "ESTIMATE_BY_GROUP",
          outcomes,
          per,
          groups,
          treatedLabel,
          controlLabel,
          blocks: dates.column!.range,
        };
      }
      pilot.report(warning("counts-swing", `${why} the result is less sure than it looks.`));
    }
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
      return callOn(withinDates(treated, control, dates), withinDates(control, treated, dates));
    }
    const totals = tallies.map(({ rows, trials }) => {
      const last = trials.lastIndexOf(Math.max(...trials));
      const kept = (range: DataRange): DataRange =>
        running
          ? onlyWhere(range, dates.column!.range, labelsOn(dates, (rank) => rank === last).labels)
          : range;
      return { successes: total(kept(rows.successes)), trials: total(kept(rows.trials)) };
    });
    return callOn(totals[0], totals[1]);
  };
}

function callOn(treated: Counts<DataRange>, control: Counts<DataRange>): Call {
  return {
    name: "ESTIMATE_FROM_COUNTS",
    treatedSuccesses: treated.successes,
    treatedTrials: treated.trials,
    controlSuccesses: control.successes,
    controlTrials: control.trials,
  };
}

const sum = (counts: number[]): number => sumOf(counts, (count) => count);

function datesOf({ table }: Interview): Dates {
  const column = likelyTime(table);
  const periods = column && periodsOf(column);
  if (periods && "ranks" in periods) {
    const { ranks, inOrder, dated } = periods;
    const count = inOrder.length;
    const days =
      dated && count > 1 ? (inOrder[count - 1].time - inOrder[0].time) / (count - 1) : undefined;
    return { column, ranks, count, days };
  }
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
