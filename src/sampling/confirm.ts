import type { Label } from "../core/models/model";
import { callFunction } from "../functions/call";
import { clamp } from "../numerics/axis";
import type { GainCheck } from "../scenario/scenario";
import { ProfitTable } from "./profit-table";
import { beliefOf, decided, modelOf, stakeOf, type PayoffGrid, type Purpose } from "./purpose";
import { decisionsBetween, isOrdered, stepOf, type Decisions } from "./ranges";
import { bestAt, presentIfPossible, refine } from "./refine";
import { scanOf, unseenTeeth } from "./teeth";
import type { Trials } from "./trials";

/** In posterior standard deviations. They are uneven, and miss the table's round effects. */
const SCORES = [-4.1, -2.9, -2.03, -1.37, -0.83, -0.34, 0.11, 0.58, 1.09, 1.68, 2.41, 3.3, 4.2];
/** Shares of the stake. The first is well inside the 1% that counts as confirmed. */
const TOLERANCE = 0.003;
const CLEARLY_WORSE = 0.03;
const MOST_TRIALS = 700;

/**
 * Works the gain out afresh on the workbook, for the action that the table recommends and for its
 * neighbours, at effects that the table does not hold. There is none before the pilot, or where
 * the table gives no verdict.
 */
export async function confirmGain(
  trials: Trials,
  sampled: PayoffGrid,
  decisions: Decisions,
  purpose: Purpose,
): Promise<GainCheck | undefined> {
  if (!purpose.result) return undefined;
  const belief = beliefOf(purpose);
  const table = ProfitTable.of(trials, sampled.grid);
  const action = await plannedAction(sampled, table, purpose);
  if (action === undefined) return undefined;
  const tolerance = TOLERANCE * stakeOf(table, purpose);

  const [current] = await decided(sampled, purpose, ["current_action"]);
  const starts = [...table.decisions, current!, ...(await presentIfPossible(trials, decisions))];
  const scan = sampled.listed ? scanOf(decisions) : [];
  const today = await bestAt(trials, decisions, starts, 0, tolerance / 8, scan);

  const [lowest, highest] = [table.effects[0], table.effects.at(-1)!];
  const effects = SCORES.map((z) => clamp(belief.mean + z * belief.sd, lowest, highest));
  const teeth = sampled.listed ? await unseenTeeth(trials, table, decisions, belief) : [];
  const candidates = [action, ...neighbours(table, decisions, action, purpose), ...teeth];
  const tried = await new ProfitTable(trials, isOrdered(decisions)).add(candidates, effects);
  const margin = await refine(tried, decisions, { belief, tolerance, size: MOST_TRIALS, action });
  const { value } = tried.averages(belief)[tried.decisions.indexOf(action)];
  const best = tried.best(belief);
  return {
    posterior: belief,
    gain: value - today.profit,
    margin: margin + today.margin,
    best: { action: best.decision, gain: best.profit - today.profit },
    edge: edgeAt(decisions, [action, best.decision, today.decision]),
  };
}

/** An end of the range on or beyond which one of the actions lies. Below 0 there is seldom anything to try. */
function edgeAt(decisions: Decisions, actions: Label[]): number | undefined {
  if (!isOrdered(decisions)) return undefined;
  const [low, high] = decisions.window;
  // A smooth table's best action may stop a hair short of the end.
  const near = (stepOf(decisions) ?? (high - low) / 100) / 2;
  const tried = actions.map(Number);
  if (Math.max(...tried) > high - near) return high;
  return low !== 0 && Math.min(...tried) < low + near ? low : undefined;
}

/** What would be done after a rollout. Against one, DECIDE's action is today's instead. */
async function plannedAction(
  sampled: PayoffGrid,
  table: ProfitTable,
  purpose: Purpose,
): Promise<Label | undefined> {
  const fields = ["roll_out", "action", "planning_effect"];
  const [rollOut, action, planned] = await decided(sampled, purpose, fields);
  if (rollOut !== false) return action ?? undefined;
  if (sampled.listed) return table.best(beliefOf(purpose)).decision;
  const [[best]] = await callFunction("ACTION", [await modelOf(sampled, 0), planned]);
  return typeof best === "number" ? best : undefined;
}

/**
 * On each side a possible decision close by, and the nearest row that the table finds clearly worse,
 * so that a better one would lie between them. And the best row beyond those, as a rival.
 */
function neighbours(
  table: ProfitTable,
  decisions: Decisions,
  action: Label,
  purpose: Purpose,
): Label[] {
  const values = table.averages(beliefOf(purpose)).map(({ value }) => value);
  const others = table.decisions
    .map((decision, row) => ({ decision, value: values[row] }))
    .filter(({ decision }) => decision !== action);
  const bestOf = (rows: typeof others, count: number): Label[] =>
    [...rows]
      .sort((one, other) => other.value - one.value)
      .slice(0, count)
      .map((row) => row.decision);
  if (!isOrdered(decisions) || typeof action !== "number") return bestOf(others, 2);

  const clearlyWorse = Math.max(...values) - CLEARLY_WORSE * stakeOf(table, purpose);
  const below = others.filter(({ decision }) => Number(decision) < action).reverse();
  const above = others.filter(({ decision }) => Number(decision) > action);
  const rivals: typeof others = [];
  const near = [below, above].flatMap((side) => {
    if (side.length === 0) return [];
    const far = side.find(({ value }) => value < clearlyWorse) ?? side[side.length - 1];
    rivals.push(...side.slice(side.indexOf(far) + 1));
    const [from, to] = [action, Number(far.decision)].sort((one, other) => one - other);
    return [far.decision, ...decisionsBetween(decisions, from, to, 2)];
  });
  return [...near, ...bestOf(rivals, 1)];
}
