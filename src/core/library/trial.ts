import { zeroRows } from "../../numerics/vectors";
import { ANY_NUMBER, bounded } from "../bounds";
import { InputError } from "../errors";
import type { Block } from "../evidence/arms";
import type { Panel } from "../evidence/lift/baseline";
import { areWholeBlocks, byWholeBlocks, inWaves } from "../evidence/lift/designs";
import type { Trial } from "../evidence/lift/trial";
import { checkedList } from "./guards";

/** For each store, its outcome in each period, from the earliest. A gap is `null`. */
export type Histories = readonly ArrayLike<number | null>[];

export interface StoresOverTime {
  treated: Histories;
  /** With none, the treated stores are the controls until they start. */
  control: Histories;
  /** The pilot's first period, counting from 0: one for all, or one for each treated store. */
  start: number | readonly number[];
  /** Its last period. By default the last that there is. */
  end?: number;
  /** Each treated store's own last period, in place of `end`. */
  ends?: readonly number[];
  /** A denominator for each outcome. The lift is then that of the ratio of the totals. */
  per?: { treated: Histories; control: Histories };
  /** Each store's pair or region. Where each holds one arm only, they are the units. */
  blocks?: { treated: readonly Block[]; control: readonly Block[] };
  /** Each period's date, as a count of days from any origin, for weekdays and last year's season. */
  days?: readonly number[];
}

const ARMS = ["treated", "control"] as const;

/** `rows` has each store's row in the trial: first the treated, then the controls. */
export function checkedTrial(pilot: StoresOverTime): { trial: Trial; rows: number[] } {
  const first = checkedPanel("treated", pilot?.treated);
  const periods = first[0].length;
  const armOf = (name: string, stores: Histories): Panel =>
    stores?.length === 0 ? [] : checkedPanel(name, stores, periods);
  const panel = [...first, ...armOf("control", pilot.control)];
  const periodsOf = (name: "start" | "end" | "ends"): number[] => {
    const given = name === "start" ? pilot.start : (pilot[name] ?? periods - 1);
    if (Array.isArray(given) && given.length !== first.length)
      throw new InputError(name, "must be one number, or one for each treated store.");
    return first.map((_, unit) =>
      bounded(name, Array.isArray(given) ? given[unit] : given, {
        wording: `a whole number from 1 to ${periods - 1}`,
        holds: (it) => Number.isInteger(it) && it >= 1 && it < periods,
      }),
    );
  };
  const [starts, ends] = [periodsOf("start"), periodsOf(pilot.ends ? "ends" : "end")];
  const { per: sizes, blocks: labels } = pilot;
  const per =
    sizes &&
    ARMS.flatMap((arm) => {
      const rows = armOf(`per.${arm}`, sizes[arm]);
      if (rows.length === pilot[arm].length && !rows.some((row) => row.some((it) => it < 0)))
        return rows;
      throw new InputError(
        `per.${arm}`,
        "must hold a number of 0 or more, or null, for each outcome.",
      );
    });
  const codes = new Map<Block, number>();
  const blocks =
    labels &&
    ARMS.flatMap((arm) => {
      const isLabel = (it: Block): boolean => typeof it === "string" || Number.isFinite(it);
      if (
        !Array.isArray(labels[arm]) ||
        labels[arm].length !== pilot[arm].length ||
        !labels[arm].every(isLabel)
      )
        throw new InputError(`blocks.${arm}`, "must hold a number or a text for every store.");
      return labels[arm].map((it) => codes.get(it) ?? codes.set(it, codes.size).size - 1);
    });
  const trial = inWaves({
    panel: per ? panel.map((row, unit) => row.map((it, t) => it / (per[unit][t] || NaN))) : panel,
    per,
    blocks,
    days: checkedDays(pilot.days, periods),
    pilots: starts.map((start, unit) => ({ unit, start, end: ends[unit] + 1 })),
    controls: [...panel.keys()].slice(first.length),
    end: ends.reduce((a, b) => Math.max(a, b)) + 1,
  });
  return blocks && areWholeBlocks(trial)
    ? { trial: byWholeBlocks(trial), rows: blocks }
    : { trial, rows: [...panel.keys()] };
}

export function checkedDays(
  days: readonly number[] | undefined,
  periods: number,
): number[] | undefined {
  const checked = days && checkedList("days", days, ANY_NUMBER);
  if (
    !checked ||
    (checked.length === periods && checked.every((day, t) => !(day <= checked[t - 1])))
  )
    return checked;
  throw new InputError("days", "must hold one day for each period, each later than the last.");
}

export function checkedPanel(
  name: string,
  stores: Histories,
  periods = stores?.[0]?.length,
): Panel {
  if (
    !Array.isArray(stores) ||
    !(stores[0]?.length > 0) ||
    stores.some((row) => row?.length !== periods)
  )
    throw new InputError(
      name,
      "must be an array of stores, each with an outcome or null for every period.",
    );
  const panel = zeroRows(stores.length, periods);
  panel.forEach((row, i) => {
    for (let t = 0; t < periods; t++) {
      const value = stores[i][t];
      row[t] =
        value === null
          ? NaN
          : Number.isFinite(value)
            ? value
            : bounded(`${name}[${i}][${t}]`, value, ANY_NUMBER);
    }
  });
  return panel;
}
