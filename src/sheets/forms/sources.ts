import type { Analysis } from "../../scenario/analysis/results";
import { addressOf } from "../../cells/area";
import { measuredColumns } from "../../scenario/inputs/ranges";
import type { DataRange } from "../../cells/data-range";
import type { Scenario } from "../../scenario/scenario";

/** Which of the user's cells a sheet rests on, for a reader who has only the printed page. */
export function sourcesWhenMade(scenario: Scenario, analysis: Analysis): string[] {
  const { pilot, history, stores } = measuredColumns(scenario);
  const data = analysis.evidence?.data;
  const sources: [string, DataRange[]][] = [
    [`${data?.treatedCount} stores with the change and ${data?.controlCount} without`, pilot],
    ["past experiments", history],
    [`a list of ${stores[0]?.values.length} stores`, stores],
  ];
  const found = sources.flatMap(([what, ranges]) => {
    const places = ranges.flatMap(({ area, header }) =>
      area ? `${header ? `“${header}” in ` : ""}${addressOf(area)}` : [],
    );
    return places.length > 0 ? `${what}, from ${places.join(" and ")}` : [];
  });
  return found.length > 0 ? [`When this sheet was made it read ${found.join("; ")}.`] : [];
}
