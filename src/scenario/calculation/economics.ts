import { data, ingredients, input, isStep, patro, step } from "../../formula/expression";
import type { Expression, Step } from "../../formula/expression";
import { storeColumnSpecs } from "../inputs/specs";
import { PRESETS } from "../presets";
import { keepingBlanks } from "../inputs/ranges";
import type { Economics } from "../scenario";

export interface ModelSteps {
  model: Step;
  /** The arguments of a preset's function, up to `units`. */
  parameters: Expression[];
  /** The labelled steps from business inputs to those parameters, and the cross-checks. */
  derived: Step[];
  /** For a store list: a column with each store's own model. */
  members?: Step;
}

export function modelSteps(economics: Economics): ModelSteps {
  const rollout = [input("stores"), input("rolloutCost"), input("periods")];
  const modelStep = (value: Expression): Step =>
    step("Model, as PATRO's functions take it", "text", value);

  if (economics.kind === "table") {
    const grid = keepingBlanks(data("Payoff table", economics.grid));
    return {
      model: modelStep(patro("PAYOFF_TABLE", grid, ...rollout)),
      parameters: [],
      derived: [],
    };
  }

  const preset = PRESETS[economics.preset];
  const { stores } = economics;
  if (!stores) {
    const { name, parameters } = preset.derive(input);
    return {
      model: modelStep(patro(name, ...parameters, ...rollout)),
      parameters,
      derived: ingredients([...parameters, ...(preset.crossChecks?.(input) ?? [])]).filter(isStep),
    };
  }

  const specs = storeColumnSpecs(economics);
  const value = (key: string): Expression => {
    const label = specs.find((spec) => spec.key === key)?.label ?? key;
    return stores.columns[key] ? data(label, stores.columns[key]) : input(key);
  };
  const { name, parameters } = preset.derive(value);
  const ownCosts = "rolloutCost" in stores.columns;
  const each = patro(name, ...parameters, 1, ownCosts ? value("rolloutCost") : 0, value("periods"));
  const members = step("Store's model", "text", each);
  return {
    model: modelStep(patro("CHAIN", members, ownCosts ? undefined : input("rolloutCost"))),
    parameters,
    derived: [],
    members,
  };
}
