import type { Rule, RuleResult } from "../../scenario/analysis/results";
import { hasAction } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";

/** Those of a form's rules and fields that are worth a place. With no shifts, all but one rule are PATRO. */
export function compared<Each extends Rule, Field extends keyof RuleResult>(
  { economics }: Scenario,
  rules: readonly Each[],
  fields: readonly Field[],
): { rules: Each[]; fields: Field[] } {
  const all = hasAction(economics);
  return {
    rules: rules.filter((rule) => all || rule === "significance" || rule === "patro"),
    fields: fields.filter((field) => all || (field !== "operational" && field !== "improvement")),
  };
}
