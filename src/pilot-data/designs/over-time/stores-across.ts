import { controlsInWords, mayLabelSummary, roleOf } from "../../labels";
import { mentions, wordsOf } from "../../table/header-words";
import { labelsOf, repeats, seriesOf } from "../../table/profile";
import { likelyGroup } from "../../table/groups";
import type { Column, Table } from "../../table/table";
import { isTime } from "../../table/time";
import { blockOf, blockRoles, longestRun } from "./block";
import { likelyFollowed, likelyTime } from "./columns";
import { ABOUT_STORES, TIME_ROLE } from "./panel";
import { panelDesign } from "./read-panel";

/** A row for each period, and a column for each store, or for each of two series that stand together. */
export const storesAcross = panelDesign({
  id: "storesAcross",
  title: "Over time: a column for each store",
  roles: [TIME_ROLE, ...blockRoles("store", ABOUT_STORES)],

  recognises(table) {
    const [time, run] = [likelyTime(table), storeColumns(table)];
    if (!time || run.length < 2 || likelyFollowed(table, time)) return false;
    if (controlsInWords(run.map(({ header }) => header)).length > 0) return true;
    // One store's sales, visits and costs are not three stores.
    const measures = run.map(({ header }) =>
      wordsOf(header)
        .filter((word) => mentions(word, "outcome") || mentions(word, "trials"))
        .join(),
    );
    return !repeats(time) && new Set(measures).size === 1 && !likelyGroup(table);
  },

  propose(table) {
    const run = storeColumns(table);
    return { time: likelyTime(table), first: run[0], last: run.at(-1) };
  },

  panel(pilot) {
    const { outcomes, measure, headers, above } = blockOf(pilot);
    const lines = [headers, ...above].map((range) => seriesOf(range, "", "The header row"));
    const whole = lines.filter(({ filled, keys }) => filled === keys.length);
    const store = whole.find((line) => !repeats(line)) ?? lines[0];
    const group = whole.find(
      (line) => line !== store && controlsInWords(labelsOf(line)).length > 0,
    );
    return { measures: [{ outcomes, name: measure }], store, time: pilot.column("time"), group };
  },
});

function storeColumns(table: Table): Column[] {
  const time = likelyTime(table);
  const holdsOutcomes = (column: Column): boolean =>
    column.numeric &&
    column !== time &&
    !isTime(column) &&
    !column.counter &&
    column.labels.size > 2 &&
    (roleOf(column.header) !== undefined ||
      !(mayLabelSummary(column.header) || mentions(column.header, "estimate")));
  return longestRun(table.columns, (column) => (holdsOutcomes(column) ? "" : undefined));
}
