import { addressOf } from "../cells/area";
import { columnsOf } from "../numerics/vectors";
import type { Progress, Workbook } from "../workbook/workbook";
import { shown } from "../workbook/wording";
import {
  around,
  findBestDecisions,
  lowestAllowed,
  startingWindow,
  type Scan,
  type Search,
} from "./decision-search";
import { requireDependence } from "./dependence";
import { unusable, type OwnModel } from "./model";
import { beliefOf, likelyEffect, type Purpose } from "./purpose";
import { roundOutwards, stepOf, tidy } from "./ranges";
import type { DecisionKind, SamplingRanges, Window } from "./ranges";
import { withTrials, type Trials } from "./trials";

/**
 * A payoff table must cover 4 standard deviations of the prior and of the posterior. 5 of the prior
 * do both for any estimate within 3 predictive standard deviations, as 3 cos + 4 sin is at most 5.
 */
const REACH = 5;

export interface Proposal {
  ranges: SamplingRanges;
  notes: string[];
}

/** Effects from the prior, and decisions from a short search of the model for its best ones. */
export function proposeRanges(
  workbook: Workbook,
  model: OwnModel,
  kind: DecisionKind,
  purpose: Purpose,
  progress?: Progress,
): Promise<Proposal> {
  const first = { effect: likelyEffect(purpose), kind };
  return withTrials(workbook, model, first, progress, (trials) => propose(trials, kind, purpose));
}

export async function propose(
  trials: Trials,
  kind: DecisionKind,
  purpose: Purpose,
): Promise<Proposal> {
  const [low, high] = effectRange(purpose, REACH);
  if (kind.kind === "listed")
    return { ranges: { effects: [low, high], decisions: kind }, notes: [] };
  if (kind.kind === "any" && (await takesWholeNumbers(trials))) kind = { kind: "whole", step: 1 };
  const { model } = trials;
  const effects = [...new Set([low, 0, tidy(beliefOf(purpose).mean), high])];
  const search = { trials, effects, step: stepOf(kind) };
  const scan = await findBestDecisions(search);

  const notes = columnsOf(scan.profits).flatMap((column, index) =>
    column.some((cell) => typeof cell === "number")
      ? []
      : `The profit, ${addressOf(model.profit)}, is ${shown(column[0])} at an effect of ` +
        `${shown(effects[index])}. Narrow the effects, or make the model give a number there.`,
  );
  // With one effect left there is nothing to compare it with.
  if (notes.length < effects.length - 1) requireDependence(model, scan);
  if (scan.best.length === 0) throw unusable(notes[0]);
  if (!scan.bracketed) {
    notes.push(
      "The profit keeps rising as the decision moves, so the model has no best choice. Set the " +
        "lowest and highest decision to what is really possible.",
    );
  }
  const window = scan.bracketed
    ? await decisionRange(search, scan)
    : roundOutwards(startingWindow(search), search.step);
  return { ranges: { effects: [low, high], decisions: { ...kind, window } }, notes };
}

/** So many standard deviations of the prior and of the posterior, on round numbers. */
export function effectRange(purpose: Purpose, reach: number): Window {
  const { prior } = purpose;
  const beliefs = [prior, beliefOf(purpose)];
  // 0, the status quo, is kept off the table's edge, where a spline is least accurate.
  const low = Math.min(-prior.sd, ...beliefs.map(({ mean, sd }) => mean - reach * sd));
  const high = Math.max(prior.sd, ...beliefs.map(({ mean, sd }) => mean + reach * sd));
  return roundOutwards([low, high]);
}

/** Whether the model itself rounds the decision, or fails on a fraction as a lookup does. */
async function takesWholeNumbers(trials: Trials): Promise<boolean> {
  const base = Math.round(Number(trials.present.decision ?? 0));
  // With one fraction, it might lie opposite a whole number across a smooth top.
  const tries = [base, base + 1, base + 0.25, base + 0.4];
  const [below, above, ...between] = (await trials.profits(tries, [0])).flat();
  if (typeof below !== "number" || typeof above !== "number" || below === above) return false;
  return between.every((profit) => typeof profit !== "number" || [below, above].includes(profit));
}

/** The best decisions with a margin on each side, as far as the model still gives numbers. */
async function decisionRange({ trials, effects, step }: Search, scan: Scan): Promise<Window> {
  const [low, high] = around(scan);
  const margin = Math.max((high - low) / 8, step ?? 0);
  const lowest = Math.max(low - margin, lowestAllowed(trials));
  const [wideLow, wideHigh] = roundOutwards([lowest, high + margin], step);

  const working = columnsOf(scan.profits).map((column) => column.some(Number.isFinite));
  const firstThatWorks = async (candidates: number[]): Promise<number> => {
    const rows = await trials.profits(candidates, effects);
    const index = rows.findIndex((row) => row.every((p, i) => Number.isFinite(p) || !working[i]));
    return candidates[Math.max(index, 0)];
  };
  const inside = scan.decisions.filter((decision) => decision >= low && decision <= high);
  const ends: Window = [
    await firstThatWorks([wideLow, ...inside]),
    await firstThatWorks([wideHigh, ...inside.reverse()]),
  ];
  return ends[0] < ends[1] ? ends : [wideLow, wideHigh];
}
