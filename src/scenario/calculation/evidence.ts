import type { Cell } from "../../cells/cell";
import type { DataRange } from "../../cells/data-range";
import { data, input, step, type Data, type Expression, type Step } from "../../formula/expression";
import { fieldsOf, type Fields } from "../../formula/fields";
import { isEarlier, keepingBlanks } from "../inputs/ranges";
import { wordingOf } from "../presets";
import type { GroupedEvidence, Scenario } from "../scenario";

export interface EvidenceSteps {
  /** Absent before the pilot is run. */
  estimate?: Expression;
  stdError: Expression;
  df?: Expression;
  /** ESTIMATE's fields, for evidence from data. */
  measured?: Fields;
  /** PILOT_SIZE's fields, and the first of them as a step, before the pilot is run. */
  sizing?: Fields;
  storesPerArm?: Step;
}

/** For a pilot that has been run. */
export function pilotSteps({ evidence, economics, inputs }: Scenario): EvidenceSteps {
  if (evidence.kind !== "arms" && evidence.kind !== "grouped") {
    const df = inputs.df ? input("df") : undefined;
    return { estimate: input("estimate"), stdError: input("stdError"), df };
  }
  // The scale goes by name, not as the model, so that the estimate need not wait for the model.
  const { scale } = wordingOf(economics);
  const measured =
    evidence.kind === "grouped"
      ? byGroup(evidence, scale)
      : fieldsOf(
          "ESTIMATE",
          [cells("Treated", evidence.treated), cells("Control", evidence.control)],
          [scale],
        );
  return {
    estimate: step("Pilot estimate", "effect", measured("estimate"), "From the pilot's data"),
    stdError: step("Standard error", "effect", measured("std_error"), "Of that estimate"),
    df: step("Degrees of freedom", "number", measured("df"), "Allows for a small pilot"),
    measured,
  };
}

/** Labels are carried in cells, where they stay text and can be changed. */
export function labelCells(label: string, labels: Cell[]): Data {
  return data(label, { values: labels.map((cell) => [cell]) });
}

function byGroup(evidence: GroupedEvidence, scale: string): Fields {
  const { outcomes, groups, treatedLabels, controlLabels, unitIds, before } = evidence;
  const stated = (label: string, labels: Cell[]): Expression =>
    labels.length > 0 ? keepingBlanks(labelCells(label, labels)) : undefined;
  const earlier =
    before?.kind === "periods"
      ? isEarlier(data("Period", before.periods), labelCells("Earlier periods", before.earlier))
      : before && cells("Outcome before", before.outcomes);
  return fieldsOf(
    "ESTIMATE_BY_GROUP",
    [cells("Outcome", outcomes), cells("Group", groups)],
    [
      stated("Treated label", treatedLabels),
      stated("Control label", controlLabels),
      unitIds && cells("Store", unitIds),
      earlier,
      scale,
    ],
  );
}

function cells(label: string, range: DataRange): Expression {
  return keepingBlanks(data(label, range));
}
