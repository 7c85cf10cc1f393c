import type { Cell } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { counted, listed } from "../../cells/errors";
import { error, note, request, warning, type Diagnostic } from "../../core/diagnostic";
import { joinedStores } from "../../pilot-data/stores/join";
import type { RosterStore } from "../../pilot-data/stores/roster";
import { mentions } from "../../pilot-data/table/header-words";
import { storeColumnSpecs } from "../../scenario/inputs/specs";
import type { PresetId, StoreList } from "../../scenario/scenario";
import type { Composer } from "../compose/composer";
import { areasOf } from "../compose/source-table";
import type { TableChoice } from "../record/record";
import type { PilotStores } from "./pilot-stores";
import type { Listed } from "./splits";

export interface FoundList extends Listed {
  list: StoreList;
}

const MOST_NAMED = 10;

const OF_PRODUCTS = warning(
  "list-of-products",
  "This looks like a list of products. Each row counts once, and is not multiplied by a number of stores. " +
    "If its figures are one store's, give one store's share of the rollout cost, or list each product in each store.",
);

export function rangeOf(cells: Cell[]): DataRange {
  return { values: cells.map((cell) => [cell]) };
}

function named(stores: RosterStore[]): string {
  return listed(
    stores.map(({ name }) => name),
    MOST_NAMED,
  );
}

/** The stores of the pilot's own data, each with its outcome before the pilot. */
export function listFromPilot(pilot: PilotStores, composer: Composer): FoundList {
  const { key, of } = pilot.level!;
  const lacking = pilot.roster.stores.filter((store) => !of.has(store));
  if (lacking.length > 0) {
    const message = `Left out of the rollout, having no figures of their own since the pilot began: ${named(lacking)}.`;
    composer.report("storeList", warning("stores-without-level", message));
  }
  const joined = [...of.keys()];
  const list = {
    names: rangeOf(joined.map(({ name }) => name)),
    columns: { [key]: levelColumn(pilot, joined, composer) },
  };
  return { list, joined, spare: [] };
}

/** A table of the user's. With `levels`, a figure that it lacks comes from the pilot's data. */
export function separateList(
  preset: PresetId,
  choice: TableChoice,
  { pilot, levels }: { pilot?: PilotStores; levels: boolean },
  composer: Composer,
): FoundList {
  const { table, optional } = composer.table("storeList", choice, "the store list");
  const given = storeColumnSpecs({ kind: "preset", preset }).flatMap(({ key }) => {
    const column = optional(key);
    return column ? [[key, column] as const] : [];
  });
  const names = optional("names");
  const columns: StoreList["columns"] = Object.fromEntries(
    given.map(([key, { range }]) => [key, range]),
  );
  const joined = pilot ? joinedStores(table, names, pilot.table, pilot.roster) : [];
  if (names && pilot) composer.restsOn([names.range.area]);
  const nameAt = (row: number): Cell => names?.range.values[row][0] ?? `row ${row + 1}`;
  composer.report("storeList", ...mismatches(joined, nameAt, pilot?.roster.stores ?? []));

  const level = levels && pilot?.level && !columns[pilot.level.key] ? pilot.level : undefined;
  if (level) {
    const lacking = [...joined.keys()].filter((row) => !level.of.has(joined[row]!));
    if (lacking.length > 0) {
      throw error(
        "stores-not-in-pilot",
        `The pilot's data has no figure for ${counted(lacking.length, "listed store")}: ${listed(lacking.map(nameAt), MOST_NAMED)}. ` +
          "Spell each as the data does, take it off the list, or give the list a column of its own.",
      );
    }
    columns[level.key] = levelColumn(pilot!, joined as RosterStore[], composer);
  }
  if (Object.keys(columns).length === 0)
    throw request(
      "choose-store-figure",
      "Choose the column of at least one figure that differs by store.",
    );
  const spare = table.columns.filter(
    (column) => column !== names && given.every(([, it]) => it !== column),
  );
  const unused = spare.filter(({ numeric }) => numeric).map(({ name }) => `“${name}”`);
  if (unused.length > 0) {
    const message = `The list has figures that are not used: ${unused.join(", ")}. An input with no column is the same in every row.`;
    composer.report("storeList", note("unused-columns", message));
  }
  const { header } = names ?? table.columns[0];
  if (mentions(header, "product") && !mentions(header, "store"))
    composer.report("storeList", OF_PRODUCTS);
  return { list: { names: names?.range, columns }, joined, spare };
}

function levelColumn({ level }: PilotStores, stores: RosterStore[], composer: Composer): DataRange {
  const message =
    "Each store's size is a fixed value: its average in the pilot's data, from the last year before the pilot where the data has that time.";
  composer.report("sheet", note("levels-from-pilot", message));
  composer.restsOn(areasOf(level!.call), true);
  return rangeOf(stores.map((store) => Number(level!.of.get(store)!.toPrecision(6))));
}

function mismatches(
  joined: Listed["joined"],
  nameAt: (row: number) => Cell,
  stores: RosterStore[],
): Diagnostic[] {
  const matched = new Set(joined.filter((store) => store !== undefined));
  if (matched.size === 0)
    return stores.length > 0
      ? [note("no-store-joined", "No store of the list is named in the pilot's data.")]
      : [];
  const seen = new Set<unknown>();
  const twice = joined.filter(
    (store) => store && (seen.has(store) || !seen.add(store)),
  ) as RosterStore[];
  const strangers = [...joined.keys()].filter((row) => !joined[row]).map(nameAt);
  const unlisted = stores.filter((store) => !matched.has(store));
  return [
    twice.length > 0 &&
      warning(
        "listed-twice",
        `In the list more than once, and so counted more than once: ${named(twice)}.`,
      ),
    strangers.length > 0 &&
      note(
        "not-in-pilot",
        `In the list, but not in the pilot's data: ${listed(strangers, MOST_NAMED)}.`,
      ),
    unlisted.length > 0 &&
      note(
        "not-in-list",
        `In the pilot's data, but not in the list, and so not in the rollout: ${named(unlisted)}.`,
      ),
  ].filter((it) => it !== false);
}
