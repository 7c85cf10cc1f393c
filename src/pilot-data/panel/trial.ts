import { type Cell, CellError, isBlank, type Matrix } from "../../cells/cell";
import { counted, passedOn, refusal, shown } from "../../cells/errors";
import { isMissing } from "../../cells/missing";
import { isLone } from "../../cells/parameter";
import type { Scheduler } from "../../cells/scheduler";
import { type Diagnostic, note } from "../../core/diagnostic";
import type { Trial } from "../../core/evidence/lift/lift";
import { memoize } from "../../core/memoize";
import { armsNote, chooseArms, labelList, type StatedLabels } from "../choose-arms";
import { type Label, readLabels } from "../ranges/label-line";
import { Line } from "../ranges/line";
import { type Combine, type HistoryRanges, readHistory, type StoreHistory } from "./history";

export interface TrialRanges extends HistoryRanges, StatedLabels {
  groups: Matrix;
  start: Matrix;
}

/** A history, with who got the change and from when. */
export interface AssignedHistory extends Pick<Trial, "pilots" | "controls"> {
  history: StoreHistory;
  notes: Diagnostic[];
}

export async function readTrial(
  ranges: TrialRanges,
  scheduler: Scheduler,
): Promise<AssignedHistory> {
  const history = await readHistory(ranges, scheduler);
  const { layout, stores, calendar, places, storeOfId } = history;
  const width = calendar.times.length;
  const groupLine = new Line("groups", ranges.groups).requireLengthOf(layout.units);
  const { labels, codes } = await readLabels(groupLine, "arms", scheduler);
  const starts = await startsOf(ranges.start, history, scheduler);

  const isUsed = new Uint8Array(labels.length);
  let areIds = true;
  await scheduler.overRows(codes.length, (from, to) => {
    for (let i = from; i < to; i++) {
      if (storeOfId[i] < 0) continue;
      isUsed[codes[i]] = 1;
      areIds &&= labels[codes[i]].key === stores[storeOfId[i]].key;
    }
  });
  const used = labels.filter(
    ({ kind }, code) => isUsed[code] && kind !== "blank" && kind !== "total",
  );
  // With nothing else to say who got the change, it is those who have a start.
  const started = areIds && !isLone(ranges.start) && !ranges.treatedLabel?.flat().some(Boolean);
  const treatedLabel = started
    ? [stores.filter((_, store) => starts(store) !== undefined).map(({ cell }) => cell)]
    : ranges.treatedLabel;
  const arms = chooseArms(labels, used, { ...ranges, treatedLabel }, areIds);
  const [isTreated, isControl] = [arms.treated, arms.control].map((arm) => {
    const members = new Set(arm);
    return labels.map((label) => members.has(label));
  });

  const firstTreated = new Int32Array(stores.length).fill(width + 1);
  const lastControl = new Int32Array(stores.length).fill(-2);
  await scheduler.overRows(codes.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const store = storeOfId[i];
      if (store < 0) continue;
      // On the edge of a block, or beside no outcome, a label is of no one period.
      const period =
        codes.length === places.length && places[i] >= 0 ? places[i] % width : undefined;
      if (isTreated[codes[i]]) firstTreated[store] = Math.min(firstTreated[store], period ?? width);
      if (isControl[codes[i]]) lastControl[store] = Math.max(lastControl[store], period ?? -1);
    }
  });

  const assigned: AssignedHistory = { history, pilots: [], controls: [], notes: [] };
  const others: Label[] = [];
  const placeOf = new Map<Cell, number>();
  stores.forEach((label, unit) => {
    const [treated, control] = [firstTreated[unit] <= width, lastControl[unit] >= -1];
    if (!treated) return void (control ? assigned.controls.push(unit) : others.push(label));
    const cell = starts(unit);
    if (cell === undefined)
      throw refusal(
        `start must say when the pilot began, but it is blank for ${shown(label.cell)}.`,
      );
    if (cell instanceof CellError) throw passedOn("start", cell);
    const start = placeOf.get(cell) ?? calendar.before("start", cell);
    placeOf.set(cell, start);
    // A column that switches on at the start marks a pilot store as well as one that never changes.
    if (
      control &&
      !(lastControl[unit] >= 0 && lastControl[unit] < start && start <= firstTreated[unit])
    ) {
      throw refusal(
        `${groupLine.name} puts ${shown(label.cell)} in both arms. A store may change arm only at start.`,
      );
    }
    assigned.pilots.push({ unit, start });
  });
  if (assigned.pilots.length === 0 || assigned.controls.length === 0) {
    const arm = assigned.pilots.length === 0 ? "pilot" : "control";
    throw refusal(
      `${groupLine.name} must give the ${arm} arm at least one store, but it has none.`,
    );
  }
  if (assigned.pilots.every(({ start }) => start === 0 || start === width)) {
    const [[cell, start]] = placeOf;
    throw refusal(
      `start, ${calendar.show(cell)}, leaves no period ${start ? "from it on" : "before it"}: ` +
        `the data runs from ${calendar.shown(0)} to ${calendar.shown(width - 1)}.`,
    );
  }

  assigned.notes.push(armsNote(arms), ...history.notes);
  if (others.length > 0) {
    const message = `Left out ${counted(others.length, "store")} in neither arm: ${labelList(others)}.`;
    assigned.notes.push(note("stores-in-neither-arm", message));
  }
  return assigned;
}

/** Gives a store's start. A control's is never asked for, so it may be anything. */
async function startsOf(
  range: Matrix,
  { layout, stores, storeOfId, calendar }: StoreHistory,
  scheduler: Scheduler,
): Promise<(store: number) => Cell | undefined> {
  if (isLone(range)) return () => (isBlank(range[0][0]) ? undefined : range[0][0]);
  const line = new Line("start", range).requireLengthOf(layout.units);
  const found = new Array<Cell | undefined>(stores.length);
  await scheduler.overRows(line.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const cell = line.at(i);
      const store = storeOfId[i];
      // Excel may pass a blank cell as 0.
      if (
        store < 0 ||
        cell === found[store] ||
        isMissing(cell) ||
        (cell === 0 && calendar.times[0] >= 0)
      )
        continue;
      const other = (found[store] ??= cell);
      if (other === cell || other instanceof CellError) continue;
      found[store] = refusal(
        `${line.name} must give a store one start, but ${shown(stores[store].cell)} has both ${shown(other)} and ${shown(cell)}.`,
      );
    }
  });
  return (store) => found[store];
}

/** The trial up to and with `end`. */
export function trialOf(assigned: AssignedHistory, end?: Cell, combine?: Combine): Trial {
  const { history, pilots, controls } = assigned;
  const { calendar } = history;
  const through = end === undefined ? calendar.times.length : calendar.through("end", end);
  if (pilots.every(({ start }) => start >= through))
    throw refusal(
      `end, ${calendar.show(end ?? null)}, must not come before the first period from start on.`,
    );
  const panel = history.panel(combine);
  return memoize(panel, `trial ${through}`, () => ({
    panel,
    per: history.per,
    pilots,
    controls,
    end: through,
  }));
}
