import { request } from "../../core/diagnostic";
import { labelKey, type LabelValue } from "../labels";
import { mentions } from "../table/header-words";
import { labelsOf, repeats } from "../table/profile";
import {
  likelyBefore,
  likelyGroup,
  likelyOutcome,
  likelyPeriod,
  likelyStore,
} from "../table/roles";
import type { Column } from "../table/table";
import { askArms, optionsIn } from "./ask-arms";
import type { Marked } from "./call";
import { checkOtherPeriods, checkRowsAreStores, checkUnusedBefore } from "./checks";
import type { Design } from "./design";
import type { Interview } from "./interview";

/** A list, with a column that says which arm each row is in. */
export const grouped: Design = {
  id: "grouped",
  title: "A column says who got the change",
  roles: [
    {
      key: "outcome",
      label: "Outcome column",
      request: "Choose the column that holds the outcome.",
    },
    {
      key: "group",
      label: "Group column",
      request: "Choose the column that says who got the change.",
      decides: ["treated", "control"],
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
  ],

  recognises: (table) => likelyGroup(table) !== undefined,

  propose(table) {
    const group = likelyGroup(table);
    const period = likelyPeriod(table, [group]);
    const firstGuess = likelyOutcome(table, [group, period]);
    const store = likelyStore(table, [group, period, firstGuess], group);
    const outcome = likelyOutcome(table, [group, period, store]);
    // Without repeated stores there is nothing to pair a period's rows with.
    if (period && store && repeats(store)) return { outcome, group, store, period };
    return { outcome, group, store, before: outcome && likelyBefore(table, outcome) };
  },

  read(pilot) {
    const { store, period, before } = pilot.roles;
    const [outcome, group] = [pilot.column("outcome"), pilot.column("group")];
    checkRowsAreStores(pilot);
    checkOtherPeriods(pilot, outcome);
    if (!period && !before) checkUnusedBefore(pilot, outcome);
    return {
      name: "ESTIMATE_BY_GROUP",
      outcomes: outcome.range,
      groups: group.range,
      ...askArms(pilot, group),
      unitIds: store?.range,
      before: period ? askEarlier(pilot, period) : before?.range,
    };
  },
};

function askEarlier(pilot: Interview, period: Column): Marked {
  const refuse = (code: string, message: string): void => pilot.report(request(code, message));
  const { store, before } = pilot.roles;
  if (!store) refuse("no-store", "Choose the store column: it pairs each store's two periods.");
  if (before) refuse("two-befores", "Choose a period column or an earlier outcome, but not both.");
  const marked = pilot.ask({
    key: "earlier",
    title: "Which rows date from before the pilot?",
    request: `Say which rows of “${period.name}” date from before the pilot.`,
    options: optionsIn(period),
    several: true,
    evident: evidentlyEarlier(period),
  });
  if (marked.length === period.labels.size) {
    refuse(
      "all-earlier",
      "Every period is marked as before the pilot. Leave the pilot's own unmarked.",
    );
  }
  // The sheet's formula matches a period by its text, so it needs each spelling that occurs.
  const keys = new Set<string | undefined>(marked.map(labelKey));
  const cells = period.range.values.flat().filter((_, row) => keys.has(period.keys[row]));
  return { periods: period.range, earlier: [...new Set(cells)] };
}

function evidentlyEarlier(period: Column): LabelValue[] {
  const labels = labelsOf(period);
  const worded = labels.filter((label) => mentions(String(label), "before"));
  if (worded.length > 0 || labels.length !== 2) return worded;
  const flags = labels.filter((label) => /^(1|true|yes)$/i.test(String(label)));
  if (mentions(period.header, "before")) return mentions(period.header, "after") ? [] : flags;
  if (labels.every((label) => typeof label === "number")) return [labels[0]];
  const marksPilot = mentions(period.header, "after") || mentions(period.header, "group");
  return marksPilot && flags.length === 1 ? labels.filter((label) => label !== flags[0]) : [];
}
