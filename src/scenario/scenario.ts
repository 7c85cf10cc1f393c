import type { Area } from "../cells/area";
import type { Currency } from "../cells/currency";
import type { DataRange } from "../cells/data-range";
import type { Diagnostic } from "../core/diagnostic";
import type { PresetId } from "./presets";
import type { Call } from "../pilot-data/designs/call";

/** One decision in business terms, with every value at hand: what the pane shows and sheets hold. */
export interface Scenario {
  economics: Economics;
  prior: PriorSource;
  evidence: Evidence;
  /** Every single number, under the key of its `InputSpec`. A percentage is a true one, never a log. */
  inputs: Record<string, Input>;
  currency?: Currency;
  /** What was found while the scenario was put together. A sheet repeats the warnings. */
  diagnostics?: Diagnostic[];
}

export interface Input {
  value: number;
  /** The cell that the value came from. A sheet refers to it instead of copying the value. */
  link?: Area;
  /** That cell holds the effect as a log, and `value` is the percentage that it comes to. */
  inLogs?: true;
  /** The value is an example's, and the user has not said that it is theirs too. */
  example?: true;
}

export type { PresetId };

export type Economics =
  | { kind: "preset"; preset: PresetId; stores?: StoreList }
  /**
   * A payoff table, laid out as `PAYOFF_TABLE` takes it. `scale` is one of `ESTIMATE`'s. Only a
   * table sampled from the user's cells has `presentDecision`: what their decision cell holds.
   */
  | { kind: "table"; grid: DataRange; scale: string; presentDecision?: number };

/** Unlike stores, one to a row, without headers. An input that has no column is the same in all. */
export interface StoreList {
  names?: DataRange;
  /** By the key of a preset's input. */
  columns: Record<string, DataRange>;
}

export type PriorSource =
  /** From the inputs `priorLow` and `priorHigh`, which the user is 90% sure hold the effect. */
  | { kind: "range" }
  /** On a log scale the estimates are percentages, unless `inLogs` says otherwise. */
  | { kind: "history"; estimates: DataRange; stdErrors: DataRange; inLogs?: true };

export type Evidence =
  /** From the inputs `estimate`, `stdError` and, if given, `df`. */
  | { kind: "typed" }
  | { kind: "data"; call: Call }
  /** No pilot yet: sized from the inputs `pilotNoiseSd` and `pilotCostPerStore`. */
  | { kind: "planned" };
