import { counted, shown } from "../../cells/errors";
import { type Diagnostic, note, warning } from "../../core/diagnostic";
import {
  dominantPeriod,
  dominantStore,
  earlyParting,
  type Gap,
} from "../../core/evidence/lift/doubts";
import type { Lift } from "../../core/evidence/lift/lift";
import { liftOnceOpen, strayValues } from "../../core/evidence/lift/strays";
import { memoize } from "../../core/memoize";
import { labelList } from "../choose-arms";
import { ledgerSigns } from "../ledger-signs";
import { courseNotes } from "./course-notes";
import { sizeOf } from "./lift-size";
import { runningTotals } from "./running-totals";
import type { NamedTrial } from "./trial";

const LACKS = {
  baseline: "too little before the pilot",
  pilot: "nothing during the pilot",
  block: "no control in its block",
};

/** How the data was read, what was left out, and what looks wrong. */
export function liftNotes(named: NamedTrial, lift: Lift): Diagnostic[] {
  const { trial, units: stores, calendar } = named;
  const notes = [...named.notes];
  const add = (code: string, message: string, facts: Diagnostic["facts"]): void =>
    void notes.push(warning(code, message, facts));
  const size = (gap: Gap): string => sizeOf(lift, gap);

  const units = [...trial.pilots.map(({ unit }) => unit), ...trial.controls];
  notes.push(...memoize(trial, "running", () => runningTotals(units.map((it) => trial.panel[it]))));
  const signs = ledgerSigns(trial.panel);
  if (signs) notes.push(signs);

  for (const [reason, lack] of Object.entries(LACKS)) {
    const out = lift.leftOut
      .filter((each) => each.reason === reason)
      .map(({ unit }) => stores[unit]);
    if (out.length === 0) continue;
    const message = `Left out ${counted(out.length, "store")} with ${lack}: ${labelList(out, 8)}.`;
    add("stores-left-out", message, { reason, stores: out.map(({ cell }) => cell) });
  }

  const { gaps, zeros, openings, wild } = memoize(lift, "strays", () =>
    strayValues(trial, lift, named.isEmpty),
  );
  if (gaps > 0) {
    const message = `The stores lack ${counted(gaps, "period")} in all. Each is compared only in the periods that it has.`;
    notes.push(note("gaps", message, { count: gaps }));
  }
  if (openings.length > 0) {
    const [{ unit, period }, ...more] = openings;
    const others = labelList(more.map((each) => stores[each.unit]));
    const without = liftOnceOpen(trial, openings);
    add(
      "not-yet-open",
      `Store ${shown(stores[unit].cell)} has 0 before ${calendar.shown(period)}, as if it had not yet opened` +
        `${more.length > 0 ? ` (zeros also begin ${others})` : ""}. The zeros count as trading, so its opening passes for growth` +
        `${without ? `: without them, the lift is ${size(without)} and not ${size(lift)}` : ""}. Type NA in their place.`,
      { store: stores[unit].cell, period: calendar.cells[period] },
    );
  }
  for (const [code, [first, ...more], advice] of [
    ["zeros", zeros, "If it was closed, or the cell is blank, type NA there."],
    ["wild-value", wild, "Check it, or type NA there."],
  ] as const) {
    if (!first) continue;
    const [store, period] = [stores[first.unit].cell, calendar.cells[first.period]];
    const value = trial.panel[first.unit][first.period];
    const like = more.length > 0 ? ` (and there are ${more.length} more like it)` : "";
    const message = `Store ${shown(store)} has ${Number(value.toPrecision(7))} in ${calendar.shown(first.period)}, far from its usual${like}. ${advice}`;
    add(code, message, { store, period });
  }

  notes.push(...courseNotes(trial, lift, calendar));
  const parting = earlyParting(trial, lift);
  if (parting) {
    add(
      "early-parting",
      `The pilot stores were already parting from their prediction before start, by ${size(parting)} over ` +
        `the last ${counted(parting.periods, "period")}. Check the start: the lift may not be the change's doing.`,
      { ...parting },
    );
  }
  const [store, period] = [dominantStore(lift), dominantPeriod(trial, lift)];
  const most = (what: string, without: Gap): string =>
    `One ${what}, makes most of the lift or hides it: without it, the lift is ${size(without)} and not ${size(lift)}.`;
  if (store) {
    const { cell } = stores[store.index];
    add("one-store", most(`store, ${shown(cell)}`, store.without), { store: cell });
  }
  if (period) {
    const facts = { period: calendar.cells[period.index] };
    add("one-period", most(`period, ${calendar.shown(period.index)}`, period.without), facts);
  }
  return notes;
}
