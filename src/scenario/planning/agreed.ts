import { checksum } from "../../numerics/checksum";
import { warning, type Diagnostic } from "../../core/diagnostic";
import type { Quantity } from "../../formula/expression";
import { inputSpecs } from "../inputs/specs";
import type { Scenario } from "../scenario";

/** The prior and the economics as they stood when a plan was agreed. */
export interface Assumptions {
  /** By the key of an input. */
  inputs: Record<string, number>;
  /** A checksum of each range of cells that was in use, by what a message calls it. */
  ranges: Record<string, number>;
}

export function assumptionsOf(scenario: Scenario): Assumptions {
  const { prior, economics, inputs } = scenario;
  const ranges = Object.entries({
    "the past experiments": prior.kind === "history" && [prior.estimates, prior.stdErrors],
    "the table of profits": economics.kind === "table" && [economics.grid],
    "the store list":
      economics.kind === "preset" && economics.stores && Object.values(economics.stores.columns),
  });
  const specs = inputSpecs(scenario).filter(
    ({ key, section }) => inputs[key] && ["prior", "economics", "rollout"].includes(section),
  );
  return {
    inputs: Object.fromEntries(specs.map(({ key }) => [key, inputs[key].value])),
    ranges: Object.fromEntries(
      ranges.flatMap(([name, used]) =>
        used ? [[name, checksum(JSON.stringify(used.map(({ values }) => values)))]] : [],
      ),
    ),
  };
}

/** The keys of the inputs that no longer hold the figure that was agreed. */
export function changedInputs(agreed: Assumptions, scenario: Scenario): string[] {
  const { inputs } = assumptionsOf(scenario);
  return Object.keys({ ...inputs, ...agreed.inputs }).filter(
    (key) => inputs[key] !== agreed.inputs[key],
  );
}

/** A rule that was fixed in advance is worth something only while nobody moves it. */
export function changesSince(
  agreed: Assumptions,
  scenario: Scenario,
  show: (value: number, quantity?: Quantity) => string,
): Diagnostic[] {
  const now = assumptionsOf(scenario);
  const inputs = inputSpecs(scenario).flatMap(({ key, label, quantity }) => {
    const [was, is] = [agreed, now].map((each) => each.inputs[key] as number | undefined);
    if (was === is) return [];
    const [before, after] = [was, is].map((value) =>
      value === undefined ? "empty" : show(value, quantity),
    );
    return `${label.toLowerCase()} (${before === after ? "slightly" : `was ${before}, is ${after}`})`;
  });
  const ranges = Object.keys({ ...agreed.ranges, ...now.ranges }).filter(
    (name) => agreed.ranges[name] !== now.ranges[name],
  );
  const changed = [...inputs, ...ranges];
  if (changed.length === 0) return [];
  const message = `Changed since the pilot was planned: ${changed.join("; ")}. The verdict no longer follows the plan's rule.`;
  return [warning("changed-since-plan", message, { changed })];
}
