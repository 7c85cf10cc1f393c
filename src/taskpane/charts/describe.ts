import type { Part } from "../../functions/evaluator";
import { RULE_NAMES, type Analysis, type ChartData } from "../../scenario/analysis/results";
import { NEGLIGIBLE_SHIFT } from "../../scenario/analysis/explain";
import { inWords, type Numbers } from "../../decision/numbers";
import type { Axis, Chart, LineChart } from "./chart";

export interface Subject {
  data: ChartData;
  analysis: Analysis;
  effectUnit: string;
  numbers: Numbers;
}

/** The charts that apply, in the order in which they tell the story. */
export function describeCharts(subject: Subject): Chart[] {
  return [netValue, posterior, regret, payoff, shifts, improvement]
    .map((describe) => describe(subject))
    .filter((chart) => chart !== undefined);
}

function posterior({ data, analysis, effectUnit, numbers }: Subject): Chart | undefined {
  const { kind, figures: verdict } = analysis;
  if (!data.posterior || kind !== "decided") return undefined;
  const chance = inWords(numbers, verdict.chanceAboveBreakEven, "chance");
  return {
    kind: "lines",
    title: "Where the true effect lies",
    summary:
      `After the pilot the effect is about ${numbers.show(verdict.posteriorMean, "effect")}, give or take ` +
      `${numbers.show(verdict.posteriorSd, "spread")}.` +
      (chance ? ` The chance that it beats break-even is ${chance}.` : ""),
    x: effectAxis(effectUnit),
    y: { title: "How likely (density)" },
    ...curves(data.posterior, "effect", { posterior: "After the pilot", prior: "Before it" }),
    markers: markers({
      "Break-even": verdict.breakEven,
      ...(numbers.terms.actionKind !== "none" && {
        "For the rollout test": verdict.rolloutEffect,
        "To plan for": verdict.planningEffect,
      }),
    }),
  };
}

function regret({ data, numbers }: Subject): Chart | undefined {
  if (!data.regret) return undefined;
  const totals = data.regret.map(({ rule, type1, type2, operational }) => ({
    rule,
    total: type1 + type2 + operational,
  }));
  const worst = totals.reduce((most, next) => (next.total > most.total ? next : most));
  // On an axis from 0 to 0, every bar would fill the chart.
  if (!(worst.total > 0)) return undefined;
  const own = totals.find(({ rule }) => rule === "patro");
  return {
    kind: "bars",
    title: "Where each rule loses money",
    summary:
      `${RULE_NAMES[worst.rule]} loses most, ${numbers.show(worst.total, "money")}.` +
      (own ? ` PATRO loses ${numbers.show(own.total, "money")}.` : ""),
    x: { title: "Expected loss", quantity: "money" },
    y: { title: "Rule" },
    categories: data.regret.map(({ rule }) => RULE_NAMES[rule]),
    series: seriesOf(data.regret, {
      type1: "Bad rollouts",
      type2: "Missed gains",
      operational: "Wrong plans",
    }),
  };
}

function payoff({ data, analysis, effectUnit, numbers }: Subject): Chart | undefined {
  if (!data.payoff) return undefined;
  const at = ({ effect, planned }: (typeof data.payoff)[number]): string =>
    `${numbers.show(planned, "money")} at an effect of ${numbers.show(effect, "effect")}`;
  return {
    kind: "lines",
    title: "What rolling out would gain",
    summary:
      `The gain runs from ${at(data.payoff[0])} to ` +
      `${at(data.payoff[data.payoff.length - 1])}.`,
    x: effectAxis(effectUnit),
    y: { title: "Gain, net of the rollout cost", quantity: "money" },
    ...(numbers.terms.actionKind === "none"
      ? curves(data.payoff, "effect", { planned: "Gain" })
      : curves(data.payoff, "effect", { planned: "With this plan", foreseen: "Had you known" })),
    markers: markers({
      "Best estimate": analysis.kind === "decided" ? analysis.figures.posteriorMean : undefined,
    }),
  };
}

