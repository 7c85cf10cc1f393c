import { request } from "../../core/diagnostic";
import { labelKey, type LabelValue } from "../labels";
import { mentions } from "../table/header-words";
import { crosses, labelsOf, repeats } from "../table/profile";
import { namesStores } from "../table/roles";
import type { Column } from "../table/table";
import { isTime } from "../table/time";
import { optionsIn } from "./ask-arms";
import type { Marked } from "./call";
import type { Interview } from "./interview";

/** A design that knows nothing of time would average the weeks before the pilot into it. */
export function askAllRows(pilot: Interview): void {
  const { columns, rows } = pilot.table;
  const { store } = pilot.roles;
  const used = Object.values(pilot.roles);
  // What tells a store's rows apart may be time, whatever it is called.
  const time =
    columns.find((column) => column.labels.size > 1 && isTime(column)) ??
    columns.find(
      (column) => store && repeats(store) && !used.includes(column) && crosses(store, column),
    );
  // Where each store has one row, a date says something about the store.
  if (!time || columns.some((column) => namesStores(column) && column.labels.size === rows)) return;
  pilot.ask({
    key: "allRows",
    title: `The rows go by “${time.name}”. Are they all from the pilot?`,
    hint: "If some are from before it, press Change and choose a layout over time.",
    request: "Say whether all the rows are from the pilot.",
    options: [{ value: true, text: "Yes, all the rows are from the pilot" }],
    several: true,
  });
}

export function askEarlier(pilot: Interview, period: Column): Marked {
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

export function evidentlyEarlier(period: Column): LabelValue[] {
  const labels = labelsOf(period);
  const worded = labels.filter((label) => mentions(String(label), "before"));
  if (worded.length > 0 || labels.length !== 2) return worded;
  const flags = labels.filter((label) => /^(1|true|yes)$/i.test(String(label)));
  if (mentions(period.header, "before")) return mentions(period.header, "after") ? [] : flags;
  if (labels.every((label) => typeof label === "number")) return [labels[0]];
  const marksPilot = mentions(period.header, "after") || mentions(period.header, "group");
  return marksPilot && flags.length === 1 ? labels.filter((label) => label !== flags[0]) : [];
}
