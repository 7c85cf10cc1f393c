import { counted, refusal, shown } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { type Diagnostic, note, warning } from "../../core/diagnostic";
import type { Panel } from "../../core/evidence/lift/baseline";
import { memoize } from "../../core/memoize";
import { zeroRows } from "../../numerics/vectors";
import { mayLabelSummary } from "../labels";
import { type Label, type LabelLine } from "../ranges/label-line";
import { readDenominators } from "../ranges/denominators";
import type { Line } from "../ranges/line";
import { readNumbers } from "../ranges/number-line";
import { Calendar } from "./calendar";
import { emptyPeriodNotes, periodsWithoutSales } from "./empty-periods";
import { type Layout, requireRoom } from "./layout";
import { holdOwnTotals, subtotalsAmong } from "./subtotals";

export type Combine = "sum" | "average";

/** Stores over time, however they were laid out. */
export interface StoreHistory {
  layout: Layout;
  /** In the order of their names, so that the order of the rows changes nothing. */
  stores: Label[];
  calendar: Calendar;
  /** For each outcome, its place in the stores by periods, row after row. -1 if it is not used. */
  places: Int32Array;
  /** For each cell of the ids, its store, or -1. */
  storeOfId: Int32Array;
  /** With denominators, it holds the ratios. */
  panel(combine?: Combine): Panel;
  per?: Panel;
  /** How the periods in which a store has no row were read. */
  withoutRows(combine?: Combine): {
    isZero(store: number, period: number): boolean;
    notes: Diagnostic[];
  };
  notes: Diagnostic[];
}

interface Lines {
  layout: Layout;
  units: LabelLine;
  periods: LabelLine;
  per?: Line;
}

