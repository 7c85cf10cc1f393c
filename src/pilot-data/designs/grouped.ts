import { counted } from "../../cells/errors";
import { labelKey, roleOf } from "../labels";
import { mentions } from "../table/header-words";
import { labelsOf, repeats } from "../table/profile";
import {
  likelyBefore,
  likelyBlock,
  likelyGroup,
  likelyOutcome,
  likelyPeriod,
  likelyStore,
} from "../table/roles";
import { askArms } from "./ask-arms";
import { askAllRows, askEarlier } from "./ask-earlier";
import { checkOtherPeriods, checkRowsAreStores, checkUnusedBefore } from "./checks";
import type { Design } from "./design";
import type { Interview } from "./interview";
import { BLOCK_ROLE, doubtOutcome, GROUP_ROLE, OUTCOME_ROLE } from "./usual-roles";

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
    const block = group && likelyBlock(table, [group, period, store], group);
    const outcome = likelyOutcome(table, [group, period, store, block]);
    // Without repeated stores there is nothing to pair a period's rows with.
    if (period && store && repeats(store)) return { outcome, group, store, block, period };
    return { outcome, group, store, block, before: outcome && likelyBefore(table, outcome) };
  },

  read(pilot) {
    const { store, period, before, block } = pilot.roles;
    const [outcome, group] = [pilot.column("outcome"), pilot.column("group")];
    doubtOutcome(pilot);
    if (!labelsOf(group).some(roleOf) && !mentions(group.header, "group"))
      pilot.doubtful.push("group");
    checkRowsAreStores(pilot);
    checkOtherPeriods(pilot, outcome);
    if (!period && !before) checkUnusedBefore(pilot, outcome);
    const arms = askArms(pilot, group);
    if (!period) askAllRows(pilot);
    pilot.summary = summaryOf(pilot, arms.treatedLabel.map(labelKey));
    return {
      name: "ESTIMATE_BY_GROUP",
      outcomes: outcome.range,
      groups: group.range,
      ...arms,
      unitIds: store?.range,
      before: period ? askEarlier(pilot, period) : before?.range,
      blocks: block?.range,
    };
  },
};

function summaryOf(pilot: Interview, treated: (string | undefined)[]): string {
  const { store, period, before, block } = pilot.roles;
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
