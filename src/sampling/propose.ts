import { addressOf } from "../cells/area";
import type { Progress, Workbook } from "../workbook/workbook";
import { shown } from "../workbook/wording";
import {
  around,
  findBestDecisions,
  lowestAllowed,
  startingWindow,
  type Scan,
  type Search,
  type Window,
} from "./decision-search";
import { columnsOf, requireDependence } from "./dependence";
import { unusable, type OwnModel, type Prior } from "./model";
import { roundOutwards, type SamplingRanges } from "./ranges";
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
export async function proposeRanges(
  workbook: Workbook,
  model: OwnModel,
  prior: Prior,
  progress?: Progress,
  posterior?: Prior,
): Promise<Proposal> {
  const [effectLow, effectHigh] = effectRange(prior, posterior ?? prior);
  const effects = [effectLow, 0, effectHigh];

  return withTrials(workbook, model, progress, async (trials) => {
    await trials.requireSettled(trials.presentDecision, effectHigh);
    const whole = await takesWholeNumbers(trials);
    const search = { trials, effects, whole, report: (share: number) => progress?.report?.(share) };
    const scan = await findBestDecisions(search);

    const notes = columnsOf(scan.profits).flatMap((column, index) =>
      column.some((cell) => typeof cell === "number")
        ? []
        : `The profit, ${addressOf(model.profit)}, is ${shown(column[0])} at an effect of ` +
          `${effects[index]}. Narrow the effects, or make the model give a number there.`,
    );
    // With one effect left there is nothing to compare it with.
    if (notes.length < effects.length - 1) requireDependence(model, scan.profits);
    if (scan.best.length === 0) throw unusable(notes[0]);
    if (!scan.bracketed) {
      notes.push(
        "The profit keeps rising as the decision moves, so the model has no best choice. Set the " +
          "lowest and highest decision to what is really possible.",
      );
    }

    const [decisionLow, decisionHigh] = scan.bracketed
      ? await decisionRange(search, scan)
      : roundOutwards(...startingWindow(search), whole);
    progress?.report?.(1);
    const ranges = { effectLow, effectHigh, decisionLow, decisionHigh, wholeDecisions: whole };
    return { ranges, notes };
  });
}

function effectRange(prior: Prior, posterior: Prior): Window {
  const beliefs = [prior, posterior];
  if (!beliefs.every(({ mean, sd }) => sd > 0 && Number.isFinite(mean + sd))) {
    throw unusable("Give the prior first: the effects to try are chosen from it.");
  }
  // 0, the status quo, is kept off the table's edge, where a spline is least accurate.
  const low = Math.min(-prior.sd, ...beliefs.map(({ mean, sd }) => mean - REACH * sd));
  const high = Math.max(prior.sd, ...beliefs.map(({ mean, sd }) => mean + REACH * sd));
  return roundOutwards(low, high, false);
}

/** Whether the model itself rounds the decision, or fails on a fraction as a lookup does. */
async function takesWholeNumbers(trials: Trials): Promise<boolean> {
  const base = Math.round(trials.presentDecision);
  const [below, between, above] = (await trials.profits([base, base + 0.25, base + 1], [0])).flat();
  if (typeof below !== "number" || typeof above !== "number" || below === above) return false;
  return typeof between !== "number" || between === below || between === above;
}

/** The best decisions with a margin on each side, as far as the model still gives numbers. */
async function decisionRange({ trials, effects, whole }: Search, scan: Scan): Promise<Window> {
  const [low, high] = around(scan);
  const margin = Math.max((high - low) / 8, whole ? 1 : 0);
  const lowest = Math.max(low - margin, lowestAllowed(trials));
  const [wideLow, wideHigh] = roundOutwards(lowest, high + margin, whole);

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
