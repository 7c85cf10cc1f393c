import { warning, type Diagnostic } from "../../core/diagnostic";
import { CellError } from "../../cells/cell";
import { briefLabel } from "../../core/errors";
import type { Label } from "../../core/models/model";
import { mentions } from "../../pilot-data/table/header-words";
import { pilotLengthOf, proposedHalfLife } from "./fade";
import type { Analysis, Decided, Planned } from "./results";
import { roundingMatters } from "./whole-orders";
import { periodsIn } from "../calculation/horizon";
import { storeCount, storeListOf, storeName } from "../inputs/checks";
import { listsHorizon } from "../inputs/specs";
import { isPercentScale } from "../percent";
import { PRESETS, wordingOf } from "../presets";
import { decisionInWords } from "../presets/own-model";
import type { Scenario, TableEconomics } from "../scenario";

type Found = Analysis & Partial<Pick<Decided, "evidence"> & Pick<Planned, "pilots">>;

/** Pilot stores are often larger or smaller than the rest, but seldom by this factor. */
const LEVEL_FACTOR = 2;
/** No pilot in a few stores is run to find an effect under this share of today's level. */
const LEAST_SHARE = 0.005;

/** A week, a month, a quarter and a year, in days. */
const USUAL_PERIODS = [7, 30.4, 91.3, 365];
/** In days. A payback horizon outside these was probably meant in another period. */
const [SHORTEST_HORIZON, LONGEST_HORIZON] = [60, 1100];

const SLIPS = {
  "other-level": otherLevel,
  "other-history": otherHistory,
  "other-period": otherPeriod,
  "other-fade": otherFade,
  "margin-twice": marginTwice,
  "share-as-units": shareAsUnits,
  "percent-as-number": percentAsNumber,
  "today-is-not-best": todayIsNotBest,
  "doubtful-economics": presetDoubts,
  "whole-orders": roundingMatters,
};

/** Slips that leave every input valid and the answer wrong. No one function sees enough to tell. */
export function slipsIn(scenario: Scenario, found: Found): Diagnostic[] {
  return Object.entries(SLIPS).flatMap(([code, check]) => {
    const message = check(scenario, found);
    return message ? [{ ...warning(code, message), about: "answer" }] : [];
  });
}

function measuresMargin({ economics, evidence }: Scenario): boolean {
  const isLift = economics.kind === "preset" && economics.preset === "salesLift";
  return isLift && evidence.kind === "data" && evidence.figure === "profit";
}

/** Today's outcome in an average store. */
function typedLevel(
  scenario: Scenario,
): { label: string; value: number; margin: number } | undefined {
  const { economics, inputs } = scenario;
  if (economics.kind !== "preset") return undefined;
  const preset = PRESETS[economics.preset];
  const spec = preset.inputs.find(({ key }) => key === preset.outcomeLevel);
  if (!spec) return undefined;
  const mean = (key: string): number => {
    const listed = storeListOf(scenario)?.columns[key]?.values.flat() as number[] | undefined;
    const levels = listed ?? [inputs[key].value];
    return levels.reduce((a, b) => a + b) / levels.length;
  };
  // A pilot that measured the margin is held against the margin that those sales earn.
  const margin = measuresMargin(scenario) ? mean("margin") : 1;
  return { label: spec.label, value: mean(spec.key) * margin, margin };
}

/** Whether a store's mean outcome is too far from the typed one to be in the same units and periods. */
export function isOtherLevel(scenario: Scenario, mean: number): boolean {
  const level = typedLevel(scenario);
  return (
    level !== undefined &&
    !(mean >= level.value / LEVEL_FACTOR && mean <= level.value * LEVEL_FACTOR)
  );
}

/** Today's outcome, where the effect is in the same units. */
function levelOf(scenario: Scenario): ReturnType<typeof typedLevel> {
  return isPercentScale(wordingOf(scenario.economics).scale) ? undefined : typedLevel(scenario);
}

/** A pilot's weeks would be taken out of a horizon in months, or years. */
function otherHistory(scenario: Scenario, { pilots }: Found): string | undefined {
  const level = typedLevel(scenario);
  if (!level || !pilots || !isOtherLevel(scenario, pilots.measurement.level)) return undefined;
  const ratio = pilots.measurement.level / level.value;
  const { noun } = pilots.history;
  return (
    `The history averages ${ratio > 1 ? "over twice" : "under half of"} “${level.label}”. ` +
    `Give that figure for one store and one ${noun}, and the payback horizon in ${noun}s.`
  );
}

