import { countUpTo } from "../../../numerics/axis";
import { findChanges } from "../../../numerics/changes";
import { finite } from "../../../numerics/numerical-error";
import { expectationOf, type Functional, valueAt } from "../../../numerics/piecewise-cubic";
import { brief, NoAnswerError } from "../../errors";
import { numericalCurvatures } from "../curvatures";
import { checked, EXTENT, type Extent } from "../extent";
import {
  type Interval,
  type Label,
  type LabelledModel,
  type Model,
  payoff,
  type Plan,
} from "../model";
import { ChoicePath } from "./choice-path";
import { coarsenessWarnings } from "./coarseness";
import { finerGrid, hasClearCorners } from "./finer-grid";
import { orderedGrid, type PayoffGrid } from "./grid";
import { type Choice, Surface } from "./surface";
import { tableWarnings } from "./table-warnings";

export interface PayoffTableInputs extends PayoffGrid<number>, Extent {}

/** The user's own model, sampled on a grid: the paper's G(u | τ). */
export function payoffTable(inputs: PayoffTableInputs): Model;
export function payoffTable<Choice extends Label>(
  inputs: PayoffGrid<Choice> & Extent,
): LabelledModel<Choice>;
export function payoffTable(inputs: PayoffGrid & Extent): Model {
  const given = orderedGrid(inputs);
  const extent = checked<Extent>(inputs, EXTENT);
  const read = hasClearCorners(given);
  let finer = read ? finerGrid(given) : undefined;
  const grid = finer ?? given;
  const { effects, labels } = grid;
  const [first, last] = [effects[0], effects[effects.length - 1]];
  const surface = new Surface(grid);
  const path = new ChoicePath(surface);
  const expectation = recentExpectations(effects);
  const stake = extent.units * extent.periods;
  const today = surface.profit(path.at(0), valueAt(effects, 0));
  const hurdle = today + extent.rolloutCost / stake;
  let paying: Interval[] | undefined;

  const requireRange = (from: number, to: number): void => {
    const slack = 1e-9 * (last - first);
    if (from >= first - slack && to <= last + slack) return;
    throw new NoAnswerError(
      `The payoff table must cover effects from ${brief(finite(from))} to ${brief(finite(to))}, but it runs ` +
        `from ${brief(first)} to ${brief(last)}. Widen the table, or check the units of the effect.`,
    );
  };

  const planFor = (choice: Choice): Plan => ({
    gain(mean, sd) {
      const added = surface.profit(choice, expectation(mean, sd)) - today;
      // On a flat stretch, rounding must not pass for a gain or a loss.
      return (Math.abs(added) > surface.tie ? stake * added : 0) - extent.rolloutCost;
    },
    gainBelow(mean, sd, limit) {
      const along = expectationOf(effects, mean, sd, limit);
      const chance = along.weights.reduce((sum, weight, i) => (i % 4 ? sum : sum + weight), 0);
      return stake * (surface.profit(choice, along) - hurdle * chance);
    },
  });

  const model: Model = {
    units: extent.units,
    precision: 1e-8,
    action: (effect) => labels?.[path.at(effect).row] ?? surface.position(path.at(effect)),
    plan: (planned) => planFor(path.at(planned)),
    labels,
    bestOption:
      labels &&
      ((belief) => {
        const choice = surface.bestRow((row) =>
          belief.average((mean, sd) => surface.profit(row, expectation(mean, sd))),
        );
        return { action: labels[choice.row], plan: planFor(choice) };
      }),
    planSlope(planned, mean, sd) {
      const choice = path.at(planned);
      if (!choice.free) return 0;
      return stake * surface.slope(choice, expectation(mean, sd)) * surface.drift(choice, planned);
    },
    curvatures(effect) {
      const column = Math.min(effects.length - 1, Math.max(1, countUpTo(effects, effect)));
      return numericalCurvatures(model, effect, (effects[column] - effects[column - 1]) / 2);
    },
    warnings: (forecast) => tableWarnings(model, grid, path.samples, forecast),
    sampled: {
      effects,
      rounding: stake * surface.tie,
      breaks: path.breaks,
      smoothBetween: (from, to) => path.smoothBetween(from, to),
      get paying() {
        return (paying ??= payingRanges(model, path.samples, stake * surface.tie));
      },
      requireRange,
      coarseness: (forecast) =>
        coarsenessWarnings(
          given,
          (finer ??= finerGrid(given)),
          read,
          extent.rolloutCost / stake,
          forecast,
        ),
    },
  };
  return model;
}

/** The solver asks for the same posteriors again and again while it varies the plan. */
function recentExpectations(effects: number[]): (mean: number, sd: number) => Functional {
  const recent = new Map<number, Functional & { sd: number }>();
  return (mean, sd) => {
    if (sd === 0) return valueAt(effects, mean);
    let along = recent.get(mean);
    if (along?.sd !== sd) {
      if (recent.size >= 512) recent.clear();
      const { start, weights } = expectationOf(effects, mean, sd, Infinity);
      recent.set(mean, (along = { start, weights, sd }));
    }
    return along;
  };
}

/** What holds at an edge of the table is taken to hold beyond it. */
function payingRanges(model: Model, samples: number[], tie: number): Interval[] {
  const pays = (effect: number): boolean => payoff(model, effect, effect) > tie;
  const span = samples[samples.length - 1] - samples[0];
  const ends = findChanges(samples, pays, (a, b) => a === b, 1e-13 * span).map(({ below }) =>
    // With no rollout cost the break-even is 0 itself, and should show as that.
    Math.abs(below) < 1e-9 * span ? 0 : below,
  );
  if (pays(samples[0])) ends.unshift(-Infinity);
  return ends.flatMap((from, i): Interval[] => (i % 2 ? [] : [[from, ends[i + 1] ?? Infinity]]));
}
