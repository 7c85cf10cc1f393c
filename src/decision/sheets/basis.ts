import { memoize } from "../../core/memoize";
import { checksum } from "../../numerics/checksum";
import { anchorsInUse } from "../record/anchors";
import type { DecisionRecord } from "../record/record";
import type { Readings } from "../tables/readings";

/** A checksum of all that a decision's sheets are made from. */
export function basisOf(record: DecisionRecord, readings: Readings): number {
  const { name, owner, date, formulas, currency, draft } = record;
  const cells = anchorsInUse(draft).map((anchor) => {
    const reading = readings.get(anchor);
    const { values, margins = [] } = reading ?? {};
    return (
      reading &&
      memoize(reading, "checksum", () =>
        checksum(JSON.stringify([values, margins.map((margin) => margin.values)])),
      )
    );
  });
  return checksum(
    JSON.stringify([name, owner, date, formulas, currency, { ...draft, sheets: undefined }, cells]),
  );
}
