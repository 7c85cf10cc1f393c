import { counted } from "../../cells/errors";
import { type Diagnostic, isWarning, note, warning } from "../../core/diagnostic";
import type { Lift } from "../../core/evidence/lift/lift";
import { middle } from "../../core/evidence/lift/residuals";
import { blurs, liftWithout, shiftOf, type Slip, slipOf } from "../../core/evidence/lift/slips";
import { liftOnceOpen, type Place, strayValues } from "../../core/evidence/lift/strays";
import type { Part } from "../../core/evidence/lift/suspects";
import { memoize } from "../../core/memoize";
import { labelList } from "../choose-arms";
import { sizeOf } from "./lift-size";
import type { NamedTrial } from "./trial";

const CHECK_IT = "Check it, or type NA there.";

/** The facts of a warning about a part of the data. With `leaveOut`, the pane can leave it out. */
export function factsOf({ trial, units, calendar }: NamedTrial, part: Part): Diagnostic["facts"] {
  const stores = part.stores.map((unit) => units[unit].cell);
  const periods = (part.periods ?? []).map((period) => calendar.cells[period]);
  const leaveOut = { ...(stores.length > 0 && { stores }), ...(periods.length > 0 && { periods }) };
  // The rows of whole blocks are not the table's stores.
  return {
    store: stores[0],
    period: periods[0],
    ...(!(trial.pooled && stores.length > 0) && { leaveOut }),
  };
}

/** Values and stores that are probably not what they seem, with what the lift is without them. */
export function slipNotes(named: NamedTrial, lift: Lift): Diagnostic[] {
  const { trial, units, calendar } = named;
  const { gaps, stopped, zeros, openings, wild } = memoize(lift, "strays", () =>
    strayValues(trial, lift, named.isEmpty),
  );
  const names = (stores: number[]): string =>
    labelList(
      stores.map((unit) => units[unit]),
      8,
    );
  const instead = (what: string, without?: Lift): string =>
    without
      ? ` Without ${what}, the lift is ${sizeOf(lift, without)} and not ${sizeOf(lift)}.`
      : "";
  const notes: Diagnostic[] = [];
  if (gaps > 0) {
    const stop = stopped.length > 0 ? ` The rows of ${names(stopped)} stop before the end.` : "";
    const message = `The stores lack ${counted(gaps, "period")} in all. Each is compared only in the periods that it has.${stop}`;
    notes.push(note("gaps", message, { count: gaps }));
  }

  if (openings.length > 0) {
    const [{ unit, period }, ...more] = openings;
    const others = more.length > 0 ? ` (zeros also begin ${names(more.map((it) => it.unit))})` : "";
    const message =
      `Store ${names([unit])} has 0 before ${calendar.shown(period)}, as if it had not yet opened${others}. The zeros count as ` +
      `trading, so its opening passes for growth.${instead("them", liftOnceOpen(trial, openings))} Type NA in their place.`;
    const part = { stores: [unit], periods: Array.from({ length: period }, (_, t) => t) };
    notes.push(
      warning("not-yet-open", message, { ...factsOf(named, part), period: calendar.cells[period] }),
    );
  }
  const stray = (code: string, [first, ...more]: Place[], advice: string): void => {
    if (!first) return;
    const own = [first, ...more].filter(({ unit }) => unit === first.unit);
    const part = { stores: [first.unit], periods: own.map(({ period }) => period) };
    const value = Number(trial.panel[first.unit][first.period].toPrecision(7));
    const like = more.length > 0 ? ` (and there are ${more.length} more like it)` : "";
    const rest = liftWithout(trial, part);
    const without = instead(own.length > 1 ? `its ${own.length}` : "it", rest);
    const message = `Store ${names([first.unit])} has ${value} in ${calendar.shown(first.period)}, far from its usual${like}.${without} ${advice}`;
    // A control's one freak day may be real, and the estimate has already discounted it.
    const usual = middle(trial.panel[first.unit]);
    const isHarmless =
      value > 0 &&
      value < 30 * usual &&
      !more[0] &&
      rest &&
      shiftOf(lift, rest) < 0.25 &&
      !blurs(lift, rest);
    notes.push((isHarmless ? note : warning)(code, message, factsOf(named, part)));
  };
  stray("zeros", zeros, "If it was closed, or the cell is blank, type NA there.");
  stray("wild-value", wild, CHECK_IT);
  const isExplained = notes.some((it) => it.code === "wild-value" && isWarning(it));
  const slip = isExplained ? undefined : slipOf(trial, lift);
  if (slip?.kind === "wild")
    stray("wild-value", [{ unit: slip.stores[0], period: slip.periods[0] }], CHECK_IT);
  else if (slip) {
    const [code, sentence, what] = worded(slip, named, names(slip.stores));
    notes.push(warning(code, sentence + instead(what, slip.without), factsOf(named, slip)));
  }
  return notes;
}

function worded({ kind, stores, periods }: Slip, { trial, calendar }: NamedTrial, names: string) {
  const last = periods[periods.length - 1];
  const when = [...new Set([periods[0], last])]
    .map((it) => it !== undefined && calendar.shown(it))
    .join(" to ");
  const those = periods.length > 1 ? "those periods" : "that period";
  const [who, they] = stores.length > 1 ? [`Stores ${names}`, "they"] : [`Store ${names}`, "it"];
  if (kind === "partial")
    return [
      "partial-period",
      `The last period, ${when}, is far below the others, as if it were only partly there.`,
      "it",
    ];
  if (kind === "ramping") {
    const sentence = `${who} grew fast before the pilot, as if ${they} had just opened. Such growth passes for an effect.`;
    return ["ramping-up", sentence, stores.length > 1 ? "them" : "it"];
  }
  if (kind === "upset") {
    const sentence = `${who} dipped in ${when}, just before the start, as if for building work. The recovery passes for a lift.`;
    return ["upset-before-start", sentence, those];
  }
  return last < trial.end - 1
    ? [
        "store-closed",
        `${who} fell far in ${when} and then stopped, as if ${they} had closed.`,
        those,
      ]
    : [
        "partial-period",
        `${who} fell far in the last period, ${when}, as if it were only partly there.`,
        those,
      ];
}