/** An effect in money, or for a day, would be taken as that many units in a period. */
function otherLevel(scenario: Scenario, { evidence }: Found): string | undefined {
  const level = levelOf(scenario);
  if (!level || !evidence?.data || !isOtherLevel(scenario, evidence.data.controlMean))
    return undefined;
  const ratio = evidence.data.controlMean / level.value;
  return (
    `The control stores' average outcome is ${ratio > 1 ? "over twice" : "under half of"} ` +
    `“${level.label}”. Both must count units, not money, for one store in a period of the same length.`
  );
}

/** A percentage fits any level, so a year's sales beside a horizon in weeks would pass unseen. */
function otherPeriod(scenario: Scenario, found: Found): string | undefined {
  const { evidence } = found;
  const { economics, inputs, evidence: source } = scenario;
  const [level, picture] = [typedLevel(scenario), evidence?.picture];
  if (!level || picture?.kind !== "overTime" || economics.kind !== "preset") return undefined;
  const { outcome, outcomeLevel, scale } = PRESETS[economics.preset];
  const header = source.kind === "data" ? source.outcome : undefined;
  // The pilot may have measured something else that moves with it, such as visits.
  const isAlike = measuresMargin(scenario)
    ? !marginTwice(scenario, found)
    : !header || mentions(header, mentions(outcome, "physical") ? "physical" : "sales");
  if (!isAlike || inputs[outcomeLevel!]?.example || listsHorizon(economics)) return undefined;

  const days = daysApart(evidence!) ?? NaN;
  const [mean, horizon] = [evidence!.data!.controlMean, periodsIn(scenario)];
  if (!isOtherLevel(scenario, mean)) {
    const [perYear, inData] = [inputs.periodsPerYear?.value, 365 / days];
    if (Math.abs(Math.log(perYear / inData)) > Math.log(1.25 * LEVEL_FACTOR))
      return `“${level.label}” looks like one period's of the data, which has ${Math.round(inData)} in a year, and not ${perYear}. Check the periods in a year.`;
    if (!(days < 2 && horizon < SHORTEST_HORIZON)) return undefined;
    return `“${level.label}” looks like one day's, so the payback horizon counts as only ${horizon} days. Give both for the same period.`;
  }
  const ratio = level.value / mean;
  const isSound = USUAL_PERIODS.some(
    (usual) =>
      Math.abs(Math.log((days * ratio) / usual)) < 0.3 && horizon * usual <= LONGEST_HORIZON,
  );
  if (isSound || !isPercentScale(scale) || mean <= 0) return undefined;
  return (
    `“${level.label}” is ${Number(ratio.toPrecision(2))} times what a pilot store has in one period of the data. ` +
    "Check that it is for one store, and for the period in which the payback horizon is counted."
  );
}

/** From one period of the data to the next, where they are dated. */
function daysApart({ picture, fade }: Decided["evidence"]): number | undefined {
  if (picture?.kind !== "overTime") return fade?.dates?.days;
  const { periods, dated } = picture;
  return dated ? (periods.at(-1)!.time - periods[0].time) / (periods.length - 1) : undefined;
}

/** A fade is fitted in the data's periods, and is then held as numbers that do not follow the data. */
function otherFade(scenario: Scenario, { evidence }: Found): string | undefined {
  const { halfLife, pilotLength, periodsPerYear } = scenario.inputs;
  const length = halfLife && evidence && pilotLengthOf(evidence, halfLife.value);
  if (!length) return undefined;
  const { fade, data } = evidence;
  const isAsData = Math.abs(pilotLength.value - length) < 0.5;
  // Counts and rates have no level to tell their period by, so only the periods in a year can.
  const days = daysApart(evidence);
  const isSamePeriod =
    (days && periodsPerYear && Math.abs((days * periodsPerYear.value) / 365 - 1) < 0.1) ||
    (!fade?.dates && !isOtherLevel(scenario, data!.controlMean));
  if (isSamePeriod) {
    if (isAsData) return undefined;
    return `“Length of the pilot” is ${pilotLength.value}, but the data makes it ${length}. Put that right, and check the fade.`;
  }
  if (!isAsData && !(fade && halfLife.value === proposedHalfLife(fade))) return undefined;
  const unit = days === 1 ? "days" : days === 7 ? "weeks" : "periods";
  const level = typedLevel(scenario);
  return (
    `The fade was fitted in the data's ${unit}, but ${level ? `“${level.label}”` : "the horizon"} may be for another period. ` +
    "Count the half-life, the pilot and the horizon alike" +
    (days && !periodsPerYear ? ", and give the horizon in years to say what a period is." : ".")
  );
}

