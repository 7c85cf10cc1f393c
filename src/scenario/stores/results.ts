import type { Cell } from "../../cells/cell";
import type { Diagnostic } from "../../core/diagnostic";
import type { Label } from "../../core/models/model";
import type { Normal } from "../../numerics/normal";

export interface RankedStore {
  /** Its place in the list, from 0. */
  row: number;
  name: Cell;
  segment?: Cell;
  rollOut: boolean;
  gain: number;
  outlay: number;
  action: Label;
  today: Label;
}

/** The stores to roll out to. The analysis's own gain and risk are then theirs. */
export interface StoreChoice {
  /** The best return on its outlay first. */
  ranked: RankedStore[];
  stores: number;
  outlay: number;
  gainOfAll: number;
  diagnostics: Diagnostic[];
}

export interface SegmentLift {
  name: string;
  pilotStores: number;
  /** Absent where it could not be measured. */
  measured?: { estimate: number; stdError: number };
  /** Once there is a prior. */
  pooled?: Normal;
}

export interface SegmentLifts {
  name: string;
  rows: SegmentLift[];
  /** Plainly: by more than noise, and by enough to matter. */
  differ: boolean;
  diagnostics: Diagnostic[];
}
