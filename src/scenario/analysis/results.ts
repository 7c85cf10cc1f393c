import type { Cell } from "../../cells/cell";
import type { Diagnostic } from "../../core/diagnostic";
import type { Label } from "../../core/models/model";
import type { Regret } from "../../core/policy-regret";
import type { Part } from "../../functions/evaluator";
import type { Quantity } from "../../formula/expression";
import type { FigureKey } from "../calculation/figures";
import type { Lengthening } from "../calculation/waiting";
import type { OtherMeasure } from "../measure";
import type { Measurement } from "../planning/measure";
import type { PilotOptions } from "../planning/options";
import type { Option, Scenario } from "../scenario";
import type { Picture } from "../../pilot-data/picture";
import type { SegmentLifts, StoreChoice } from "../stores/results";

/** The whole analysis if there is one, and otherwise as much as each topic can say alone. */
export interface Answer {
  analysis?: Analysis;
  evidence?: EvidenceSummary;
  prior?: PriorSummary;
  economics?: EconomicsSummary;
  /** What the pilot measured for each option, where it tried several. */
  estimates?: { name: string; evidence?: EvidenceSummary }[];
  /** Of the history from which a pilot is planned. */
  measurement?: Measurement;
  /** All that the user should know. Without an analysis, at least one stands in its way. */
  diagnostics: Diagnostic[];
}

export interface EconomicsSummary {
  /** The model's parameters and the figures that the inputs imply. Empty for a list or a table. */
  derived: { label: string; quantity: Quantity; value: number; note?: string }[];
  /** Today's best action as the inputs imply it. Text for a store list. */
  currentAction: Part<Label>;
  /** The cells that the model fills: one for a preset, a block for a table or a store list. */
  modelSize: { rows: number; columns: number };
}

/** After a pilot, or before one: planned from a history, or sized from a typed spread. */
export type Analysis = Decided | Planned | Sized;

interface Analysed<Own> extends EconomicsSummary {
  prior: PriorSummary;
  /** The standard error behind what follows: the pilot's effective one, or that of the planned pilot. */
  stdError: number;
  /** From the very formulas that a sheet holds. Before a pilot, the verdict's are on the prior alone. */
  figures: Record<FigureKey, Cell> & Record<Optional, Part<number>> & Own;
  /** Averages over all that the pilot might have shown. */
  comparison: Part<Record<Rule, RuleResult>>;
  /** CHECK's and DECIDE's. */
  diagnostics: Diagnostic[];
}

type Optional =
  | "expectedGain"
  | "chanceAboveBreakEven"
  | "breakEven"
  | "rolloutEffect"
  | "planningEffect"
  | "requiredEstimate";

/** Without these there is no answer. */
export const NEEDED = {
  decided: ["expectedGain", "posteriorMean", "posteriorSd"],
  sized: ["storesPerArm", "pilotValue", "pilotCost", "pilotNetValue"],
} as const;
type Needed<Kind extends keyof typeof NEEDED> = Record<(typeof NEEDED)[Kind][number], number>;

export interface Decided extends Analysed<
  Needed<"decided"> & { decision: string; action: Part<Label> }
> {
  kind: "decided";
  rollOut: boolean;
  /** Where each store of a list is judged alone. The verdict, gain and risk are then of those chosen. */
  choice?: StoreChoice;
  evidence: EvidenceSummary;
  /** Where testing longer is priced, and the pilot's data tells how much it would help. */
  lengthening?: Lengthening<number>;
  /** In the economics' periods, where the data tells it. */
  pilotLength?: number;
  /** For a sampled model: whether trials on the workbook bear the gain out. */
  gainReport?: Diagnostic;
  /** Where stock is ordered: what whole orders add to the expected gain, which is of exact ones. */
  gainFromRounding?: number;
  /** Where the pilot tried several changes. All else is about the one that gains most. */
  options?: OptionTable;
}

export interface OptionTable {
  rows: OptionRow[];
  /** The place of the row with the highest expected gain, even if that is a loss. */
  leader: number;
}

