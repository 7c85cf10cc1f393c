import { CellError, type Cell, type Matrix } from "../cells/cell";
import { Forecast, type Pilot } from "../core/forecast";
import { callFunction } from "../functions/call";
import { evenlySpaced } from "../numerics/axis";
import { normalDensity, type Normal } from "../numerics/normal";
import { stakeIn, type Stakes } from "../scenario/analysis/gain-check";
import { certain, type ProfitTable } from "./profit-table";

/** What the table is wanted for, which decides where it must be fine, and how fine. */
export interface Purpose {
  prior: Normal;
  /** Absent before the pilot. */
  result?: { estimate: number; stdError: number };
  /** The rollout cost of one store and period, which is what the model's profit is for. */
  cost: number;
}

/** Before the pilot, it is taken to be as precise as the prior. */
function pilotOf({ prior, result }: Purpose): Pilot {
  return { priorMean: prior.mean, priorSd: prior.sd, stdError: result?.stdError ?? prior.sd };
}

/** The posterior after the pilot's result, or else the prior. */
export function beliefOf(purpose: Purpose): Normal {
  return purpose.result ? posteriorAfter(purpose, purpose.result.estimate) : purpose.prior;
}

/** An effect other than 0 that the model should be able to take. */
export function likelyEffect({ prior }: Purpose): number {
  return prior.mean + (prior.mean < 0 ? -prior.sd : prior.sd);
}

export function posteriorAfter(purpose: Purpose, estimate: number): Normal {
  const forecast = Forecast.of(pilotOf(purpose));
  return { mean: forecast.posteriorMean(estimate), sd: forecast.posteriorSd };
}

/** The posterior after a result that lies `z` predictive standard deviations from the expected. */
export function posteriorAt(purpose: Purpose, z: number): Normal {
  const { priorMean, predictiveSd } = Forecast.of(pilotOf(purpose));
  return posteriorAfter(purpose, priorMean + z * predictiveSd);
}

/** For one store and period, as far as the table can tell. */
export function stakesOf(table: ProfitTable, purpose: Purpose): Stakes {
  const hurdle = table.best(certain(0)).profit + purpose.cost;
  const gainUnder = (belief: Normal): number => table.best(belief).profit - hurdle;
  const scores = evenlySpaced(-3, 3, 7);
  const gains = scores.map((z) => gainUnder(posteriorAt(purpose, z)));
  const attainable = scores.reduce(
    (sum, z, i) => sum + normalDensity(z) * Math.max(0, gains[i]),
    0,
  );
  const swing = Math.max(...gains) - Math.min(...gains);
  const rounding = 1e-9 * Math.abs(hurdle);
  // Where nothing is to be gained, no table could be fine enough without these floors.
  return {
    gain: gainUnder(beliefOf(purpose)),
    attainable: Math.max(attainable, swing / 200, rounding),
  };
}

export function stakeOf(table: ProfitTable, purpose: Purpose): number {
  return stakeIn(stakesOf(table, purpose));
}

/** A sampled table as the pane and the sheets will read it. */
export interface PayoffGrid {
  grid: Matrix;
  /** Only its rows can be chosen. */
  listed: boolean;
}

export function modelOf({ grid, listed }: PayoffGrid, cost: number): Promise<Matrix> {
  return callFunction("PAYOFF_TABLE", [grid, 1, cost, 1, listed ? "listed" : "any"]);
}

/** DECIDE's fields, each `undefined` where it has no answer. */
export async function decided(
  table: PayoffGrid,
  purpose: Purpose,
  fields: string[],
): Promise<(Exclude<Cell, CellError> | undefined)[]> {
  const { priorMean, priorSd, stdError } = pilotOf(purpose);
  const estimate = purpose.result?.estimate ?? priorMean;
  const model = await modelOf(table, purpose.cost);
  const [cells] = await callFunction("DECIDE", [
    model,
    priorMean,
    priorSd,
    stdError,
    estimate,
    [fields],
  ]);
  return cells.map((cell) => (cell instanceof CellError ? undefined : cell));
}
