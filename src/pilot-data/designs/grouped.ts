import { counted } from "../../cells/errors";
import { labelKey, roleOf } from "../labels";
import { mentions } from "../table/header-words";
import { likelyOutcomes } from "../table/outcomes";
import { density, labelsOf, repeats, seriesOf } from "../table/profile";
import { likelyGroup, likelyGroups } from "../table/groups";
import { likelyBefore, likelyBlock, likelyPeriod, likelyStore, only } from "../table/roles";
import type { Column } from "../table/table";
import { isTime } from "../table/time";
import { askArms } from "./ask-arms";
import { askBlocks } from "./ask-blocks";
import { askAllRows, askEarlier } from "./ask-earlier";
import { checkOtherPeriods, checkRowsAreStores, checkUnusedBefore } from "./checks";
import { contrastsOf } from "./contrast";
import type { Design } from "./design";
import type { Interview } from "./interview";
import { measuresIn } from "./measures";
import { likelyTwins, namesTwins, setsOf } from "./twins";
import { BLOCK_ROLE, GROUP_ROLE, OUTCOME_ROLE, PER_ROLE } from "./usual-roles";

/** A list, with a column that says which arm each row is in. */
export const grouped: Design = {
  id: "grouped",
  title: "A column says who got the change",
  roles: [
    OUTCOME_ROLE,
    PER_ROLE,
    {
      ...GROUP_ROLE,
      rivals: { title: "Which column says who got the change?", among: likelyGroups },
    },
    {
      key: "store",
      label: "Store column",
      none: "None: each row is a store",
      hint: "A store's rows are averaged first, so that its weeks do not count as stores.",
    },
    {
      key: "period",
      label: "Period column",
      none: "None: all rows are from the pilot",
      hint: "Marks rows from before the pilot, which sharpen the result.",
      decides: ["earlier"],
    },
    { key: "before", label: "Column of the outcome before the pilot", none: "None" },
    BLOCK_ROLE,
  ],

  recognises: (table) => likelyGroup(table) !== undefined,

  propose(table) {
    const groups = likelyGroups(table);
    const group = groups[0] ?? likelyGroup(table);
    const period = likelyPeriod(table, [group]);
    const [firstGuess] = likelyOutcomes(table, { group, period });
    const store = likelyStore(table, [group, period, firstGuess], group);
    const block =
      (store && likelyTwins(table, store)) ??
      (group && likelyBlock(table, [group, period, store], group));
    const outcome = only(likelyOutcomes(table, { group, period, store, block }));
    const found = { outcome, group: groups.length > 1 ? undefined : group, store, block };
    // Without repeated stores there is nothing to pair a period's rows with.
    if (period && store && repeats(store)) return { ...found, period };
    return { ...found, before: outcome && likelyBefore(table, outcome) };
  },

  follow(table, { outcome, group, period }, chosen) {
    if (chosen === "outcome" && !period) return { before: outcome && likelyBefore(table, outcome) };
    return chosen === "group" ? { store: likelyStore(table, [group, period, outcome], group) } : {};
  },

  read(pilot) {
    const { store, period, before, block } = pilot.roles;
    const [outcome, group] = [pilot.column("outcome"), pilot.column("group")];
    const measures = measuresIn(pilot);
    if (!labelsOf(group).some(roleOf) && !mentions(group.header, "group"))
      pilot.doubtful.push("group");
    checkRowsAreStores(pilot);
    checkOtherPeriods(pilot, outcome);
    if (!period && !before) checkUnusedBefore(pilot, outcome);
    const { arms, controlLabel } = askArms(pilot, group);
    if (!period) askAllRows(pilot);
    const twins = block && store && namesTwins(block, store) ? setsOf(block, store) : undefined;
    const found = twins
      ? undefined
      : askBlocks(
          pilot,
          { groups: group, store, arms, controlLabel },
          before || period ? undefined : outcome,
        );
    if (!block && !found && hasStrata(pilot, group)) pilot.doubtful.push("block");
    const words = twins
      ? `, in ${counted(seriesOf(twins, "").labels.size, "matched set")}`
      : found?.words;
    pilot.summary = summaryOf(
      pilot,
      measures[0].name,
      arms.flatMap(({ labels }) => labels.map(labelKey)),
      words,
    );
    const earlier = period && askEarlier(pilot, period);
    // An earlier outcome says little of any other measure.
    return contrastsOf(
      arms,
      before ? measures.slice(0, 1) : measures,
      (arm, { outcomes, per }) => ({
        name: "ESTIMATE_BY_GROUP",
        outcomes,
        groups: group.range,
        treatedLabel: arm.labels,
        controlLabel,
        unitIds: (found?.whole ? found.column : store)?.range,
        before: earlier ?? before?.range,
        blocks: twins ?? (found?.whole ? undefined : found?.column.range),
        per,
      }),
    );
  },
};

/** A region or a format that holds both arms. Whether stores were assigned within it, only the user knows. */
function hasStrata({ table, roles }: Interview, group: Column): boolean {
  return table.columns.some(
    (column) =>
      !Object.values(roles).includes(column) &&
      !column.numeric &&
      !isTime(column) &&
      column.labels.size > 1 &&
      density(column, group) === 1,
  );
}

function summaryOf(
  pilot: Interview,
  measure: string,
  treated: (string | undefined)[],
  blocks = "",
): string {
  const { store, period, before } = pilot.roles;
  const { keys } = pilot.column("group");
  const count = (test: (arm?: string) => boolean): number =>
    new Set(
      keys
        .map((arm, row) => (test(arm) ? (store ? store.keys[row] : row) : undefined))
        .filter((unit) => unit !== undefined),
    ).size;
  const units = count((arm) => arm !== undefined);
  return (
    `${measure} in ${counted(units, store ? "store" : "row")}` +
    blocks +
    (period ? ", before and during the pilot" : before ? `, allowing for ${before.name}` : "") +
    (treated.length > 0 ? `; ${count((arm) => treated.includes(arm))} got the change.` : ".")
  );
}
