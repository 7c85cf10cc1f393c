import { CellError, type Cell } from "../../cells/cell";
import { evenlySpaced } from "../../numerics/axis";
import { normalDensity } from "../../numerics/normal";
import {
  beliefOf,
  evidenceOf,
  RULE_NAMES,
  type Analysis,
  type ChartData,
  type Rule,
} from "./results";
import { calculation, equalArmsStdError } from "../calculation/calculation";
import { storeCount, storeListOf } from "../inputs/checks";
import { Evaluator } from "../../functions/evaluator";
import { list, patro, type Expression } from "../../formula/expression";
import { hasAction } from "../presets";
import type { Scenario } from "../scenario";

/** Pilot sizes as multiples of the present one. A table or a chain gets few: each is a full solve. */
const MULTIPLES = {
  quick: [0.25, 0.35, 0.5, 0.7, 1, 1.4, 2, 2.8, 4],
  slow: [0.25, 0.5, 1, 2, 4],
};
/** In standard deviations either side of the mean. */
const REACH = 3.5;

interface Context {
  scenario: Scenario;
  analysis: Analysis;
  values: Evaluator;
  /** model, prior_mean and prior_sd. */
  belief: Expression[];
  multiples: number[];
}

export async function chartData(
  scenario: Scenario,
  analysis: Analysis,
  signal?: AbortSignal,
): Promise<ChartData> {
  const slow = scenario.economics.kind === "table" || storeListOf(scenario) !== undefined;
  const context: Context = {
    scenario,
    analysis,
    values: new Evaluator(scenario.inputs, signal),
    belief: [calculation(scenario).model, analysis.prior.mean, analysis.prior.sd],
    multiples: slow ? MULTIPLES.slow : MULTIPLES.quick,
  };
  return {
    posterior: posteriorSeries(analysis),
    regret: hasAction(scenario.economics) ? regretSeries(analysis) : undefined,
    payoff: await payoffSeries(context),
    bySize: hasAction(scenario.economics) ? await sizeSeries(context) : undefined,
    netValue: await netValueSeries(context),
  };
}

/** Whole stores an arm, from 2 up to twice the best size, and no more than the chain has. */
export function pilotSizes(scenario: Scenario, best: number, count: number): number[] {
  const listed = storeListOf(scenario);
  const stores = listed ? storeCount(listed) : scenario.inputs.stores.value;
  const largest = Math.min(Math.max(2 * best, 20), stores > 1 ? Math.floor(stores / 2) : Infinity);
  const sizes = [...evenlySpaced(2, Math.max(largest, 2), count).map(Math.round), best];
  return [...new Set(sizes)].filter((size) => size >= 2).sort((left, right) => left - right);
}

function posteriorSeries({ kind, figures, prior }: Analysis): ChartData["posterior"] {
  if (kind !== "decided") return undefined;
  const { posteriorMean: mean, posteriorSd: sd } = figures;
  return evenlySpaced(mean - REACH * sd, mean + REACH * sd, 101).map((effect) => ({
    effect,
    posterior: normalDensity((effect - mean) / sd) / sd,
    prior: normalDensity((effect - prior.mean) / prior.sd) / prior.sd,
  }));
}

function regretSeries({ comparison }: Analysis): ChartData["regret"] {
  if (comparison instanceof CellError) return undefined;
  return withAnswers(
    (Object.keys(RULE_NAMES) as Rule[]).map((rule) => {
      const { type1, type2, operational } = comparison[rule];
      return { rule, type1, type2, operational };
    }),
  );
}

async function payoffSeries({ analysis, belief, values }: Context): Promise<ChartData["payoff"]> {
  const { mean, sd } = beliefOf(analysis);
  const plan = analysis.kind === "decided" ? analysis.figures.planningEffect : mean;
  if (plan instanceof CellError) return undefined;
  const effects = evenlySpaced(mean - REACH * sd, mean + REACH * sd, 29);
  const column = list(effects.map((effect) => [effect]));
  const planned = await values.range(patro("PAYOFF", belief[0], plan, column));
  const foreseen = await values.range(patro("PAYOFF", belief[0], column, column));
  if (planned.length !== effects.length || foreseen.length !== effects.length) return undefined;
  return withAnswers(
    effects.map((effect, row) => ({
      effect,
      planned: planned[row][0],
      foreseen: foreseen[row][0],
    })),
  );
}

async function sizeSeries(context: Context): Promise<ChartData["bySize"]> {
  const { analysis, belief, values, multiples } = context;
  const counts = evidenceOf(analysis)?.data;
  // Unequal arms count as the equal arms that would be as precise.
  const stores = counts
    ? 2 / (1 / counts.treatedCount + 1 / counts.controlCount)
    : analysis.kind === "sized"
      ? Math.max(analysis.figures.storesPerArm, 2)
      : undefined;
  const points = [];
  for (const multiple of multiples) {
    if (stores !== undefined && stores * multiple < 1) continue;
    const setting = [...belief, analysis.stdError / Math.sqrt(multiple)];
    const [[rollout, operational]] = await values.range(patro("DUAL", ...setting));
    const [[saved]] = await values.range(patro("COMPARE", ...setting, "improvement"));
    const improvement = typeof saved === "number" ? saved : undefined;
    points.push({ size: (stores ?? 1) * multiple, rollout, operational, improvement });
  }
  const answered = withAnswers(points);
  const axis = stores === undefined ? "multiple" : "storesPerArm";
  return answered && { axis, current: stores ?? 1, points: answered };
}

async function netValueSeries(context: Context): Promise<ChartData["netValue"]> {
  const { scenario, analysis, belief, values, multiples } = context;
  if (analysis.kind !== "sized") return undefined;
  const points = [];
  for (const size of pilotSizes(scenario, analysis.figures.storesPerArm, 2 * multiples.length)) {
    const [[value]] = await values.range(patro("PILOT_VALUE", ...belief, equalArmsStdError(size)));
    const cost = 2 * size * scenario.inputs.pilotCostPerStore.value;
    const netValue = typeof value === "number" ? value - cost : value;
    points.push({ storesPerArm: size, value, netValue });
  }
  return withAnswers(points);
}

type Answered<Point> = { [Key in keyof Point]: CellError extends Point[Key] ? number : Point[Key] };

/** The points that have no error in them, if there are enough to draw. */
function withAnswers<Point extends Record<string, Cell | undefined>>(
  points: Point[],
): Answered<Point>[] | undefined {
  const kept = points.filter((point) => !Object.values(point).some((v) => v instanceof CellError));
  return kept.length > 1 ? (kept as Answered<Point>[]) : undefined;
}