/** Lays the labelled outcomes out as stores by periods, and notes what it left out. */
export async function tabulate(
  { layout, units, periods, per }: Lines,
  scheduler: Scheduler,
): Promise<StoreHistory & { subtotals(): Label[] }> {
  const { outcomes: line, unitAt, periodAt } = layout;
  // Beside a block's periods there may be a column such as "Year total" or "Avg".
  const isBlock = line.length > layout.periods.length;
  const totals = periods.labels.map(
    ({ kind, cell }) => kind === "total" || (isBlock && mayLabelSummary(cell)),
  );
  const isTotal = (i: number): boolean =>
    totals[periods.codes[periodAt(i)]] || units.labels[units.codes[unitAt(i)]].kind === "total";
  const hasTotals = totals.includes(true) || units.labels.some(({ kind }) => kind === "total");
  const rules = { truths: true, isIgnored: hasTotals ? isTotal : undefined };
  const { values, start, repeats, notes } = await readNumbers(line, rules, scheduler);
  const denominators = per && (await readDenominators(per, rules, scheduler)).values;

  const reasons = new Map<string, number>();
  const leaveOut = (reason: string): void =>
    void reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
  const places = new Int32Array(line.length).fill(-1);
  const [isStore, isPeriod] = [units, periods].map(({ labels }) => new Uint8Array(labels.length));
  await scheduler.overRows(line.length, (from, to) => {
    for (let i = Math.max(from, start); i < to; i++) {
      const unit = units.codes[unitAt(i)];
      const period = periods.codes[periodAt(i)];
      const id = units.labels[unit];
      const when = periods.labels[period];
      const value = values[i];
      // An empty row, also where Excel passes its blanks as 0.
      if (!value && ((!id.cell && !when.cell) || repeats.has(i))) continue;
      if (hasTotals && isTotal(i)) leaveOut("labelled as a total");
      else if (id.kind !== "name") leaveOut("with no unit id");
      else if (when.kind !== "name") leaveOut("with no period");
      else {
        isStore[unit] = 1;
        if (Number.isNaN(value)) leaveOut("with no outcome");
        else if (Number.isNaN(denominators?.[i])) leaveOut("with nothing in per");
        else places[i] = isPeriod[period] = 1;
      }
    }
  });
  if (!isPeriod.includes(1))
    throw refusal(`${line.name} holds no number that has both a unit id and a period.`);

  const calendar = await Calendar.read(periods, isPeriod, scheduler);
  const width = calendar.times.length;
  requireRoom(
    isStore.reduce((a, b) => a + b),
    width,
  );
  if (isBlock) refuseHeader(values, layout);
  const order = [...isStore.keys()].filter((code) => isStore[code]);
  const rankOf = ({ key }: Label): string =>
    key.replace(/\d+/g, (digits) => digits.padStart(20, "0")) + key;
  const ranks = units.labels.map(rankOf);
  order.sort((a, b) => (ranks[a] < ranks[b] ? -1 : 1));
  const storeOf = new Int32Array(units.labels.length).fill(-1);
  order.forEach((code, store) => (storeOf[code] = store));

  const sums = new Float64Array(order.length * width);
  const counts = new Int32Array(sums.length);
  const sizes = denominators && zeroRows(order.length, width);
  const listed = new Uint8Array(sums.length);
  let repeated = -1;
  await scheduler.overRows(line.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const store = storeOf[units.codes[unitAt(i)]];
      const period = periods.codes[periodAt(i)];
      const place = store * width + calendar.places[period];
      if (store >= 0 && isPeriod[period]) listed[place] = 1;
      if (places[i] < 0) continue;
      places[i] = place;
      sums[place] += values[i];
      if (sizes) sizes[store][place % width] += denominators[i];
      if (counts[place]++ === 1 && repeated < 0) repeated = place;
    }
  });

  const stores = order.map((code) => units.labels[code]);
  const withoutRows = (combine?: Combine) =>
    memoize(counts, String(combine), () => {
      if (combine !== "sum" || sizes) return { isZero: () => false, notes: [] };
      const empty = periodsWithoutSales(counts, listed, width);
      const isZero = (store: number, period: number): boolean => empty[store * width + period] > 0;
      return { isZero, notes: emptyPeriodNotes(empty, listed) };
    });
  const panel = (combine?: Combine): Panel => {
    if (repeated >= 0 && !combine) {
      throw refusal(
        `${line.name} has ${counts[repeated]} values for ${shown(stores[Math.floor(repeated / width)].cell)} in ` +
          `${calendar.shown(repeated % width)}. Set combine to "sum" or "average", or remove the repeats.`,
      );
    }
    const { isZero } = withoutRows(combine);
    return memoize(sums, String(combine), () => {
      const rows = zeroRows(stores.length, width);
      rows.forEach((row, store) => {
        for (let t = 0, at = store * width; t < width; t++, at++)
          row[t] =
            sums[at] /
            (sizes
              ? sizes[store][t] || NaN
              : combine === "sum"
                ? Number(counts[at] > 0 || isZero(store, t))
                : counts[at]);
      });
      return rows;
    });
  };
  const noun = isBlock ? "cell" : line.noun;
  const left = [...reasons].map(([reason, count]) => `${counted(count, noun)} ${reason}`);
  if (left.length > 0) notes.push(note("rows-left-out", `Left out ${left.join("; ")}.`));
  if (repeated >= 0 && holdOwnTotals(values, places, sums, counts)) {
    const message =
      "One of each store's values for a period is the sum of the others, so everything counts twice. Leave out the totals, or their parts.";
    notes.push(warning("total-among-parts", message));
  }
  const storeOfId = units.codes.map((code) => storeOf[code]);
  const subtotals = (): Label[] =>
    subtotalsAmong(
      units.labels.flatMap((label, code) => {
        const from = storeOf[code] * width;
        return from < 0 ? [] : { label, row: sums.subarray(from, from + width) };
      }),
    );
  return {
    layout,
    stores,
    calendar,
    places,
    storeOfId,
    panel,
    per: sizes,
    withoutRows,
    notes,
    subtotals,
  };
}

/** A block that takes in its header would have the dates as one more store. */
function refuseHeader(values: Float64Array, { outcomes, periods, periodAt }: Layout): void {
  const step = periodAt(1) === 1 ? 1 : outcomes.length / periods.length;
  for (let t = 1; t < periods.length; t++) if (values[t * step] !== periods.at(t)) return;
  throw refusal(
    `${outcomes.name} begins with the periods themselves. Leave them out of its range.`,
  );
}
