import type { Cell } from "../cells/cell";
import { columnsOf } from "../numerics/vectors";
import { varies } from "./dependence";
import { tidy, type Window } from "./ranges";
import type { Trials } from "./trials";

/** The profit at evenly spaced decisions (down) for a few effects (across). */
export interface Scan {
  decisions: number[];
  profits: Cell[][];
  /** For each effect at which the decision matters, the row of its best decision. */
  best: number[];
}

const INTERVALS = 8;
/** Each widening triples the window, so the search reaches some thousand times today's value. */
const MOST_WIDENINGS = 7;
const MOST_NARROWINGS = 3;

export interface Search {
  trials: Trials;
  effects: number[];
  /** Only its multiples are possible. */
  step?: number;
}

/** Around today's decision. Quantities, staff and prices are not negative unless today's is. */
export function startingWindow({ trials, step }: Search): Window {
  const today = Number(trials.present.decision ?? 0);
  if (today === 0) return [0, INTERVALS * (step ?? 1)];
  const reach = Math.max(Math.abs(today) / 2, ((step ?? 0) * INTERVALS) / 2);
  return [Math.max(today - reach, lowestAllowed(trials)), today + reach];
}

export function lowestAllowed(trials: Trials): number {
  return Number(trials.present.decision) < 0 ? -Infinity : 0;
}

/**
 * Widens the window until every effect's best decision lies inside it, then narrows it onto them.
 * `bracketed` is false when the profit still rose at the edge of the widest window.
 */
export async function findBestDecisions(search: Search): Promise<Scan & { bracketed: boolean }> {
  const next = (window: Window): Promise<Scan> => scanWindow(search, window);
  let scan = await next(startingWindow(search));
  for (let round = 0; ; round++) {
    const wider = widened(scan, lowestAllowed(search.trials));
    if (!wider) break;
    if (round === MOST_WIDENINGS) return { ...scan, bracketed: false };
    scan = await next(wider);
  }
  for (let round = 0; round < MOST_NARROWINGS; round++) {
    const [low, high] = around(scan);
    const span = scan.decisions[scan.decisions.length - 1] - scan.decisions[0];
    if (high - low > span * 0.6 || high - low <= (search.step ?? 0) * INTERVALS) break;
    const narrower = await next([low, high]);
    if (narrower.best.length < scan.best.length) break;
    scan = narrower;
  }
  return { ...scan, bracketed: true };
}

/** The best decisions with a neighbour on each side, between which the true best ones lie. */
export function around({ decisions, best }: Scan): Window {
  return [
    decisions[Math.max(Math.min(...best) - 1, 0)],
    decisions[Math.min(Math.max(...best) + 1, decisions.length - 1)],
  ];
}

function widened({ decisions, best }: Scan, lowest: number): Window | null {
  const [low, high] = [decisions[0], decisions[decisions.length - 1]];
  // A profit that is flat all over the window may well move beyond it.
  const down = low > lowest && (best.length === 0 || best.includes(0));
  const up = best.length === 0 || best.includes(decisions.length - 1);
  if (!down && !up) return null;
  const reach = 2 * (high - low);
  return [down ? Math.max(low - reach, lowest) : low, up ? high + reach : high];
}

async function scanWindow({ trials, effects, step }: Search, [low, high]: Window): Promise<Scan> {
  const even = Array.from(
    { length: INTERVALS + 1 },
    (_, i) => low + ((high - low) * i) / INTERVALS,
  );
  const decisions = step ? [...new Set(even.map((x) => tidy(step * Math.round(x / step))))] : even;
  const profits = await trials.profits(decisions, effects);
  return { decisions, profits, best: columnsOf(profits).filter(varies).map(bestRow) };
}

/** Of equally good rows the middlemost, so that a flat top does not pass for a rising edge. */
function bestRow(column: Cell[]): number {
  const most = Math.max(...column.filter((cell) => typeof cell === "number"));
  const offCentre = (row: number): number => Math.abs(row - (column.length - 1) / 2);
  const rows = column.flatMap((cell, row) => (cell === most ? [row] : []));
  return rows.sort((one, other) => offCentre(one) - offCentre(other))[0];
}
