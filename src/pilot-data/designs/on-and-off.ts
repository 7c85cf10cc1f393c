import { counted } from "../../cells/errors";
import { warning } from "../../core/diagnostic";
import { mentions } from "../table/header-words";
import { conventionalControl, controlsInWords, labelKey, type LabelValue } from "../labels";
import { likelyOutcomes } from "../table/outcomes";
import { combinations, isNestedIn, labelsOf, repeats } from "../table/profile";
import { best, namesStores, only, splitsTime } from "../table/roles";
import type { Column } from "../table/table";
import { periodsOf } from "../table/time";
import { askArms } from "./ask-arms";
import { askAllRows } from "./ask-earlier";
import { contrastsOf } from "./contrast";
import type { Design } from "./design";
import type { Interview } from "./interview";
import { measuresIn } from "./measures";
import { likelyFollowed, likelyTime } from "./over-time/columns";
import { long } from "./over-time/long";
import { GROUP_ROLE, OUTCOME_ROLE, PER_ROLE, STORE_ROLE } from "./usual-roles";

/** Each store had the change at some times and not at others, and is compared with itself. */
export const onAndOff: Design = {
  id: "onAndOff",
  title: "Each store was switched on and off",
  roles: [OUTCOME_ROLE, PER_ROLE, GROUP_ROLE, STORE_ROLE],

  recognises(table) {
    const { group, store } = this.propose(table);
    if (!group || !store) return false;
    // Where some stores are pilots and others controls, a promotion that comes and goes is not the test.
    const { group: arms, start } = long.propose(table);
    const finer = table.columns.some((column) => namesStores(column) && isNestedIn(column, group));
    return !arms && !start && !finer;
  },

  propose(table) {
    const time = likelyTime(table);
    const store =
      table.columns.find((column) => namesStores(column) && repeats(column)) ??
      (time && likelyFollowed(table, time));
    const switches = table.columns.filter(
      (column) =>
        store &&
        column !== store &&
        column !== time &&
        column.labels.size === 2 &&
        !splitsTime(column) &&
        inBothArms(store, column) * 2 > store.labels.size &&
        signs(column) > 0,
    );
    const group = best(switches, signs);
    return { outcome: only(likelyOutcomes(table, { time, store, group })), group, store };
  },

  read(pilot) {
    const [group, store] = ["group", "store"].map((role) => pilot.column(role));
    const measures = measuresIn(pilot);
    const { arms, controlLabel } = askArms(pilot, group, offAmong(labelsOf(group)));
    checkOrder(pilot, group, arms[0]?.labels ?? []);
    // With both arms in one place at one time, the labels do not say when the change was in place.
    const time = likelyTime(pilot.table);
    if (time && combinations(store, time) < combinations(store, time, group)) askAllRows(pilot);
    pilot.summary = `${counted(inBothArms(store, group), "store")} switched on and off by “${group.name}”, each compared with itself on ${measures[0].name}.`;
    return contrastsOf(arms, measures, (arm, { outcomes, per }) => ({
      name: "ESTIMATE_BY_GROUP",
      outcomes,
      groups: group.range,
      treatedLabel: arm.labels,
      controlLabel,
      unitIds: store.range,
      blocks: store.range,
      per,
    }));
  },
};

function offAmong(labels: LabelValue[]): LabelValue[] {
  const onOff = labels.map(labelKey).sort().join() === "off,on";
  return onOff ? labels.filter((label) => labelKey(label) === "off") : controlsInWords(labels);
}

/** A flag for holidays is no switch. Words or the header must say so, or it is on about half the time. */
function signs(column: Column): number {
  const [one, other] = labelsOf(column);
  const even = [...column.labels.values()].every(({ rows }) => rows > 0.35 * column.filled);
  const coded = even && conventionalControl(one, other) !== undefined;
  return (
    2 * offAmong([one, other]).length + Number(mentions(column.header, "group")) + Number(coded) / 2
  );
}

function inBothArms(store: Column, group: Column): number {
  const [first, second] = [...group.labels.keys()].map(
    (arm) => new Set(store.keys.filter((key, row) => key !== undefined && group.keys[row] === arm)),
  );
  return [...(first ?? [])].filter((key) => second?.has(key)).length;
}

/** A change that is mostly on late, or mostly early, cannot be told from a trend. */
function checkOrder(pilot: Interview, group: Column, treated: LabelValue[]): void {
  const time = likelyTime(pilot.table);
  const periods = time && periodsOf(time);
  if (!periods || "problem" in periods || treated.length === 0) return;
  const isOn = (row: number): boolean =>
    treated.some((label) => labelKey(label) === group.keys[row]);
  const meanRank = (on: boolean): number => {
    const ranks = periods.ranks.filter(
      (rank, row): rank is number => rank !== undefined && isOn(row) === on,
    );
    return ranks.reduce((sum, rank) => sum + rank, 0) / ranks.length;
  };
  const later = meanRank(true) - meanRank(false);
  // One switch halfway through puts them half of all the periods apart.
  if (Math.abs(later) <= 0.3 * periods.inOrder.length) return;
  const message =
    `The change was mostly on in the ${later > 0 ? "later" : "earlier"} ${periods.noun}s, so a trend or a ` +
    "season counts as its effect. Add stores that never had it.";
  pilot.report(warning("on-follows-time", message));
}
