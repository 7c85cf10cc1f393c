import { request, warning } from "../../core/diagnostic";
import { labelKey } from "../../pilot-data/labels";
import type { Evidence, GroupedEvidence } from "../../scenario/scenario";
import { pilotCautions } from "../columns/pilot-cautions";
import { labelsOf } from "../columns/profile";
import { MOST_GROUPS } from "../columns/roles";
import type { Column } from "../columns/table";
import type { Draft, Label, PilotChoice } from "../state/state";
import { NO_RANGE, type ChosenTable, type Composer } from "./composer";

export function composeEvidence({ evidence, pilot }: Draft, composer: Composer): Evidence {
  if (evidence !== "data") return { kind: evidence };
  const placeholder: Evidence = { kind: "arms", treated: NO_RANGE, control: NO_RANGE };
  return composer.part<Evidence>("evidence", placeholder, () => {
    if (!pilot) throw request("select-pilot", "Select the pilot's data in the sheet.");
    const chosen = composer.table("evidence", pilot, "the pilot's data");
    for (const message of pilotCautions(chosen.table, pilot)) {
      composer.report("evidence", warning("doubtful-columns", message));
    }
    return pilot.layout === "arms" ? sideBySide(chosen) : grouped(chosen, pilot);
  });
}

/** Those of `labels` that the column still holds, as it now spells them. */
function labelsPresent(column: Column, labels: Label[]): Label[] {
  const wanted = new Set(labels.map(labelKey));
  return labelsOf(column).filter((label) => wanted.has(labelKey(label)));
}

function sideBySide({ required }: ChosenTable): Evidence {
  return {
    kind: "arms",
    treated: required("treated", "Choose the outcomes of the stores that got the change.").range,
    control: required("control", "Choose the outcomes of the control stores.").range,
  };
}

function grouped(chosen: ChosenTable, pilot: PilotChoice): GroupedEvidence {
  const outcome = chosen.required("outcome", "Choose the column that holds the outcome.");
  const group = chosen.required("group", "Choose the column that says who got the change.");
  if (group.labels.size < 2 || group.labels.size > MOST_GROUPS) {
    const count = group.labels.size < 2 ? "fewer than two" : String(group.labels.size);
    throw request(
      "not-a-group",
      `“${group.name}” holds ${count} different values. Choose the column that says who got the change.`,
    );
  }
  const controlLabels = labelsPresent(group, pilot.control);
  const treatedLabels = labelsPresent(group, pilot.treated);
  if (controlLabels.length === 0)
    throw request("choose-control", "Say which group is the control.");
  if (treatedLabels.length === 0)
    throw request("choose-treated", "Say which group got the change.");
  return {
    kind: "grouped",
    outcomes: outcome.range,
    groups: group.range,
    treatedLabels,
    controlLabels,
    unitIds: chosen.optional("store")?.range,
    before: earlierPeriod(chosen, pilot),
  };
}

function earlierPeriod(chosen: ChosenTable, pilot: PilotChoice): GroupedEvidence["before"] {
  const period = chosen.optional("period");
  if (!period) {
    const before = chosen.optional("before");
    return before && { kind: "outcomes", outcomes: before.range };
  }
  chosen.required("store", "Choose the store column: it pairs each store's two periods.");
  const marked = labelsPresent(period, pilot.earlier);
  if (marked.length === 0) {
    throw request(
      "choose-earlier",
      `Say which rows of “${period.name}” date from before the pilot.`,
    );
  }
  if (marked.length === period.labels.size) {
    throw request(
      "all-earlier",
      "Every period is marked as before the pilot. Leave the pilot's own unmarked.",
    );
  }
  // The sheet's formula matches a period by its text, so it needs each spelling that occurs.
  const keys = new Set<string | undefined>(marked.map(labelKey));
  const cells = period.range.values.flat().filter((_, row) => keys.has(period.keys[row]));
  return { kind: "periods", periods: period.range, earlier: [...new Set(cells)] };
}
