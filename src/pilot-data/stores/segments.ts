import { ENOUGH_CONTROLS } from "../../core/evidence/lift/predict";
import { memoize } from "../../core/memoize";
import type { Call } from "../designs/call";
import { onlyWhere } from "../designs/derived";
import { labelKey, type LabelValue } from "../labels";
import { wordsOf } from "../table/header-words";
import type { Column } from "../table/table";
import { levelsOf } from "./levels";
import type { Roster, RosterStore } from "./roster";

/** The stores split one way, with the call that measures the lift in each part. */
export interface Segmentation {
  /** A column's header, or words for the bands of size. */
  name: string;
  segments: Segment[];
}

export interface Segment {
  name: string;
  pilotStores: number;
  /** Absent where it has too few stores to be measured. */
  call?: Call;
}

export const MOST_SEGMENTS = 12;
export const SIZE_BANDS = ["Smallest third", "Middle third", "Largest third"];

/** In order of preference. The header alone decides: a search for the best split would find noise. */
const SEGMENT_WORDS = [
  "format formato fascia banner concept",
  "segment cluster tier type typ tipo",
  "size größe taille tamaño",
  "region area zone",
].map((words) => words.split(" "));

export function maySegment({ labels, fractional, header }: Column): boolean {
  return header !== "" && !fractional && labels.size > 1 && labels.size <= MOST_SEGMENTS;
}

/** The column whose header says most plainly that it holds kinds of store. */
export function evidentSegments<Candidate extends { column: Column }>(
  candidates: Candidate[],
): Candidate | undefined {
  return SEGMENT_WORDS.flatMap((known) =>
    candidates.filter(({ column }) => wordsOf(column.header).some((word) => known.includes(word))),
  )[0];
}

/** Thirds by the outcome before the pilot. By a later one, the lift itself would sort the stores. */
export function sizeBands(roster: Roster): Map<RosterStore, LabelValue> | undefined {
  const levels = levelsOf(roster);
  if (!levels?.earlier || levels.of.size < 2 * SIZE_BANDS.length) return undefined;
  const ordered = [...levels.of].sort(([, a], [, b]) => a - b);
  return new Map(
    ordered.map(([store], i) => [store, SIZE_BANDS[Math.floor((3 * i) / ordered.length)]]),
  );
}

/** `others` are segments that the pilot's data lacks. Equal requests give the same calls. */
export function segmentation(
  roster: Roster,
  name: string,
  labels: Map<RosterStore, LabelValue>,
  others: LabelValue[] = [],
): Segmentation {
  const key = JSON.stringify([name, roster.stores.map((store) => labels.get(store)), others]);
  return memoize(roster, key, () => {
    const members = new Map<string, { name: string; stores: RosterStore[] }>();
    const membersOf = (label: LabelValue): RosterStore[] => {
      if (!members.has(labelKey(label)))
        members.set(labelKey(label), { name: String(label), stores: [] });
      return members.get(labelKey(label))!.stores;
    };
    for (const [store, label] of labels) membersOf(label).push(store);
    others.forEach(membersOf);
    const segments = [...members.values()].map(({ name, stores }) => ({
      name,
      pilotStores: stores.filter(({ treated }) => treated).length,
      call: callWithin(roster, stores),
    }));
    return { name, segments };
  });
}

/** A segment is held against its own controls. Over time, where those are few, it borrows the rest. */
function callWithin(
  { call, ids, stores, storeAt }: Roster,
  members: RosterStore[],
): Call | undefined {
  const isOverTime = call.name === "ESTIMATE_LIFT";
  const isControl = ({ treated, control }: RosterStore): boolean =>
    control && !(isOverTime && treated);
  const [pilots, own] = [members.filter(({ treated }) => treated), members.filter(isControl)];
  const controls = isOverTime && own.length < ENOUGH_CONTROLS ? stores.filter(isControl) : own;
  if (Math.min(pilots.length, controls.length) < (isOverTime ? 1 : 2)) return undefined;

  const names = (some: RosterStore[]): LabelValue[] => some.map(({ name }) => name);
  if (isOverTime && !pilots.some(({ control }) => control))
    return { ...call, groups: ids, treatedLabel: names(pilots), controlLabel: names(controls) };
  // The groups say when the change was on, or the rows are not a store's each, so they must stay.
  const kept = new Set<RosterStore | undefined>([...pilots, ...controls]);
  const present = new Set(
    call.groups.values.flat().flatMap((cell, i) => (kept.has(storeAt[i]) ? labelKey(cell) : [])),
  );
  const labelsIn = (arm: "treatedLabel" | "controlLabel"): unknown =>
    call[arm]?.filter((label) => present.has(labelKey(label)));
  return {
    ...call,
    groups: onlyWhere(call.groups, ids, names([...new Set([...pilots, ...controls])])),
    treatedLabel: labelsIn("treatedLabel"),
    controlLabel: labelsIn("controlLabel"),
  } as Call;
}
