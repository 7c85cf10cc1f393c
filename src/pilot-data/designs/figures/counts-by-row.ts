import { error } from "../../../core/diagnostic";
import { mentions } from "../../table/header-words";
import { figureIn } from "../../table/outcomes";
import { isNestedIn } from "../../table/profile";
import { likelyGroup } from "../../table/groups";
import { isMeasure, likelyPeriod, namesStores } from "../../table/roles";
import type { Column } from "../../table/table";
import { amountsOf, reachOf } from "../../table/variation";
import { askArms } from "../ask-arms";
import { askAllRows } from "../ask-earlier";
import { contrastsOf } from "../contrast";
import type { Design } from "../design";
import { likelyTime } from "../over-time/columns";
import { GROUP_ROLE } from "../usual-roles";
import { askComparison } from "./counts-by-date";

/** A website's export: each arm's visitors and conversions, day by day. */
export const countsByRow: Design = {
  id: "countsByRow",
  title: "Counts, in several rows for each group",
  roles: [
    GROUP_ROLE,
    {
      key: "trials",
      label: "Column of visitors or customers",
      request: "Choose the column that counts the visitors or customers.",
    },
    {
      key: "successes",
      label: "Column of how many of them bought",
      request: "Choose the column that counts those who bought, or did what was hoped for.",
    },
  ],

  recognises(table) {
    const { group, trials, successes } = this.propose(table);
    // Rows of 1s and 0s are customers, of whom those who never came count too.
    if (!group || !trials || !successes || reachOf(trials) <= 1) return false;
    const all = amountsOf(trials);
    const isShare = amountsOf(successes).every((count, row) => !(count > all[row]));
    const isAlone = table.columns.filter(isMeasure).length === 2 && !likelyPeriod(table, []);
    // Where stores were assigned, their customers are not independent trials.
    return (
      (/conver|sign ?up|click/i.test(successes.header) ||
        (isShare && isAlone && !/transactions/i.test(successes.header))) &&
      !table.columns.some(
        (column) => namesStores(column) || (!column.numeric && isRegion(column, group)),
      )
    );
  },

  propose(table) {
    const counts = table.columns.filter((column) => isMeasure(column) && !column.fractional);
    const successes = counts.filter(({ header }) => mentions(header, "successes")).at(-1);
    const trials = counts.find(
      (column) => column !== successes && mentions(column.header, "trials"),
    );
    const group = likelyGroup(table);
    if ((trials && successes) || counts.length !== 2 || !likelyTime(table))
      return { group, trials, successes };
    // Whatever they are called, one count that is always a small part of the other is its successes.
    const [part, whole] = [...counts].sort((a, b) => reachOf(a) - reachOf(b));
    const isPart = amountsOf(part).every((count, row) => 2 * count <= amountsOf(whole)[row]);
    const areFree =
      (part === successes || figureIn(part.header) === "unnamed") &&
      (whole === trials || figureIn(whole.header) === "unnamed");
    return isPart && areFree
      ? { group, trials: whole, successes: part }
      : { group, trials, successes };
  },

  read(pilot) {
    const [group, trials, successes] = this.roles.map(({ key }) => pilot.column(key));
    const { arms, controlLabel } = askArms(pilot, group);
    askAllRows(pilot);
    if (pilot.table.columns.filter((column) => isMeasure(column) && !column.fractional).length > 2)
      pilot.doubtful.push("trials", "successes");
    const callFor = askComparison(pilot);

    const row = [...group.keys.keys()].find(
      (each) =>
        [trials, successes].some(({ keys }) => keys[each] !== undefined) &&
        [trials, successes].some(({ range }) => typeof range.values[each][0] !== "number"),
    );
    if (row !== undefined) {
      const message = `Sheet row ${trials.range.area.row + row + 1} must hold a number, not text or a blank, under both “${trials.name}” and “${successes.name}”.`;
      pilot.report(error("figure-not-a-number", message));
      return [];
    }
    return contrastsOf(arms, [{ name: successes.name }], (arm) =>
      callFor([arm.labels, controlLabel]),
    );
  },
};

/** Finer than the arms, and each value in one arm: what was assigned, whatever it is called. */
function isRegion(column: Column, group: Column): boolean {
  return column.labels.size > group.labels.size && isNestedIn(column, group);
}
