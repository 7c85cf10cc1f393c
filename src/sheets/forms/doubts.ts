import type { Analysis } from "../../scenario/analysis/results";
import { inputSpecs } from "../../scenario/inputs/specs";
import type { Scenario } from "../../scenario/scenario";

/** What the pane warned of. A sheet goes on to readers who never see the pane. */
export function doubtsWhenMade(scenario: Scenario, analysis: Analysis): string[] {
  const specs = inputSpecs(scenario).filter(({ key }) => scenario.inputs[key]);
  const borrowed = specs.filter(({ key }) => scenario.inputs[key].example);
  const which =
    borrowed.length === specs.length &&
    scenario.economics.kind === "preset" &&
    !scenario.economics.stores
      ? "every input"
      : borrowed.map(({ label }) => label.toLowerCase()).join(", ");
  const doubts = [
    ...(borrowed.length > 0 ? [`Made-up figures from PATRO's example: ${which}.`] : []),
    ...(scenario.doubts ?? []),
    ...analysis.doubts,
  ];
  return doubts.length > 0 ? ["Noted when this sheet was made.", ...doubts] : [];
}
