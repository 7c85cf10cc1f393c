import { mentions, undated, wordsOf, yearIn } from "./header-words";
import { isNestedIn, labelsOf, repeats } from "./profile";
import type { Column, Table } from "./table";
import { isTime } from "./time";

// Guesses at the part that each column of pilot data plays. The pane shows every one of them to the
// user, and none decides which arm is the control unless the labels say so in words.

/** More labels than this are stores or dates, not the arms of a pilot. */
export const MOST_GROUPS = 24;

export type Taken = (Column | undefined)[];

/** A column named for stores or, failing that, one whose values repeat and stay within an arm. */
export function likelyStore({ columns }: Table, taken: Taken, group?: Column): Column | undefined {
  const free = columns.filter(
    (column) =>
      !taken.includes(column) && !column.fractional && column.labels.size > 1 && !isTime(column),
  );
  const staysInArm = (column: Column): boolean => group !== undefined && isNestedIn(column, group);
  const named = free.filter(namesStores);
  const unnamed = free.filter(
    (column) =>
      column.labels.size >= 4 &&
      column.labels.size * 1.5 <= column.filled &&
      !mentions(column.header, "outcome") &&
      staysInArm(column),
  );
  // Where a named column crosses the arms it is a region, if a finer one does not.
  const candidates = named.some(staysInArm) ? named : [...named, ...unnamed];
  return best(
    candidates,
    (column) => column.labels.size + column.filled * Number(staysInArm(column)),
  );
}

/** A column that says which rows date from before the pilot. */
export function likelyPeriod({ columns }: Table, taken: Taken): Column | undefined {
  return columns.find((column) => !taken.includes(column) && splitsTime(column));
}

/** The outcome as it was before the pilot, in a column of its own. */
export function likelyBefore({ columns }: Table, outcome: Column): Column | undefined {
  const year = yearIn(outcome.header) ?? -Infinity;
  const earlier = columns.filter(
    (column) =>
      column !== outcome &&
      column.numeric &&
      column.labels.size > 2 &&
      (mentions(column.header, "before") || (yearIn(column.header) ?? Infinity) < year) &&
      ["", undated(outcome.header)].includes(undated(column.header)),
  );
  return best(earlier, (column) => yearIn(column.header) ?? 0);
}

/** A column of amounts, as against one that numbers stores or weeks. */
export function isMeasure(column: Column): boolean {
  const { header } = column;
  if (!column.numeric || column.counter || isTime(column)) return false;
  const numbersThings = mentions(wordsOf(header).at(-1) ?? "", "identifier") || isBlock(column);
  if (numbersThings && !column.fractional) return false;
  if (mentions(header, "outcome") || mentions(header, "profit") || column.fractional) return true;
  const dated = mentions(header, "before") || mentions(header, "after");
  return (
    !namesStores(column) && !mentions(header, "identifier") && (dated || !mentions(header, "time"))
  );
}

/** The pairs or strata within which stores were assigned. */
export function likelyBlock({ columns }: Table, taken: Taken, group: Column): Column | undefined {
  const free = columns.filter((column) => !taken.includes(column) && !isNestedIn(column, group));
  const isPairs = (column: Column): boolean =>
    column.labels.size > 3 &&
    !isTime(column) &&
    column.labels.size * 2 === column.keys.length &&
    new Set(column.keys.map((key, row) => `${key}\n${group.keys[row]}`)).size === column.filled &&
    [...column.labels.values()].every(({ rows }) => rows === 2);
  return free.find(isBlock) ?? free.find((column) => !isMeasure(column) && isPairs(column));
}

export function isBlock({ header, fractional }: Column): boolean {
  return mentions(header, "block") && !mentions(header, "outcome") && !fractional;
}

export function namesStores(column: Column): boolean {
  const { header } = column;
  const describes = column.numeric && repeats(column) && mentions(header, "attribute");
  const classifies = !column.numeric && column.labels.size < 4;
  const other = ["outcome", "group"] as const;
  return (
    mentions(header, "store") &&
    !describes &&
    !classifies &&
    !other.some((topic) => mentions(header, topic))
  );
}

export function splitsTime(column: Column): boolean {
  if (column.labels.size > MOST_GROUPS || !repeats(column)) return false;
  const labels = labelsOf(column);
  const early = labels.filter((label) => mentions(String(label), "before"));
  if (early.length > 0 && early.length < labels.length) return true;
  const dated = /period|phase/i.test(column.header);
  return (
    labels.length === 2 &&
    (dated || mentions(column.header, "before") || mentions(column.header, "after"))
  );
}

export function only(columns: Column[]): Column | undefined {
  return columns.length === 1 ? columns[0] : undefined;
}

export function best(columns: Column[], score: (column: Column) => number): Column | undefined {
  const scores = columns.map(score);
  return columns[scores.indexOf(Math.max(...scores))];
}
