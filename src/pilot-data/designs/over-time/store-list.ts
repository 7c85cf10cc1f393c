import { distance } from "fastest-levenshtein";
import type { Cell, Matrix } from "../../../cells/cell";
import { isoDate, mayBeDate } from "../../../cells/dates";
import { listed } from "../../../cells/errors";
import {
  controlsInWords,
  conventionalControl,
  labelKey,
  roleOf,
  type LabelValue,
} from "../../labels";
import { mentions } from "../../table/header-words";
import { labelsOf, seriesOf, type Series } from "../../table/profile";
import type { Answers } from "../interview";
import { namesStarts } from "./columns";

/** The keys of the questions that take the stores of further options. */
export const OTHER_OPTIONS = ["stores2", "stores3", "stores4"];

const ADVICE = "Select just the cells that name the pilot stores.";

/**
 * The pilot stores in a list of the user's, with their starts if it has them. The list may also
 * hold the controls. Throws an error for the user.
 */
export function storesListedIn(cells: Matrix, store: Series): Answers {
  const isStore = (cell: Cell): boolean => store.labels.has(labelKey(cell));
  const rows = cells.length === 1 ? cells[0].map((cell) => [cell]) : cells;
  const top = rows.findIndex((row) => row.some(isStore));
  if (top < 0) throw new Error(`None of the selected cells names a store of the data. ${ADVICE}`);
  const columns = rows[0].map((_, index) =>
    seriesOf(
      { values: rows.slice(top).map((row) => [row[index]]) },
      String(rows[top - 1]?.[index] ?? ""),
    ),
  );
  const names = namingColumn(columns, isStore);
  const unknown = labelsOf(names).filter((label) => !isStore(label));
  const above = rows.slice(0, top).map((row) => row[columns.indexOf(names)]);
  unknown.unshift(...above.filter((cell) => looksLikeStore(cell, store)).map(String));
  if (unknown.length > 0) {
    throw new Error(
      `The list names ${listed(unknown)}, which the data does not have. Correct the list.`,
    );
  }

  const others =
    roleOf(names.header) === "treated" ? [] : columns.filter((column) => column !== names);
  const start = columns.find(namesStarts);
  const isPilot = pilotRows(others);
  const startOf = new Map<LabelValue, Cell>();
  names.keys.forEach((key, row) => {
    if (key === undefined || !isPilot(row) || (start && start.keys[row] === undefined)) return;
    startOf.set(store.labels.get(key)!.label, start?.range.values[row][0] ?? null);
  });
  if (startOf.size === store.labels.size) throw new Error(`The list names every store. ${ADVICE}`);
  const written = (cell: Cell): LabelValue =>
    typeof cell === "number" && mayBeDate(cell) ? isoDate(cell) : (cell as LabelValue);
  return { stores: [...startOf.keys()], starts: start ? [...startOf.values()].map(written) : [] };
}

function namingColumn(columns: Series[], isStore: (cell: Cell) => boolean): Series {
  const naming = columns.filter(
    (column) => labelsOf(column).filter(isStore).length * 2 > column.labels.size,
  );
  const treated = naming.filter(({ header }) => roleOf(header) === "treated");
  const named = naming.filter(({ header }) => mentions(header, "store") && !roleOf(header));
  const found =
    [treated, naming, named].find(({ length }) => length === 1)?.[0] ??
    (columns.length === 1 ? columns[0] : undefined);
  if (found && roleOf(found.header) !== "control") return found;
  throw new Error(`It is not clear which column of the list holds the pilot stores. ${ADVICE}`);
}

/** A misspelt store at the top must not pass for the list's title or header. */
function looksLikeStore(cell: Cell, store: Series): boolean {
  const key = labelKey(cell);
  const shape = (text: string): string => text.replace(/\d+/g, "0");
  const slips = Math.max(1, Math.floor(key.length / 3));
  const isHeader = !/\d/.test(key) && (mentions(key, "store") || mentions(key, "group"));
  const isNear = (name: string): boolean =>
    /\d/.test(key) && shape(name) === shape(key)
      ? true
      : key.length > 2 &&
        (distance(name, key) <= (isHeader ? 1 : slips) ||
          [...name].sort().join() === [...key].sort().join() ||
          (!isHeader && name.length > 3 && (name.startsWith(key) || key.startsWith(name))));
  return [...store.labels.keys()].some(isNear);
}

/** A column that sorts the list into arms must do so in words, or by yes and no. */
function pilotRows(columns: Series[]): (row: number) => boolean {
  for (const column of columns) {
    const labels = labelsOf(column);
    const control = labels.length === 2 ? conventionalControl(labels[0], labels[1]) : undefined;
    const flagged = control !== undefined && roleOf(column.header) === "treated";
    const controls = (flagged ? [labels[control]] : controlsInWords(labels)).map(labelKey);
    if (labels.length === controls.length + 1 && controls.length > 0) {
      return (row) => !controls.includes(column.keys[row] ?? controls[0]);
    }
    const sorts = labels.length > 1 || column.filled < column.keys.length;
    if (
      sorts &&
      (controls.length > 0 || control !== undefined || mentions(column.header, "group"))
    ) {
      throw new Error(`The list seems to hold more than one group. ${ADVICE}`);
    }
  }
  return () => true;
}
