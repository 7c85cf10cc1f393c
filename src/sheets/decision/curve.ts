import { evenlySpaced } from "../../numerics/axis";
import { equalArmsStdError } from "../../scenario/calculation/calculation";
import { pilotSizes } from "../../scenario/analysis/charts";
import { data, input, step, type Data, type Step } from "../../formula/expression";
import { hasAction } from "../../scenario/presets";
import type { Curves } from "../forms/form";
import { excel } from "../../formula/excel";
import { SERIES_COLOURS } from "../layout/styles";
import { stepsVaryingWith, type SheetTable } from "../layout/table";
import type { Chart, Place } from "../plan";
import type { Page } from "./page";

export interface Curve {
  table: SheetTable;
  /** To be called once the table has its cells. */
  chart(): Omit<Chart, "at">;
}

interface Outline {
  title: string;
  yTitle: string;
  constants: Data;
  x: Data | Step;
  series: Step[];
}

/** The second chart: the payoff against the true effect or, before a pilot, its value by size. */
export function curveOf(page: Page, curves: Curves): Curve {
  const { scenario, analysis } = page;
  const { title, yTitle, constants, x, series } =
    analysis.kind === "sized"
      ? valueBySize(pilotSizes(scenario, analysis.figures.storesPerArm, 10), curves)
      : payoffByEffect(page, curves);
  const placeOf = (part: Data | Step): Place => page.sheet.placeOf(part) as Place;
  return {
    table: {
      title: `Chart data: ${title.toLowerCase()}`,
      rows: constants.range.values.length,
      columns: [constants, ...stepsVaryingWith([constants], [x, ...series])],
      spills: curves.spill,
    },
    chart: () => ({
      kind: "scatterLine",
      title,
      xTitle: x.label,
      yTitle,
      series: series.map((part, index) => ({
        name: part.label,
        x: placeOf(x),
        y: placeOf(part),
        colour: SERIES_COLOURS[index],
      })),
    }),
  };
}

function payoffByEffect({ sheet, scenario, figures }: Page, curves: Curves): Outline {
  const constants = columnOf("Standard deviations from the best estimate", evenlySpaced(-3, 3, 13));
  const x = step(
    "True effect",
    "effect",
    excel`${figures.posteriorMean}+${figures.posteriorSd}*${constants}`,
  );
  const isPlanned = hasAction(scenario.economics);
  const planned = step(
    isPlanned ? "With this plan" : "Gain",
    "money",
    curves.payoff(figures.planningEffect, x),
  );
  const foreseen = step("Had the effect been known", "money", curves.payoff(x, x));
  return {
    title: "Gain from rolling out",
    yTitle: "Gain, net of cost",
    constants,
    x: sheet.shown(x),
    series: isPlanned ? [planned, foreseen] : [planned],
  };
}

function valueBySize(sizes: number[], curves: Curves): Outline {
  const x = columnOf("Stores in each arm", sizes);
  const stdError = step("Standard error", "spread", equalArmsStdError(x));
  const value = step("Value", "money", curves.pilotValue(stdError));
  const net = step(
    "Value less cost",
    "money",
    excel`${value}-2*${x}*${input("pilotCostPerStore")}`,
  );
  return {
    title: "Value of the pilot by its size",
    yTitle: "Money",
    constants: x,
    x,
    series: [net, value],
  };
}

function columnOf(label: string, values: number[]): Data {
  return data(label, { values: values.map((value) => [value]) });
}