function shifts({ data, analysis, effectUnit, numbers }: Subject): Chart | undefined {
  if (!data.bySize) return undefined;
  // An axis would blow the solver's last digits up into a curve.
  const tidy = (shift: number): number =>
    Math.abs(shift) <= NEGLIGIBLE_SHIFT * Math.min(analysis.prior.sd, analysis.stdError)
      ? 0
      : shift;
  const points = data.bySize.points.map(({ size, rollout, operational }) => ({
    size,
    rollout: tidy(rollout),
    operational: tidy(operational),
  }));
  const course = (key: "rollout" | "operational"): string =>
    fromTo(points.map((point) => numbers.show(point[key], "effect")));
  return {
    ...againstSize(data.bySize),
    title: "The shifts, by size of pilot",
    summary:
      `As the pilot grows, the rollout shift ${course("rollout")} and the operational shift ` +
      `${course("operational")}.`,
    y: { title: `Shift, ${effectUnit}`, quantity: "effect" },
    ...curves(points, "size", { rollout: "Rollout shift", operational: "Operational shift" }),
  };
}

function improvement({ data, numbers }: Subject): Chart | undefined {
  const points = data.bySize?.points.flatMap(({ size, improvement }) =>
    improvement === undefined ? [] : [{ size, improvement }],
  );
  if (!data.bySize || !points || points.length < 2) return undefined;
  const shares = points.map((point) => numbers.show(point.improvement, "share"));
  return {
    ...againstSize(data.bySize),
    title: "What the shifts save, by size of pilot",
    summary: `As the pilot grows, the share of plug-in's loss that PATRO saves ${fromTo(shares)}.`,
    y: { title: "Share of plug-in's loss saved", quantity: "share" },
    ...curves(points, "size", { improvement: "Saved by PATRO" }),
  };
}

function netValue({
  data,
  analysis: { kind, figures: pilot },
  numbers,
}: Subject): Chart | undefined {
  if (!data.netValue || kind !== "sized") return undefined;
  const pays = pilot.storesPerArm > 0;
  return {
    kind: "lines",
    title: "What a pilot is worth, by its size",
    summary: pays
      ? `Net of its cost, a pilot is worth most with ${pilot.storesPerArm} stores in each arm: ` +
        `${numbers.show(pilot.pilotNetValue, "money")}.`
      : "At every size, a pilot costs more than it is worth.",
    x: { title: "Stores in each arm" },
    y: { title: "Value", quantity: "money" },
    ...curves(data.netValue, "storesPerArm", { netValue: "Net of its cost", value: "Before cost" }),
    markers: markers({ "Best size": pays ? pilot.storesPerArm : undefined }),
  };
}

function againstSize({
  axis,
  current,
}: NonNullable<ChartData["bySize"]>): Pick<LineChart, "kind" | "x" | "markers"> {
  const title =
    axis === "multiple" ? "Size of pilot, as a multiple of yours" : "Stores in each arm";
  return { kind: "lines", x: { title }, markers: markers({ "This pilot": current }) };
}

function effectAxis(unit: string): Axis {
  return { title: `True effect, ${unit}`, quantity: "effect" };
}

function fromTo(values: string[]): string {
  const [first, last] = [values[0], values[values.length - 1]];
  return values.every((value) => value === first)
    ? `stays ${first}`
    : `goes from ${first} to ${last}`;
}

function curves<X extends string, Y extends string>(
  points: Record<NoInfer<X | Y>, number>[],
  x: X,
  names: Record<Y, string>,
): Pick<LineChart, "xs" | "series"> {
  return { xs: points.map((point) => point[x]), series: seriesOf(points, names) };
}

function seriesOf<Key extends string>(
  points: Record<NoInfer<Key>, number>[],
  names: Record<Key, string>,
): LineChart["series"] {
  const keys = Object.keys(names) as Key[];
  return keys.map((key) => ({ name: names[key], values: points.map((point) => point[key]) }));
}

function markers(places: Record<string, Part<number> | undefined>): LineChart["markers"] {
  return Object.entries(places).flatMap(([name, x]) => (typeof x === "number" ? { name, x } : []));
}
