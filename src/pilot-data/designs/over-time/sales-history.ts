import type { DataRange } from "../../../cells/data-range";
import type { LabelValue } from "../../labels";
import type { ComingPeriod } from "../../table/upcoming";

/** The stores' past, from which a pilot is planned. */
export interface SalesHistory {
  /** The same object for as long as the same cells play the same parts. */
  ranges: { outcomes: DataRange; unitIds: DataRange; periods: DataRange; combine?: string };
  /** What the outcomes are, if the table says. */
  measure?: string;
  /** What a period is, such as "week". */
  noun: string;
  dated: boolean;
  /** The pilot's periods, counting from 0. */
  period(place: number): ComingPeriod;
  /** Stores that must not get the change. */
  ruledOut: LabelValue[];
  /** Each store's region or format, by the store's key. */
  regions?: { name: string; of: Map<string, string> };
}