/** One option, judged alone. */
export interface OptionRow {
  option: Option;
  scenario: Scenario;
  analysis: Decided;
  chanceBest?: number;
}

export interface Planned extends Analysed<{ decision: Part<string> }> {
  kind: "planned";
  pilots: PilotOptions;
}

/** Where no pilot pays, `storesPerArm` is 0 and the rest describes the smallest, of 2 an arm. */
export interface Sized extends Analysed<Needed<"sized"> & { decision: Part<string> }> {
  kind: "sized";
}

/** The analysis if it is of that kind. */
export function ofKind<Kind extends Analysis["kind"]>(
  kind: Kind,
  analysis: Analysis | undefined,
): Extract<Analysis, { kind: Kind }> | undefined {
  return analysis?.kind === kind ? (analysis as Extract<Analysis, { kind: Kind }>) : undefined;
}

/** What is believed of the effect now. */
export function beliefOf({ kind, figures, prior }: Analysis): { mean: number; sd: number } {
  return kind === "decided" ? { mean: figures.posteriorMean, sd: figures.posteriorSd } : prior;
}

/** What the pilot showed, once it has been run. */
export function evidenceOf(analysis: Analysis): EvidenceSummary | undefined {
  return ofKind("decided", analysis)?.evidence;
}

export interface PriorSummary {
  mean: number;
  sd: number;
  /** The central 90% range. */
  low: number;
  high: number;
  /** Only from history. */
  experiments?: number;
  diagnostics: Diagnostic[];
}

/** The fade that was fitted to the pilot's data, in the data's periods. */
export interface Fade {
  halfLife: number;
  lastingShare: number;
  /** For counts by date: how many dates there are, and how many days apart. */
  dates?: { count: number; days?: number };
}

export interface EvidenceSummary {
  estimate: number;
  stdError: number;
  df?: number;
  /** Only from data. */
  data?: {
    treatedCount: number;
    controlCount: number;
    treatedMean: number;
    controlMean: number;
    /** For stores over time: how many periods the estimate is the average of. */
    periods?: number;
    /** Treated less control, where the effect itself is a share. */
    inUnits?: Record<"estimate" | "stdError", Part<number>>;
  };
  segments?: SegmentLifts;
  fade?: Fade;
  /** What the estimate rests on, to be drawn. */
  picture?: Picture;
  /** Where the pilot has several measures or categories. The verdict rests on the first. */
  scorecard?: Score[];
  diagnostics: Diagnostic[];
}

export interface Score extends Omit<OtherMeasure, "call"> {
  lift: Part<Lift>;
}

/** True percentages, with a 95% interval. */
export interface Lift {
  estimate: number;
  lower: number;
  upper: number;
  /** A store's figure without the change. */
  level?: number;
}

export const RULE_NAMES = {
  significance: "Significance test",
  plug_in: "Plug-in",
  rollout_only: "Rollout shift only",
  op_only: "Operational shift only",
  patro: "PATRO",
  bayes: "Best possible",
};

export type Rule = keyof typeof RULE_NAMES;

/** `improvement` is the share of plug-in's regret that the rule saves. */
export type RuleResult = Record<keyof Regret | "improvement", Part<number>>;

/** The series of the five charts. One that does not apply, or has no answer, is absent. */
export interface ChartData {
  /** Densities. Mark break-even and the adjusted effects from the verdict. */
  posterior?: { effect: number; posterior: number; prior: number }[];
  regret?: { rule: Rule; type1: number; type2: number; operational: number }[];
  /** Under the chosen plan (the prior mean's, before a pilot), and had the effect been known. */
  payoff?: { effect: number; planned: number; foreseen: number }[];
  bySize?: {
    /** Stores an arm, or for a typed estimate multiples of this pilot's size. */
    axis: "storesPerArm" | "multiple";
    current: number;
    points: { size: number; rollout: number; operational: number; improvement?: number }[];
  };
  /** Only before a pilot, since it needs the pilot's cost. */
  netValue?: { storesPerArm: number; value: number; netValue: number }[];
}
