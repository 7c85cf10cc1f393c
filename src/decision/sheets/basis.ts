import { memoize } from "../../core/memoize";
import { checksum } from "../../numerics/checksum";
import { anchorsInUse, tablesInUse } from "../record/anchors";
import type { DecisionRecord, WrittenSheet } from "../record/record";
import type { Readings } from "../tables/readings";

/** Checksums of what a decision's sheets are made from: its tables alone, and everything. */
export function basisOf(record: DecisionRecord, readings: Readings): WrittenSheet["basis"] {
  const { name, owner, date, formulas, currency, draft } = record;
  const cellsAt = (anchor: string): number | undefined => {
    const reading = readings.get(anchor) ?? undefined;
    const parts = [reading, ...(reading?.margins ?? [])].map((part) => part?.values);
    return reading && memoize(reading, "checksum", () => checksum(JSON.stringify(parts)));
  };
  // A business case's layout must not make the other sheets look out of date.
  const said = { ...draft, sheets: undefined, caseBy: undefined };
  const entries = [name, owner, date, formulas, currency, said];
  return {
    tables: checksum(
      tablesInUse(draft)
        .map(({ anchor }) => cellsAt(anchor))
        .join(),
    ),
    all: checksum(JSON.stringify([entries, anchorsInUse(draft).map(cellsAt)])),
  };
}
