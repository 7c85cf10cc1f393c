/** Which stores got the change, and for how long. */

import { type Cell, CellError, isBlank, type Matrix } from "../../cells/cell";
import { counted, passedOn, refusal, shown } from "../../cells/errors";
import { isLone } from "../../cells/parameter";
import type { Scheduler } from "../../cells/scheduler";
import { type Diagnostic, note } from "../../core/diagnostic";
import type { Trial } from "../../core/evidence/lift/trial";
import { armsNote, chooseArms, labelList, type StatedLabels } from "../choose-arms";
import { labelKey } from "../labels";
import { type Label, type LabelLine, readLabels } from "../ranges/label-line";
import { Line } from "../ranges/line";
import type { StoreHistory } from "./tabulate";
import { startsOf } from "./starts";

export interface SpellRanges extends StatedLabels {
  groups: Matrix;
  start: Matrix;
}

export interface Spells extends Pick<Trial, "pilots" | "controls"> {
  notes: Diagnostic[];
}

const [TREATED, CONTROL] = [1, 2];
const NO_CONTROL =
  "A control must show what would have happened anyway: add stores that did not get the change, or got it later.";

export async function readSpells(
  ranges: SpellRanges,
  history: StoreHistory,
  scheduler: Scheduler,
): Promise<Spells> {
  const { layout, stores, calendar, places, storeOfId } = history;
  const width = calendar.times.length;
  const line = new Line("groups", ranges.groups).requireLengthOf(layout.units);
  const groups = await readLabels(line, "arms", scheduler);
  const starts = await startsOf(ranges.start, history, scheduler);
  if (stores.length < 2)
    throw refusal(`${layout.outcomes.name} holds one series alone. ${NO_CONTROL}`);
  const { armAt, notes } = await armsOf(ranges, groups, history, starts, scheduler);

  // For each store, the arms that its rows name: in each period, and in all.
  const [marks, arms] = [new Uint8Array(stores.length * width), new Uint8Array(stores.length)];
  await scheduler.overRows(line.length, (from, to) => {
    for (let i = from; i < to; i++) {
      if (storeOfId[i] < 0) continue;
      arms[storeOfId[i]] |= armAt(i);
      // On the edge of a block, or beside no outcome, a label is of no one period.
      if (line.length === places.length && places[i] >= 0) marks[places[i]] |= armAt(i);
    }
  });

  const inBothArms = (unit: number): CellError =>
    refusal(
      `${line.name} puts ${shown(stores[unit].cell)} in both arms. A store may change arm only at its start, and once more at its end.`,
    );
  const placeOf = new Map<Cell, number>();
  const spellOf = (unit: number) => {
    const cell = starts(unit);
    const row = marks.subarray(unit * width, (unit + 1) * width);
    const on = row.findIndex((mark) => mark % 2 === TREATED);
    const switchesOn = row.subarray(0, Math.max(0, on)).includes(CONTROL);
    if (cell instanceof CellError) throw passedOn("start", cell);
    if (cell === undefined) return { unit, start: NaN, switchesOn };
    const start = placeOf.get(cell) ?? calendar.before("start", cell);
    placeOf.set(cell, start);
    if (arms[unit] === TREATED) return { unit, start, switchesOn };
    const off = row.findIndex((mark, t) => (t >= start || (on >= 0 && t >= on)) && mark >= CONTROL);
    const isOneSpell = off < 0 || row.subarray(off).every((mark) => !(mark & TREATED));
    if (!isOneSpell || !row.some(Boolean) || (switchesOn && on < start) || (off >= 0 && on < 0))
      throw inBothArms(unit);
    return { unit, start, end: off < 0 ? undefined : off, switchesOn: switchesOn || on < 0 };
  };
  const units = [...stores.keys()];
  const spells = units.filter((unit) => arms[unit] & TREATED).map(spellOf);
  // Where the column marks the periods of the change, a store marked from its first had it before.
  const isSwitch = spells.some(({ switchesOn }) => switchesOn);
  const hadIt = ({ unit, start, switchesOn }: (typeof spells)[number]): boolean =>
    start === 0 ||
    (isSwitch &&
      !switchesOn &&
      marks.subarray(unit * width, unit * width + (start || width)).includes(TREATED));
  const pilots = spells.filter((spell) => !hadIt(spell));
  const ending = pilots.filter(({ end }) => end !== undefined);
  if (ending.length > 0 && !isSwitch) throw inBothArms(ending[0].unit);
  if (ending.length > 0) {
    const message = `Took the pilot to end where ${line.name} turns off again, in ${counted(ending.length, "store")}.`;
    notes.push(note("own-ends", message));
  }
  const blank = pilots.find(({ start }) => Number.isNaN(start));
  if (blank)
    throw refusal(
      `start must say when the pilot began, but it is blank for ${shown(stores[blank.unit].cell)}.`,
    );
  if (spells.length === 0)
    throw refusal(`${line.name} must give the pilot arm at least one store, but it has none.`);
  if (pilots.every(({ start }) => start === width)) {
    const [[cell, start]] = placeOf;
    throw refusal(
      `start, ${calendar.show(cell)}, leaves no period ${start ? "from it on" : "before it"}: ` +
        `the data runs from ${calendar.shown(0)} to ${calendar.shown(width - 1)}.`,
    );
  }

  const leaveOut = (code: string, why: string, out: number[]): void => {
    const labels = out.map((unit) => stores[unit]);
    const message = `Left out ${counted(out.length, "store")} ${why}: ${labelList(labels, 8)}.`;
    if (out.length > 0) notes.push(note(code, message, { stores: labels.map(({ cell }) => cell) }));
  };
  leaveOut(
    "treated-throughout",
    "that had the change throughout",
    spells.filter(hadIt).map(({ unit }) => unit),
  );
  leaveOut(
    "stores-in-neither-arm",
    "in neither arm",
    units.filter((unit) => !arms[unit]),
  );
  return {
    pilots: pilots.map(({ unit, start, end }) => ({ unit, start, end })),
    controls: units.filter((unit) => arms[unit] === CONTROL),
    notes,
  };
}

