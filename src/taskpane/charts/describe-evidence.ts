import { shortDate } from "../../cells/dates";
import { blockNumbers, joined, type Arm } from "../../core/evidence/arms";
import { summarise } from "../../core/evidence/summary";
import type { OverTimePicture, Picture, UnitsPicture } from "../../pilot-data/picture";
import type { Numbers } from "../../decision/numbers";
import type { BarChart, Chart, DotChart, LineChart } from "./chart";
import { liftByPeriod } from "./describe-lift";

const MOST_STORES = 12;
const MOST_DOTS = 200;

/** The charts in which a wrong start, a closed store or a slipped digit shows at a glance. */
export function describeEvidence(picture: Picture, numbers: Numbers): Chart[] {
  if (picture.kind === "units") return unitDots(picture, numbers);
  const several = picture.stores.length > 1;
  const levels = overTime(picture);
  const lift =
    picture.last > picture.first ? [liftByPeriod(picture, levels.x.names!, numbers)] : [];
  return [...lift, levels, ...(several ? [storeLifts(picture, numbers)] : [])];
}

function overTime({ periods, dated, first, last, stores }: OverTimePicture): LineChart {
  const names = periods.map(({ name, time }) =>
    dated && typeof name === "number" ? shortDate(time) : String(name),
  );
  return {
    kind: "lines",
    title: "Actual against expected",
    summary:
      "The lines should run together until the pilot starts. The gap after that is the effect.",
    x: { title: "Period", names },
    y: { title: stores.length > 1 ? "Average of the pilot stores" : "The pilot's outcome" },
    xs: periods.map((_, place) => place),
    series: [
      { name: "Actual", values: periods.map(({ actual }) => actual) },
      { name: "Expected without the change", values: periods.map(({ expected }) => expected) },
    ],
    markers: [],
    band: {
      name: `The pilot: ${[...new Set([names[first], names[last]])].join(" to ")}`,
      from: first,
      to: last,
    },
  };
}

function storeLifts({ stores, aroundZero }: OverTimePicture, numbers: Numbers): BarChart {
  const asShare = !aroundZero && stores.every(({ expected }) => expected !== 0);
  const lifts = stores
    .map(({ name, actual, expected }) => ({
      name: String(name),
      lift: (actual - expected) / (asShare ? Math.abs(expected) : 1),
    }))
    .sort((a, b) => b.lift - a.lift);
  const half = MOST_STORES / 2;
  const shown = lifts.filter((_, rank) => rank < half || rank >= lifts.length - half);
  const quantity = asShare ? "percent" : undefined;
  const [highest, lowest] = [shown[0], shown[shown.length - 1]].map(
    ({ name, lift }) => `${numbers.show(lift, quantity)} (${name})`,
  );
  const some = ` These are the ${half} highest and the ${half} lowest of ${lifts.length}.`;
  return {
    kind: "bars",
    title: "Each pilot store's lift",
    summary: `The lifts run from ${lowest} to ${highest}.${shown.length < lifts.length ? some : ""}`,
    x: { title: "Actual against expected", quantity },
    y: { title: "Store" },
    categories: shown.map(({ name }) => name),
    series: [{ name: "Lift", values: shown.map(({ lift }) => lift) }],
  };
}

/** The stores' sizes would hide the effect, so each is set against its pair, past or block, if any. */
function unitDots({ treated, control }: UnitsPicture, numbers: Numbers): DotChart[] {
  const dots = (title: string, rows: Record<string, ArrayLike<number>>): DotChart[] => {
    const series = Object.entries(rows).map(([name, values]) => ({
      name,
      values: thinned(values),
      mean: summarise(values).mean,
    }));
    const averages = series.map(
      ({ name, mean }) =>
        numbers.show(mean) + (series.length > 1 ? ` (${name.toLowerCase()})` : ""),
    );
    const isThinned = Object.values(rows).some(({ length }) => length > MOST_DOTS);
    const each = series.length > 1 ? "store" : "pair";
    const chart: DotChart = {
      kind: "dots",
      title: `Each ${each}'s result`,
      summary:
        (isThinned ? `The dots are an even sample, with the extremes. ` : `A dot is a ${each}. `) +
        `A bar marks the average: ${averages.join(" and ")}.`,
      x: { title },
      y: { title: "Arm" },
      series,
    };
    // Outcomes of yes or no make two heaps that say nothing.
    return new Set(series.flatMap(({ values }) => values)).size > 2 ? [chart] : [];
  };

  const { codes, count } = blockNumbers(treated, control);
  const outcomes = joined(treated.outcomes, control.outcomes);
  const split = treated.outcomes.length;
  const byBlock = (weight: (unit: number) => number): Float64Array => {
    const sums = new Float64Array(count);
    codes.forEach((block, unit) => (sums[block] += weight(unit)));
    return sums;
  };
  if (treated.blocks && 2 * count === codes.length) {
    const differences = byBlock((unit) => (unit < split ? 1 : -1) * outcomes[unit]);
    return dots("With the change, less without it", { Pairs: differences });
  }
  if (treated.before) {
    const change = ({ outcomes, before }: Arm): Float64Array =>
      new Float64Array(outcomes).map((outcome, unit) => outcome - before![unit]);
    return dots("Change from before the pilot", {
      Pilot: change(treated),
      Control: change(control),
    });
  }
  if (count === 1) return dots("Outcome", { Pilot: treated.outcomes, Control: control.outcomes });
  const [sums, sizes] = [byBlock((unit) => outcomes[unit]), byBlock(() => 1)];
  const centred = outcomes.map((outcome, unit) => outcome - sums[codes[unit]] / sizes[codes[unit]]);
  return dots("Outcome, less its block's average", {
    Pilot: centred.subarray(0, split),
    Control: centred.subarray(split),
  });
}

/** In rising order, and with the lowest and the highest. */
function thinned(values: ArrayLike<number>): number[] {
  const sorted = new Float64Array(values).sort();
  const length = Math.min(sorted.length, MOST_DOTS);
  return Array.from(
    { length },
    (_, i) => sorted[Math.round((i * (sorted.length - 1)) / (length - 1))],
  );
}
