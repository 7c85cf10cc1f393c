import { indexStores } from "../../core/evidence/lift/baseline";
import { Evaluator, type Part } from "../../functions/evaluator";
import { patro } from "../../formula/expression";
import { sumOf } from "../../numerics/vectors";
import type { Planned } from "../analysis/results";
import { calculation } from "../calculation/calculation";
import type { Scenario } from "../scenario";
import type { PilotOptions } from "./options";

/** What is agreed before a pilot starts, beyond its stores and dates. */
export interface Protocol {
  /** The measured effect above which the change is rolled out, at the planned standard error. */
  bar: Part<number>;
  /** The same if the pilot turns out this many times as noisy. */
  otherBars: [noisier: number, bar: Part<number>][];
  /** The pilot stores' mean in the latest periods, and the controls' scaled to the same level. */
  tracking: { time: number; pilots: number; controls: number }[];
}

const NOISIER = [0.5, 2];
const TRACKED = 52;

export async function protocolOf(scenario: Scenario, analysis: Planned): Promise<Protocol> {
  const options = analysis.pilots;
  const { mean, sd } = analysis.prior;
  const { model } = calculation(scenario);
  const values = new Evaluator(scenario.inputs);
  const barAt = (noisier: number): Promise<Part<number>> =>
    values.part(
      patro(
        "DECIDE",
        model,
        mean,
        sd,
        noisier * options.chosen.effective,
        mean,
        "required_estimate",
      ),
    );
  return {
    bar: await barAt(1),
    otherBars: await Promise.all(
      NOISIER.map(async (each) => [each, await barAt(each)] as [number, Part<number>]),
    ),
    tracking: trackingOf(options),
  };
}

/** Nothing is fitted but the level, so the likeness of the two lines is the draw's own. */
function trackingOf({ measurement, drawn }: PilotOptions): Protocol["tracking"] {
  const times = measurement.times.slice(-TRACKED);
  const panel = measurement.panel.map((row) => row.subarray(-TRACKED));
  const pilots = drawn.map(({ store }) => store.unit);
  const controls = measurement.stores
    .map(({ unit }) => unit)
    .filter((unit) => !pilots.includes(unit));
  const indexed = indexStores(panel, {
    pilots,
    controls,
    start: times.length - 1,
    end: times.length,
  });
  return times.flatMap((time, t) => {
    const present = indexed.pilots.filter(({ path }) => !Number.isNaN(path[t]));
    if (present.length === 0) return [];
    const scaled = sumOf(present, ({ offset, weight }) => offset + weight * indexed.common[t]);
    const actual = sumOf(present, ({ unit }) => panel[unit][t]);
    return { time, pilots: actual / present.length, controls: scaled / present.length };
  });
}
