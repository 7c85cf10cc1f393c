import { shown } from "../../cells/errors";
import { isMissing } from "../../cells/missing";
import { warning } from "../../core/diagnostic";
import { isWords } from "../headers";
import { truthOf } from "../ranges/number-line";
import { mentions, withoutPeriod } from "../table/header-words";
import { repeats } from "../table/profile";
import { isMeasure, likelyBefore, likelyPeriod, likelyStore, namesStores } from "../table/roles";
import type { Column } from "../table/table";
import type { Interview } from "./interview";

// Choices of columns that give a number, but probably the wrong one.

/** A function takes words above a column's first number for its header. Here the header is known. */
export function checkFirstFigures(pilot: Interview): void {
  const used = [...new Set(Object.values(pilot.roles))].filter((column) => column !== undefined);
  for (const column of used.filter((it) => isMeasure(it) || it === pilot.roles.first)) {
    const row = column.range.values.findIndex(([cell]) => !isMissing(cell));
    const [cell] = column.range.values[row] ?? [null];
    // A row of units has nothing under the other columns.
    const isRecord = used.some((other) => other !== column && other.keys[row] !== undefined);
    if (!isWords(cell) || truthOf(cell) !== undefined || !isRecord) continue;
    const message = `“${column.name}” begins with ${shown(cell)}, which is no number, so it is left out. Correct it, or clear it.`;
    pilot.report(warning("text-in-figures", message));
  }
}

export function checkRowsAreStores(pilot: Interview): void {
  const { table, roles } = pilot;
  const { store, group } = roles;
  const used = Object.values(roles);
  const unused = store && repeats(store) ? undefined : likelyStore(table, used, group);
  if (unused && repeats(unused) && (!store || store.counter)) {
    const message =
      `“${unused.name}” repeats, but is not used as the store column. Each row then counts ` +
      "as a store of its own, which makes the result look surer than it is.";
    return pilot.report(warning("unused-store", message));
  }
  const others = table.columns.filter((column) => !used.includes(column));
  const time = others.find(
    (column) =>
      mentions(column.header, "time") &&
      withoutPeriod(column.header) === undefined &&
      column.labels.size > 1 &&
      !isMeasure(column),
  );
  if (store || !time || others.some(namesStores)) return;
  // Weekly averages of each arm vary far less than stores do.
  const message =
    `The rows go by “${time.name}”, yet each counts as a store. Unless the change was switched on ` +
    "and off at random, that makes the result look surer than it is. Use a row for each store.";
  pilot.report(warning("rows-are-periods", message));
}

export function checkOtherPeriods(pilot: Interview, outcome: Column): void {
  const [stem, used] = [withoutPeriod(outcome.header), Object.values(pilot.roles)];
  const other = pilot.table.columns.find(
    (column) => column.numeric && !used.includes(column) && withoutPeriod(column.header) === stem,
  );
  if (stem === undefined || !other) return;
  const message =
    `Only “${outcome.name}” is the outcome, and columns such as “${other.name}” are not used. ` +
    "To use all of the pilot's periods, press Change and choose the layout with a column for each period.";
  pilot.report(warning("unused-periods", message));
}

export function checkUnusedBefore(pilot: Interview, outcome: Column): void {
  const period = likelyPeriod(pilot.table, Object.values(pilot.roles));
  const unused = period ?? likelyBefore(pilot.table, outcome);
  if (!unused) return;
  const message = period
    ? "seems to mark rows from before the pilot, but is not used. " +
      "Those rows are averaged in with the pilot's, which waters the effect down."
    : "seems to hold the outcome before the pilot, but is not used. " +
      "Using it usually makes the result much more precise.";
  pilot.report(warning("unused-before", `“${unused.name}” ${message}`));
}
