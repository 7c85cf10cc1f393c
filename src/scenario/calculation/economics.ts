import { keepingBlanks } from "../../formula/excel";
import { data, ingredients, input, isStep, patro, step } from "../../formula/expression";
import type { Expression, Step } from "../../formula/expression";
import { extentSteps, type ExtentSteps } from "./extent";
import { horizonSteps, type HorizonFormulas, type HorizonSteps } from "./horizon";
import { storeColumnSpecs } from "../inputs/specs";
import { PRESETS } from "../presets";
import type { Value } from "../presets/preset";
import type { Scenario } from "../scenario";

export interface ModelSteps {
  model: Step;
  /** The arguments of a preset's function, up to `units`. */
  parameters: Expression[];
  /** The rest of them. In a store list, those of each store. */
  extent: ExtentSteps;
  horizon: HorizonSteps;
  /** The labelled steps from business inputs to those parameters, and the cross-checks. */
  derived: Step[];
  /** For a store list: a column with each store's own model. */
  members?: Step;
  /** Today's action, where that is an input and not the best action for an effect of 0. In a list, each store's. */
  today?: Expression;
}

const OPTIONAL = ["storeCost", "runningCost"];

export function givenIn({ economics, inputs }: Scenario): Value {
  const own = economics.kind === "preset" ? PRESETS[economics.preset].inputs : [];
  const optional = [...OPTIONAL, ...own.filter((spec) => spec.optional).map(({ key }) => key)];
  return (key) => (optional.includes(key) && !inputs[key] ? undefined : input(key));
}

export function modelSteps(scenario: Scenario, formulas?: HorizonFormulas): ModelSteps {
  const { economics } = scenario;
  const horizon = horizonSteps(scenario, formulas);
  const given = givenIn(scenario);
  const extent = extentSteps(given, horizon);
  const rollout = [extent.units, extent.rolloutCost, extent.periods];
  // The steps within a plain horizon belong in the workings, so that both kinds derive the same.
  const terms = [horizon.periods, horizon.rate, ...Object.values(horizon.factors)];
  const within = ingredients(terms).filter((part) => !terms.includes(part));
  const stepsIn = (roots: Expression[]): Step[] =>
    ingredients([...roots, horizon.periods, horizon.rate, ...rollout])
      .filter(isStep)
      .filter((part) => !within.includes(part));
  const modelStep = (value: Expression): Step =>
    step("Model, as PATRO's functions take it", "text", value);

  if (economics.kind === "table") {
    const grid = keepingBlanks(data("Payoff table", economics.grid));
    return {
      model: modelStep(
        patro("PAYOFF_TABLE", grid, ...rollout, economics.listed ? "listed" : undefined),
      ),
      parameters: [],
      extent,
      horizon,
      derived: stepsIn([]),
    };
  }

  const preset = PRESETS[economics.preset];
  const { stores } = economics;
  if (!stores) {
    const { name, parameters, options = [], technical } = preset.derive(given);
    const shown = [...(technical ? [] : parameters), ...(preset.crossChecks?.(given) ?? [])];
    return {
      model: modelStep(patro(name, ...parameters, ...rollout, ...options)),
      parameters,
      extent,
      horizon,
      derived: stepsIn(shown).filter(({ quantity }) => quantity !== "text"),
      today: preset.todayInput && input(preset.todayInput),
    };
  }

  const specs = storeColumnSpecs(economics);
  const value = (key: string): Expression => {
    const label = specs.find((spec) => spec.key === key)?.label ?? key;
    return stores.columns[key] ? data(label, stores.columns[key]) : given(key);
  };
  const { name, parameters, options = [] } = preset.derive(value);
  const ownCosts = "rolloutCost" in stores.columns;
  const own = extentSteps(
    (key) => (key === "stores" ? 1 : key === "rolloutCost" && !ownCosts ? 0 : value(key)),
    horizon,
  );
  const each = patro(name, ...parameters, own.units, own.rolloutCost, own.periods, ...options);
  const members = step("Store's model", "text", each);
  return {
    model: modelStep(patro("CHAIN", members, ownCosts ? undefined : input("rolloutCost"))),
    parameters,
    extent: own,
    horizon,
    derived: [],
    members,
    today: preset.todayInput && value(preset.todayInput),
  };
}

/** What is done today. For a store list it is text. */
export function currentActionOf({ model, members, today }: ModelSteps): Expression {
  return (members ? undefined : today) ?? patro("ACTION", model, 0);
}
