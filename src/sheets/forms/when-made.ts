import { isWarning, note, warning, type Diagnostic } from "../../core/diagnostic";
import { allowingForFade } from "../../scenario/analysis/fade";
import { measureDoubts } from "../../scenario/analysis/measure-doubts";
import { evidenceOf, type Analysis } from "../../scenario/analysis/results";
import { addressOf } from "../../cells/area";
import { slipsIn } from "../../scenario/analysis/slips";
import { measuredColumns } from "../../scenario/inputs/ranges";
import type { DataRange } from "../../cells/data-range";
import { inputSpecs } from "../../scenario/inputs/specs";
import type { Scenario } from "../../scenario/scenario";

/** What the pane knew. A sheet goes on to readers who never see the pane. */
export function whenMade(scenario: Scenario, analysis: Analysis): Diagnostic[] {
  const found = [
    ...exampleFigures(scenario),
    ...allowingForFade(scenario, scenario.diagnostics ?? []),
    ...measureDoubts(scenario, evidenceOf(analysis)?.scorecard),
    ...(evidenceOf(analysis)?.segments?.diagnostics ?? []),
    ...((analysis.kind === "decided" && analysis.choice?.diagnostics) || []),
    ...slipsIn(scenario, analysis),
  ];
  const dated = found.some(isWarning);
  const lead = dated ? [warning("when-made", "Noted when this sheet was made.")] : [];
  return [...sources(scenario, analysis), ...lead, ...found];
}

function exampleFigures(scenario: Scenario): Diagnostic[] {
  const { inputs, economics } = scenario;
  const specs = inputSpecs(scenario).filter(({ key }) => inputs[key]);
  const borrowed = specs.filter(({ key }) => inputs[key].example);
  if (borrowed.length === 0) return [];
  const all = borrowed.length === specs.length && economics.kind === "preset" && !economics.stores;
  const which = all ? "every input" : borrowed.map(({ label }) => label.toLowerCase()).join(", ");
  return [warning("example-figures", `Made-up figures from PATRO's example: ${which}.`)];
}

/** Which of the user's cells a sheet rests on, for a reader who has only the printed page. */
function sources(scenario: Scenario, analysis: Analysis): Diagnostic[] {
  const { pilot, history, stores } = measuredColumns(scenario);
  const data = evidenceOf(analysis)?.data;
  const tables: [string, DataRange[]][] = [
    [`${data?.treatedCount} stores with the change and ${data?.controlCount} without`, pilot],
    ["past experiments", history],
    [`a list of ${stores[0]?.values.length} stores`, stores],
  ];
  const found = tables.flatMap(([what, ranges]) => {
    const places = ranges.flatMap(({ area, header }) =>
      area ? `${header ? `“${header}” in ` : ""}${addressOf(area)}` : [],
    );
    return places.length > 0 ? `${what}, from ${places.join(" and ")}` : [];
  });
  const message = `When this sheet was made it read ${found.join("; ")}.`;
  return found.length > 0 ? [note("sources", message)] : [];
}
