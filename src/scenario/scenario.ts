import type { Area } from "../cells/area";
import type { Currency } from "../cells/currency";
import type { DataRange } from "../cells/data-range";
import type { Diagnostic } from "../core/diagnostic";
import type { ScaleName } from "../core/evidence/scales";
import type { SalesHistory } from "../pilot-data/designs/over-time/sales-history";
import type { FigureKind } from "../pilot-data/table/figure-kind";
import type { SourceTable } from "./inputs/source-table";
import type { OtherMeasure } from "./measure";
import type { PresetId } from "./presets/ids";
import type { Call } from "../pilot-data/designs/call";
import type { Label } from "../core/models/model";
import type { Normal } from "../numerics/normal";
import type { Segmentation } from "../pilot-data/stores/segments";

/**
 * One decision in business terms, with every value at hand: what the pane shows and sheets hold.
 * A calculation is of one option, so it takes one of the scenarios that `eachOption` gives.
 */
export interface Scenario {
  economics: Economics;
  prior: PriorSource;
  evidence: Evidence;
  /** Every single number, under the key of its `InputSpec`. A percentage is a true one, never a log. */
  inputs: Record<string, Input>;
  /** The changes to choose among. Without a list there is one, with nothing of its own. */
  options?: Option[];
  horizon?: HorizonTerms;
  currency?: Currency;
  /** The user's tables that it was read from. */
  tables?: SourceTable[];
  /** Which of a workbook's decisions this is. Its sheets say so. The date is such as 2026-03-30. */
  decision?: { name: string; owner?: string; date?: string };
  /** What was found while the scenario was put together. A sheet repeats the warnings. */
  diagnostics?: Diagnostic[];
}

/** One change that could be rolled out. Whatever it does not give is the scenario's. */
export interface Option extends Partial<Pick<Scenario, "evidence" | "economics" | "inputs">> {
  /** Stays the same when the option is renamed. */
  id?: string;
  name: string;
}

/** A whole scenario for each option, in their order. The prior and the horizon are shared. */
export function eachOption({ options = [{ name: "" }], ...shared }: Scenario): Scenario[] {
  return options.map(
    ({ id, name, evidence = shared.evidence, economics = shared.economics, inputs }) => ({
      ...{ ...shared, evidence, economics, options: [{ id, name }] },
      inputs: { ...shared.inputs, ...inputs },
      // What reading the table found of one option, such as a fade, is not true of its rivals.
      diagnostics: shared.diagnostics?.filter(
        ({ facts }) => id === undefined || (facts?.option ?? id) === id,
      ),
    }),
  );
}

/** How to read the horizon, whose numbers are among the inputs. */
export interface HorizonTerms {
  /** It is given by the input `years`, and not by `periods`. */
  inYears?: boolean;
  /** The user has seen that the pilot's lift fades, and takes it to last all the same. */
  lasts?: boolean;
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

export type Economics = PresetEconomics | TableEconomics;

export interface PresetEconomics {
  kind: "preset";
  preset: PresetId;
  stores?: StoreList;
  /** For a Sales lift that was measured on something other than sales. It changes only the words. */
  liftIn?: { name: string; figure: FigureKind };
}

export interface TableEconomics {
  kind: "table";
  /** Laid out as `PAYOFF_TABLE` takes it. */
  grid: DataRange;
  scale: ScaleName;
  /** Only its rows can be chosen, even if they are many numbers. */
  listed?: boolean;
  /** For a table that was sampled from the user's cells. `decision` is what their cell holds. */
  sampled?: { decision?: Label; check?: GainCheck; edited?: boolean };
  /** Its decisions are shown as percentages. */
  inPercent?: boolean;
}

/** What trials on the user's own workbook found. Gains are for one store and period, before any cost. */
export interface GainCheck {
  /** What was believed of the effect then. The check says nothing of any other belief. */
  posterior: Normal;
  /** Of the recommended action. */
  gain: number;
  /** By how much the trials themselves may be out. */
  margin: number;
  /** The best of that action and its neighbours. */
  best: { action: Label; gain: number };
  /** The end of the sampled range, where today's or the recommended action lies on one. */
  edge?: number;
}

/** Unlike stores, one to a row, without headers. An input that has no column is the same in all. */
export interface StoreList {
  names?: DataRange;
  /** By the key of a preset's input. */
  columns: Record<string, DataRange>;
  /** The name of each store's segment, among those of the evidence. */
  segments?: DataRange;
  /** Today's outcome in each pilot store. */
  pilotLevels?: number[];
  /** The user wants one verdict for the whole list. */
  allOrNone?: boolean;
}

export type PriorSource =
  /** From the inputs `priorLow` and `priorHigh`, which the user is 90% sure hold the effect. */
  | { kind: "range" }
  /** On a log scale the estimates are percentages, unless `inLogs` says otherwise. */
  | { kind: "history"; estimates: DataRange; stdErrors: DataRange; inLogs?: true };

export type Evidence =
  /** From the inputs `estimate`, `stdError` and, if given, `df`. */
  | { kind: "typed" }
  | DataEvidence
  /** No pilot yet: sized from a history, or else from the input `pilotNoiseSd`. */
  | { kind: "planned"; from?: Planning };

export interface DataEvidence {
  kind: "data";
  call: Call;
  /** The name of what was measured, and its kind, where the table tells. */
  outcome?: string;
  figure?: FigureKind;
  others?: OtherMeasure[];
  segments?: Segmentation;
  /** The categories of sales whose margins the user may give, and whether they have yet to. */
  byCategory?: Label[];
  marginsWanted?: true;
}

export interface Planning {
  /** Absent while something stands in the way of reading it. */
  history?: SalesHistory;
  /** The user's own choice of pilot, in place of the best. */
  shape?: PilotShape;
}

export interface PilotShape {
  stores: number;
  /** In periods. */
  length: number;
}

export function planningOf({ evidence }: Pick<Scenario, "evidence">): Planning | undefined {
  return evidence.kind === "planned" ? evidence.from : undefined;
}

export function segmentsOf({ evidence }: Pick<Scenario, "evidence">): Segmentation | undefined {
  return evidence.kind === "data" ? evidence.segments : undefined;
}
