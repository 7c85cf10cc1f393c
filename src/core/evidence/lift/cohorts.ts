/** A trial, split into the pilot stores that share a start, an end and their controls. */

import { sumOf } from "../../../numerics/vectors";
import { memoize } from "../../memoize";
import { type Cohort, type Indexed, indexStores, type LeftOut, type Panel } from "./baseline";
import type { Trial } from "./trial";
import { type Prediction, predict } from "./predict";

export interface FittedCohort extends Prediction {
  block: number;
  start: number;
  end: number;
  proportional: boolean;
  controls: number;
  leftOut: LeftOut[];
}

/** So many blocks show their error by their scatter, however short the baseline. */
const ENOUGH_BLOCKS = 3;

export function cohortsOf(trial: Trial): FittedCohort[] {
  const planned = memoize(trial, "cohorts", () => plan(trial));
  const blocks = new Set(planned.filter((it) => it.controls.length > 0).map((it) => it.block));
  const count = trial.pooled ? trial.pilots.length + trial.controls.length - 1 : blocks.size;
  return planned.map((cohort) => {
    // Two steps, so that the work can pause between them. The first's arrays are then let go.
    const held = memoize(cohort, "index", () => indexStores(panelFor(trial, cohort), cohort));
    return memoize(held, "prediction", () => {
      const { block, start, end } = cohort;
      const { proportional, leftOut, pilots, controls } = held;
      const prediction =
        pilots.length > 0 && controls.length > 0
          ? predict(trial.panel, held, count >= ENOUGH_BLOCKS)
          : { stores: [], variance: 0, df: Infinity, varianceOf: () => 0 };
      if (trial.waves && prediction.variance) {
        const [factor, { varianceOf }] = [dwindling(held), prediction];
        prediction.variance *= factor;
        prediction.varianceOf = (age, weights) => Math.sqrt(factor) * varianceOf(age, weights);
      }
      if (cohort.controls.length === 0)
        for (const unit of cohort.pilots) leftOut.push({ unit, reason: "block" });
      const counted = Math.min(controls.length, trial.waves ? trial.controls.length : Infinity);
      held.pilots = held.controls = [];
      return { ...prediction, block, start, end, proportional, leftOut, controls: counted };
    });
  });
}

function plan(trial: Trial): (Cohort & { block: number })[] {
  const blockOf = (unit: number): number => trial.blocks?.[unit] ?? 0;
  const controlsIn = new Map<number, number[]>();
  for (const unit of trial.controls) listIn(controlsIn, blockOf(unit)).push(unit);
  const alike = new Map<string, Trial["pilots"]>();
  for (const pilot of trial.pilots)
    listIn(alike, `${blockOf(pilot.unit)} ${pilot.start} ${endOf(trial, pilot)}`).push(pilot);
  return [...alike.values()]
    .map((members) => {
      const [{ unit, start }] = members;
      const [block, end] = [blockOf(unit), endOf(trial, members[0])];
      const later = (trial.waves ? trial.pilots : [])
        .filter((pilot) => pilot.start > start && blockOf(pilot.unit) === block)
        .map((pilot) => pilot.unit);
      const controls = (controlsIn.get(block) ?? []).concat(later);
      return {
        block,
        start,
        end,
        controls,
        pilots: members.map((it) => it.unit),
        per: trial.per,
        days: trial.days,
      };
    })
    .sort((a, b) => a.start - b.start);
}

function endOf(trial: Trial, pilot: Trial["pilots"][number]): number {
  return Math.min(trial.end, pilot.end ?? Infinity);
}

function listIn<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  return lists.get(key) ?? lists.set(key, []).get(key)!;
}

/** A later wave is a control only up to its own start. */
function panelFor(trial: Trial, { start }: Cohort): Panel {
  if (!trial.waves) return trial.panel;
  const untilStart = memoize(trial, "until start", () =>
    trial.pilots.map((pilot) => trial.panel[pilot.unit].slice().fill(NaN, pilot.start)),
  );
  const panel = [...trial.panel];
  trial.pilots.forEach((pilot, i) => pilot.start > start && (panel[pilot.unit] = untilStart[i]));
  return panel;
}

/** The late periods rest on the few controls still waiting, so they err more than the mean count says. */
function dwindling({ controls, start, end }: Indexed): number {
  const counts = Array.from({ length: end - start }, (_, k) =>
    sumOf(controls, ({ path }) => Number(!Number.isNaN(path[start + k]))),
  ).filter(Boolean);
  return (sumOf(counts, (n) => n) * sumOf(counts, (n) => 1 / n)) / counts.length ** 2;
}

export function byBlock(cohorts: FittedCohort[]): FittedCohort[][] {
  const blocks = new Map<number, FittedCohort[]>();
  for (const cohort of cohorts) listIn(blocks, cohort.block).push(cohort);
  return [...blocks.values()];
}

/** A store that some cohort could use is not left out. */
export function leftOutOf(trial: Trial, cohorts: FittedCohort[]): LeftOut[] {
  const used = new Set(cohorts.flatMap(({ stores }) => stores.map(({ unit }) => unit)));
  const isControl = new Set(trial.controls);
  return byBlock(cohorts)
    .flatMap((block) => {
      const reasons = new Map<number, LeftOut[]>();
      for (const { leftOut } of block) for (const it of leftOut) listIn(reasons, it.unit).push(it);
      return [...reasons]
        .filter(([unit, all]) =>
          isControl.has(unit) ? all.length === block.length : !used.has(unit),
        )
        .map(([, all]) => all[all.length - 1]);
    })
    .sort((a, b) => a.unit - b.unit);
}