/** A profit that is entered as sales would have its costs taken off a second time. */
function marginTwice(scenario: Scenario, { evidence }: Found): string | undefined {
  const outcome = scenario.evidence.kind === "data" ? scenario.evidence.outcome : undefined;
  const level = typedLevel(scenario);
  if (!level || !(level.margin < 1) || !evidence?.data) return undefined;
  // The sales are nearer to the profit than to the sales that would earn that profit.
  if (level.value > evidence.data.controlMean * Math.sqrt(level.margin)) return undefined;
  return (
    `The pilot measured “${outcome}”, and “${level.label}” is about that large. ` +
    "If it is that profit and not sales, set the margin to 100%."
  );
}

/** A linked cell, or a list of past experiments, may hold 6% where 24 units are meant. */
function shareAsUnits(scenario: Scenario, { evidence, prior }: Found): string | undefined {
  const level = levelOf(scenario);
  if (!level) return undefined;
  const sizes = [
    Math.abs(prior.mean) + prior.sd,
    evidence && !evidence.data ? Math.abs(evidence.estimate) + evidence.stdError : Infinity,
  ];
  if (Math.min(...sizes) >= Math.min(1, LEAST_SHARE * level.value)) return undefined;
  return (
    `An effect of under one unit was given, which is tiny beside “${level.label}”. ` +
    "Effects here are in units, not percentages: 6% of 400 is 24."
  );
}

function percentAsNumber(scenario: Scenario, { evidence, prior }: Found): string | undefined {
  const { economics, inputs } = scenario;
  if (!isPercentScale(wordingOf(economics).scale)) return undefined;
  const typed = (key: string): number => (inputs[key]?.example ? 0 : (inputs[key]?.value ?? 0));
  const effects = [
    ...(scenario.prior.kind === "range" ? [typed("priorLow"), typed("priorHigh")] : [prior.mean]),
    ...(evidence && !evidence.data ? [typed("estimate"), typed("stdError")] : []),
    scenario.evidence.kind === "planned" ? typed("pilotNoiseSd") : 0,
  ];
  if (effects.every((effect) => Math.abs(effect) < 1)) return undefined;
  return "An effect of 100% or more was given. In a cell, five percent is 5% and not 5.";
}

function presetDoubts({ economics, inputs }: Scenario, found: Found): string | undefined {
  if (economics.kind !== "preset") return undefined;
  const { inputs: specs, doubts } = PRESETS[economics.preset];
  const { stores } = economics;
  for (let row = 0; doubts && row < (stores ? storeCount(stores) : 1); row++) {
    const valueOf = (key: string): number =>
      Number(stores?.columns[key]?.values[row][0] ?? inputs[key]?.value);
    const values = Object.fromEntries(specs.map(({ key }) => [key, valueOf(key)]));
    const message = doubts(values, { priorMean: found.prior.mean });
    if (message) return stores ? `${storeName(stores, row)}: ${message}` : message;
  }
  return undefined;
}

function todayIsNotBest({ economics }: Scenario, { currentAction }: Found): string | undefined {
  if (economics.kind !== "table" || currentAction instanceof CellError) return undefined;
  const present = economics.sampled?.decision;
  if (present === undefined || isAsGood(economics, present, currentAction)) return undefined;
  return (
    `The decision cell holds ${decisionInWords(economics, present)}, but the model's best choice for today is ` +
    `${decisionInWords(economics, currentAction)}. “Today” here means that best choice, so the gain leaves out what ` +
    "moving there would bring without any rollout."
  );
}

/** Close to the best, or with no effect all but as profitable. */
function isAsGood({ grid, listed }: TableEconomics, present: Label, best: Label): boolean {
  const [effects, ...rows] = grid.values;
  if (!listed) {
    const tried = rows.map(([decision]) => Number(decision));
    return (
      Math.abs(Number(present) - Number(best)) <= (Math.max(...tried) - Math.min(...tried)) / 40
    );
  }
  const profits = rows.map((row) => Number(row[effects.indexOf(0)]));
  const [least, most] = [Math.min(...profits), Math.max(...profits)];
  const row = rows.findIndex(
    ([choice]) => briefLabel(choice as Label).toLowerCase() === briefLabel(present).toLowerCase(),
  );
  return most - profits[row] <= (most - least) / 1000;
}
