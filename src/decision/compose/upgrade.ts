import { warning, type Diagnostic } from "../../core/diagnostic";
import { planningOf, type Scenario } from "../../scenario/scenario";
import { fewPilotStores } from "../../scenario/stores/allowance";
import { listToChooseFrom } from "../../scenario/stores/choice-steps";

export const SINCE_UPGRADE = "since-upgrade";

/** Where the same entries mean something else than they did in release 1.1.0. */
export function sinceUpgrade(scenario: Scenario): Diagnostic[] {
  const { evidence, inputs } = scenario;
  const isFew = planningOf(scenario) || (evidence.kind === "data" && fewPilotStores(evidence.call));
  const changes = [
    listToChooseFrom(scenario) &&
      "It was for all the listed stores or none, and is now for those that pay. The Why tab can switch back.",
    isFew &&
      !inputs.storeSpread &&
      "It now allows for the effect differing between stores, so a pilot in few stores counts for less. A spread of 0 in step 2 takes that away.",
  ].filter(Boolean);
  if (changes.length === 0) return [];
  const lead = "This decision was saved by an earlier release, and its answer may have changed.";
  return [warning(SINCE_UPGRADE, [lead, ...changes].join(" "))];
}
