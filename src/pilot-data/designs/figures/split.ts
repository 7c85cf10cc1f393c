import jStat from "jstat";
import { note, warning, type Diagnostic } from "../../../core/diagnostic";
import { sumOf } from "../../../numerics/vectors";

/** The shares of the traffic that people set on purpose, for the smaller arm. */
const USUAL_SHARES = [
  1 / 2,
  2 / 5,
  1 / 3,
  3 / 10,
  1 / 4,
  1 / 5,
  3 / 20,
  1 / 10,
  1 / 20,
  1 / 50,
  1 / 100,
];

/** Chance keeps a split within a few standard errors of its setting. Beyond that, some visitors were lost. */
export function splitNotes(treated: number, control: number): Diagnostic[] {
  const all = treated + control;
  const share = Math.min(treated, control) / all;
  const fits = (usual: number): boolean =>
    Math.abs(share - usual) <= Math.max(4 * Math.sqrt((usual * (1 - usual)) / all), 0.01 * usual);
  if (!(all > 0) || fits(1 / 2)) return [];
  const percent = (count: number): string => `${((100 * count) / all).toFixed(1)}%`;
  const split = `The split is ${percent(treated)} with the change to ${percent(control)} without, far from even.`;
  const message = `${split} Unless it was set so, some visitors were lost or counted twice, which can pass for an effect.`;
  return [USUAL_SHARES.some(fits) ? note("uneven-split", split) : warning("odd-split", message)];
}

/** By the chi-squared test, at a level that a steady split seldom reaches. */
export function splitChanged(treated: number[], control: number[]): boolean {
  const share =
    sumOf(treated, (count) => count) / sumOf(treated, (count, date) => count + control[date]);
  const dates = [...treated.keys()].filter((date) => treated[date] + control[date] > 0);
  const chiSquared = sumOf(dates, (date) => {
    const all = treated[date] + control[date];
    return (treated[date] - share * all) ** 2 / (all * share * (1 - share));
  });
  const overlap = dates.some((date) => treated[date] > 0 && control[date] > 0);
  return (
    overlap &&
    dates.length > 1 &&
    chiSquared > 0 &&
    jStat.lowRegGamma((dates.length - 1) / 2, chiSquared / 2) > 0.999
  );
}
