import { addressOf, type Area } from "../cells/area";
import { faultsOf } from "../scenario/analysis/gain-check";
import type { GainCheck } from "../scenario/scenario";
import type { Progress, Workbook } from "../workbook/workbook";
import { shown } from "../workbook/wording";
import { confirmGain } from "./confirm";
import { requireDependence } from "./dependence";
import { completeAsList, lookCloser } from "./listed-table";
import { unusable, type OwnModel, type PresentValues } from "./model";
import { payoffSheet } from "./payoff-sheet";
import type { ProfitTable } from "./profit-table";
import { effectRange, propose } from "./propose";
import { decided, likelyEffect, stakesOf, type PayoffGrid, type Purpose } from "./purpose";
import { isOrdered, tidy } from "./ranges";
import type { DecisionKind, Decisions, SamplingRanges, Window } from "./ranges";
import { findChange } from "./staleness";
import { becomesSmooth, coarseTable } from "./smooth-table";
import { withTrials, type Trials } from "./trials";

export interface Sample extends PayoffGrid {
  ranges: SamplingRanges;
  /** What the model's cells showed just before. */
  values: PresentValues;
  check?: GainCheck;
  notes: string[];
}

export type TypedEnds = Record<"effects" | "decisions", (number | undefined)[]>;

/** The standard deviations of the prior and of the posterior that DECIDE needs a table to cover. */
const NEEDED_REACH = 4;

/**
 * Turns the user's model into a payoff table, checks the table's answer on the model, and leaves the
 * workbook as it was. Given only the kind of decision, it proposes the ranges itself, but for the ends
 * that the user typed.
 */
export function sampleModel(
  workbook: Workbook,
  model: OwnModel,
  what: SamplingRanges | (DecisionKind & { typed?: TypedEnds }),
  purpose: Purpose,
  progress?: Progress,
): Promise<Sample> {
  const first = { effect: likelyEffect(purpose), kind: "kind" in what ? what : what.decisions };
  return withTrials(workbook, model, first, progress, async (trials) => {
    const { ranges, notes } =
      "kind" in what ? await proposeAround(trials, what, purpose) : widened(what, purpose);
    const { decisions } = ranges;
    const table = await coarseTable(trials, ranges);
    requireDependence(model, table);

    const checked = await refineAndCheck(trials, table, decisions, purpose);
    await requireRepeatable(trials, table);
    if (notes.length === 0 && isOrdered(decisions)) notes.push(...edgeNotes(table, purpose));
    return { ...checked, ranges, values: trials.present, notes };
  });
}

/** Each sampling gets a new sheet, since decision sheets may still refer to an earlier one. */
export async function writeSample(
  workbook: Workbook,
  model: OwnModel,
  sample: Sample,
): Promise<Area> {
  const { plan, table } = payoffSheet(model, sample, (await workbook.describe()).taken);
  await workbook.insertSheet(plan);
  return { sheet: plan.name, ...table };
}

async function proposeAround(
  trials: Trials,
  { typed, ...kind }: DecisionKind & { typed?: TypedEnds },
  purpose: Purpose,
): Promise<Pick<Sample, "ranges" | "notes">> {
  if (typed && [...typed.effects, ...typed.decisions].every((end) => end !== undefined)) {
    const decisions =
      kind.kind === "listed" ? kind : { ...kind, window: typed.decisions as Window };
    return widened({ effects: typed.effects as Window, decisions }, purpose);
  }
  const proposal = await propose(trials, kind, purpose);
  if (!typed) return proposal;
  const { effects, decisions } = proposal.ranges;
  const ranges = {
    effects: withEnds(effects, typed.effects),
    decisions: isOrdered(decisions)
      ? { ...decisions, window: withEnds(decisions.window, typed.decisions) }
      : decisions,
  };
  const isLimited = [...typed.effects, ...typed.decisions].some((end) => end !== undefined);
  return isLimited ? widened(ranges, purpose) : proposal;
}

/** An end that was typed beyond the whole proposal takes the other end along. */
function withEnds([from, to]: Window, [low, high]: (number | undefined)[]): Window {
  if (low !== undefined && low >= to) return [low, high ?? tidy(low + to - from)];
  if (high !== undefined && high <= from)
    return [low ?? Math.max(tidy(high - to + from), high > 0 ? 0 : -Infinity), high];
  return [low ?? from, high ?? to];
}

/** Effects that were typed for another prior or pilot would give a table with no answer. */
function widened(ranges: SamplingRanges, purpose: Purpose): Pick<Sample, "ranges" | "notes"> {
  const [low, high] = ranges.effects;
  const needed = effectRange(purpose, NEEDED_REACH);
  return {
    ranges: { ...ranges, effects: [Math.min(low, needed[0]), Math.max(high, needed[1])] },
    notes: [],
  };
}

/** A table that its check faults gets one more round, as a list. */
async function refineAndCheck(
  trials: Trials,
  table: ProfitTable,
  decisions: Decisions,
  purpose: Purpose,
): Promise<PayoffGrid & Pick<Sample, "check">> {
  const checkedAs = async (listed: boolean): ReturnType<typeof refineAndCheck> => {
    const sampled = { grid: table.grid, listed };
    return { ...sampled, check: await confirmGain(trials, sampled, decisions, purpose) };
  };
  const smooth = await becomesSmooth(trials, table, decisions, purpose);
  if (!smooth) await completeAsList(trials, table, decisions, purpose);
  const first = await checkedAs(!smooth);
  if (!first.check) return first;

  const [gain, action] = await decided(first, purpose, ["expected_gain", "action"]);
  const faults = faultsOf(first.check, Number(gain) + purpose.cost, stakesOf(table, purpose));
  if (!faults.off && !faults.missed) return first;
  await completeAsList(trials, table, decisions, purpose);
  await lookCloser(table, decisions, purpose, [action!, first.check.best.action]);
  return checkedAs(true);
}

/** It also shows a model that the user edited while it was sampled. */
async function requireRepeatable(trials: Trials, table: ProfitTable): Promise<void> {
  if (!(await findChange(trials, table))) return;
  throw unusable(
    `The profit, ${addressOf(trials.model.profit)}, came out differently for the same inputs. Replace ` +
      "random numbers and add-in functions in the model with values, and do not edit it meanwhile.",
  );
}

function edgeNotes({ decisions, effects, profits }: ProfitTable, { prior }: Purpose): string[] {
  const likely = effects.flatMap((effect, column) =>
    Math.abs(effect - prior.mean) <= 3 * prior.sd ? column : [],
  );
  const ends = Object.entries({ lowest: 0, highest: decisions.length - 1 });
  return ends.flatMap(([end, edge]) => {
    const bestAtEdge = (column: number): boolean =>
      profits.every((row, index) => index === edge || row[column] < profits[edge][column]);
    return decisions[edge] !== 0 && likely.some(bestAtEdge)
      ? `For some effects the best decision is the ${end} one tried, ${shown(decisions[edge])}. ` +
          "Unless that is a real limit, widen the range and sample again."
      : [];
  });
}
