import { counted, shown } from "../../cells/errors";
import { type Diagnostic, isWarning, warning } from "../../core/diagnostic";
import {
  dominantPeriod,
  dominantStore,
  earlyParting,
  type Gap,
} from "../../core/evidence/lift/doubts";
import type { Lift } from "../../core/evidence/lift/lift";
import { memoize } from "../../core/memoize";
import { labelList } from "../choose-arms";
import { ledgerSigns } from "../ledger-signs";
import { courseNotes } from "./course-notes";
import { sizeOf } from "./lift-size";
import { runningTotals } from "./running-totals";
import { factsOf, slipNotes } from "./slip-notes";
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

  const slips = slipNotes(named, lift);
  const course = courseNotes(trial, lift, calendar);
  // A slip bends every other test. A fade stays, because the fields that describe it are there.
  if (slips.some(isWarning))
    return [...notes, ...slips, ...course.filter(({ code }) => code === "fading")];
  notes.push(...slips, ...course);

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
    const facts = factsOf(named, { stores: [store.index] });
    add(
      "one-store",
      most(`${trial.pooled ? "block" : "store"}, ${shown(cell)}`, store.without),
      facts,
    );
  }
  if (period) {
    const facts = factsOf(named, { stores: [], periods: [period.index] });
    add("one-period", most(`period, ${calendar.shown(period.index)}`, period.without), facts);
  }
  return notes;
}
