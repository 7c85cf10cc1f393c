/** Pilots that were not simply some stores against the rest, put into that form. */

import { sumOf, zeroRows } from "../../../numerics/vectors";
import { InputError } from "../../errors";
import type { Trial } from "./trial";
import { stretchOf } from "./stretch";

/** Where every store gets the change in the end, those still waiting are the controls. */
export function inWaves(trial: Trial): Trial {
  if (trial.controls.length > 0) return trial;
  const last = trial.pilots.reduce((latest, { start }) => Math.max(latest, start), 0);
  const end = Math.min(trial.end, last);
  const pilots = trial.pilots.filter(({ start }) => start < end);
  if (pilots.length === 0) {
    throw new InputError(
      "start",
      "is the same for every store, so no control shows what would have happened anyway. Add stores that did not get the change, or got it later.",
    );
  }
  const controls = trial.pilots.filter(({ start }) => start >= end).map(({ unit }) => unit);
  return { ...trial, pilots, controls, end, waves: true };
}

/** Whether no block holds both a pilot store and a control for it. */
export function areWholeBlocks({ blocks, pilots, controls, waves }: Trial): boolean {
  if (!blocks) return false;
  const withControls = new Set(controls.map((unit) => blocks[unit]));
  const starts = new Map(pilots.map(({ unit, start }) => [blocks[unit], start]));
  return pilots.every(
    ({ unit, start }) =>
      !withControls.has(blocks[unit]) && (!waves || starts.get(blocks[unit]) === start),
  );
}

/** The trial with a row for each block: its mean store, counting for as many as it has. */
export function byWholeBlocks(trial: Trial): Trial {
  const { blocks = [], pilots, controls } = trial;
  const width = trial.panel[0].length;
  const first = pilots.reduce((earliest, { start }) => Math.min(earliest, start), width);
  const members = new Map<number, Trial["pilots"]>();
  for (const store of [...pilots, ...controls.map((unit) => ({ unit, start: width }))]) {
    const block = blocks[store.unit];
    (members.get(block) ?? members.set(block, []).get(block)!).push(store);
  }
  const count = 1 + [...members.keys()].reduce((a, b) => Math.max(a, b));
  const [panel, per] = [zeroRows(count, width), zeroRows(count, width)];
  const pooled: Trial = {
    ...trial,
    panel,
    per,
    pilots: [],
    controls: [],
    blocks: undefined,
    pooled: true,
  };
  const isControl = new Set(controls);
  for (const [unit, stores] of members) {
    const start = stores.reduce((earliest, it) => Math.min(earliest, it.start), width);
    const end = stores.reduce((latest, it) => Math.max(latest, it.end ?? width), 0);
    if (isControl.has(stores[0].unit)) pooled.controls.push(unit);
    else pooled.pilots.push({ unit, start, end });

    const known = stores
      .map((store) => ({ ...store, level: stretchOf(trial.panel[store.unit], 0, first).mean }))
      .filter(({ level }) => !Number.isNaN(level));
    const usual = sumOf(known, ({ level }) => level) / known.length;
    const isShare = known.every(({ level }) => level > 0);
    for (let t = 0; t < width; t++) {
      let [sum, levels] = [0, 0];
      for (const store of known) {
        const value = trial.panel[store.unit][t];
        const isWaiting = t >= start && t < end && (t < store.start || t >= (store.end ?? width));
        if (Number.isNaN(value) || isWaiting) continue;
        const size = trial.per ? trial.per[store.unit][t] : 1;
        sum += size * value;
        levels += size * store.level;
        per[unit][t] += size;
      }
      // A block is no smaller in a period that its largest store lacks.
      const mean = isShare ? (usual * sum) / levels : usual + (sum - levels) / per[unit][t];
      panel[unit][t] = trial.per ? sum / per[unit][t] : mean;
    }
  }
  return pooled;
}
