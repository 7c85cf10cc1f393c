import type { DataRange } from "../../cells/data-range";
import { counted } from "../../cells/errors";
import { labelKey, roleOf } from "../labels";
import { mentions } from "../table/header-words";
import { density, labelsOf, repeats, seriesOf } from "../table/profile";
import {
  likelyBefore,
  likelyBlock,
  likelyGroup,
  likelyOutcome,
  likelyPeriod,
  likelyStore,
} from "../table/roles";
import type { Column } from "../table/table";
import { isTime } from "../table/time";
import { askArms } from "./ask-arms";
import { askAllRows, askEarlier } from "./ask-earlier";
import { checkOtherPeriods, checkRowsAreStores, checkUnusedBefore } from "./checks";
import { contrastsOf } from "./contrast";
import type { Design } from "./design";
import type { Interview } from "./interview";
import { likelyTwins, namesTwins, setsOf } from "./twins";
import { BLOCK_ROLE, GROUP_ROLE, measuresIn, OUTCOME_ROLE } from "./usual-roles";

/** A list, with a column that says which arm each row is in. */
export const grouped: Design = {
  id: "grouped",
  title: "A column says who got the change",
  roles: [
    OUTCOME_ROLE,
    GROUP_ROLE,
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
    const group = likelyGroup(table);
    const period = likelyPeriod(table, [group]);
    const firstGuess = likelyOutcome(table, [group, period]);
    const store = likelyStore(table, [group, period, firstGuess], group);
    const block =
      (store && likelyTwins(table, store)) ??
      (group && likelyBlock(table, [group, period, store], group));
    const outcome = likelyOutcome(table, [group, period, store, block]);
    // Without repeated stores there is nothing to pair a period's rows with.
    if (period && store && repeats(store)) return { outcome, group, store, block, period };
    return { outcome, group, store, block, before: outcome && likelyBefore(table, outcome) };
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
    const blocks = block && store && namesTwins(block, store) ? setsOf(block, store) : block?.range;
    if (!block && hasStrata(pilot, group)) pilot.doubtful.push("block");
    pilot.summary = summaryOf(
      pilot,
      arms.flatMap(({ labels }) => labels.map(labelKey)),
      blocks,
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
        unitIds: store?.range,
        before: earlier ?? before?.range,
        blocks,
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

function summaryOf(pilot: Interview, treated: (string | undefined)[], blocks?: DataRange): string {
  const { store, period, before } = pilot.roles;
  const block = blocks && seriesOf(blocks, "");
  const { keys } = pilot.column("group");
  const count = (test: (arm?: string) => boolean): number =>
    new Set(
      keys
        .map((arm, row) => (test(arm) ? (store ? store.keys[row] : row) : undefined))
        .filter((unit) => unit !== undefined),
    ).size;
  const units = count((arm) => arm !== undefined);
  const kind = block && block.labels.size * 2 === units ? "pair" : "block";
  return (
    `${pilot.column("outcome").name} in ${counted(units, store ? "store" : "row")}` +
    (block ? `, in ${counted(block.labels.size, kind)}` : "") +
    (period ? ", before and during the pilot" : before ? `, allowing for ${before.name}` : "") +
    (treated.length > 0 ? `; ${count((arm) => treated.includes(arm))} got the change.` : ".")
  );
}
