import type { Numbers } from "../../decision/numbers";
import { liftsOf, type OverTimePicture } from "../../pilot-data/picture";
import type { LineChart } from "./chart";

/** The lift itself. In a chart of levels, the seasons hide a fade or a dip. */
export function liftByPeriod(
  picture: OverTimePicture,
  names: string[],
  numbers: Numbers,
): LineChart {
  const { periods, ages, first, last } = picture;
  // Stores that started at different times are lined up by their own starts.
  const byAge =
    ages.length > 1 &&
    !(Math.abs(ages[0].actual - periods[first].actual) <= 1e-9 * Math.abs(ages[0].actual));
  const length = last - first + 1;
  const from = byAge ? 0 : Math.max(0, first - length);
  const points = byAge ? ages : periods.slice(from, last + 1 + length);
  const { asShare, lifts: values, margins } = liftsOf(points, picture);
  const [lower, upper] = [-1, 1].map((side) => values.map((lift, i) => lift + side * margins[i]));
  const quantity = asShare ? "percent" : undefined;
  const band = byAge ? { from: 0, to: ages.length - 1 } : { from: first - from, to: last - from };
  const during = values.slice(band.from, band.to + 1).filter(Number.isFinite);
  const [opening, closing] = [during[0], during.at(-1)!].map((it) => numbers.show(it, quantity));
  return {
    kind: "lines",
    title: "The lift, period by period",
    summary: `It starts at ${opening} and ends at ${closing}. The shading around it is its 95% interval.`,
    x: byAge
      ? { title: "Periods from a store's start", names: ages.map(({ name }) => `Period ${name}`) }
      : { title: "Period", names: names.slice(from, from + points.length) },
    y: { title: "Lift", quantity },
    yFrom: 0,
    xs: points.map((_, place) => place),
    series: [{ name: "Lift", values, interval: { lower, upper } }],
    markers: [],
    band: { name: "The pilot", ...band },
  };
}