/** The arm that each cell of the groups names, or 0. */
async function armsOf(
  ranges: SpellRanges,
  { labels, codes, line }: LabelLine,
  { stores, storeOfId }: StoreHistory,
  starts: (store: number) => Cell | undefined,
  scheduler: Scheduler,
): Promise<{ armAt(cell: number): number; notes: Diagnostic[] }> {
  const isUsed = new Uint8Array(labels.length);
  let areIds = true;
  await scheduler.overRows(codes.length, (from, to) => {
    for (let i = from; i < to; i++) {
      if (storeOfId[i] < 0 || labels[codes[i]].kind === "blank") continue;
      isUsed[codes[i]] = 1;
      areIds &&= labels[codes[i]].key === stores[storeOfId[i]].key;
    }
  });
  areIds &&= isUsed.includes(1);
  if (areIds) labels.forEach((label, code) => isUsed[code] && (label.kind = "name"));
  const used = labels.filter(
    ({ kind }, code) => isUsed[code] && kind !== "blank" && kind !== "total",
  );

  const stated = new Set(
    ranges.treatedLabel
      ?.flat()
      .filter((it) => !isBlank(it))
      .map(labelKey),
  );
  const isUnstated = !ranges.treatedLabel?.flat().some(Boolean);
  const isEveryone = stated.size === used.length && used.every(({ key }) => stated.has(key));
  if (isLone(ranges.start) && (used.length === 1 || (areIds && isEveryone))) {
    const found = areIds
      ? "every store is in the pilot"
      : `it holds only the label ${labelList(used)}`;
    throw refusal(`${line.name} must hold two labels, but ${found}. ${NO_CONTROL}`);
  }
  // With nothing else to say who got the change, it is those who have a start.
  const byStart = !isLone(ranges.start) && (areIds ? isUnstated : used.length === 1);
  const started = byStart ? stores.filter((_, store) => starts(store) !== undefined) : [];
  if (areIds ? isEveryone || started.length === stores.length : byStart) {
    const hasStart = (i: number): boolean => starts(storeOfId[i]) !== undefined;
    const isNamed = (i: number): boolean => labels[codes[i]].kind !== "blank";
    return {
      armAt: (i) => (!isNamed(i) ? 0 : areIds || hasStart(i) ? TREATED : CONTROL),
      notes: [],
    };
  }
  const treatedLabel = byStart ? [started.map(({ cell }) => cell)] : ranges.treatedLabel;
  const arms = chooseArms(labels, used, { ...ranges, treatedLabel }, areIds);
  const armOf = new Map<Label, number>();
  for (const label of arms.treated) armOf.set(label, TREATED);
  for (const label of arms.control) armOf.set(label, CONTROL);
  const armOfCode = labels.map((label) => armOf.get(label) ?? 0);
  return { armAt: (i) => armOfCode[codes[i]], notes: [armsNote(arms)] };
}
