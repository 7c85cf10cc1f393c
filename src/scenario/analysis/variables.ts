import {
  data,
  input,
  isStep,
  times,
  type Expression,
  type Quantity,
} from "../../formula/expression";
import type { Calculation } from "../calculation/calculation";
import { checkInputs, checkValue, storeListOf } from "../inputs/checks";
import { EXTENSION } from "../inputs/extension-specs";
import type { InputSpec } from "../inputs/input-spec";
import { inputSpecs, storeColumnSpecs } from "../inputs/specs";
import { wordingOf } from "../presets";
import type { Scenario } from "../scenario";
import type { Decided } from "./results";

/** One thing that the verdict rests on, and that could have been otherwise. */
export interface Variable {
  /** An input's key, or that of what stands in for inputs: a column, or a result of the data. */
  key: string;
  label: string;
  quantity: Quantity;
  value: number;
  /** A modest change: a fifth of the value, or for an effect what is unsure about it. */
  step: number;
  /** What a change is measured against, to say which is nearest. */
  size: number;
  /** The part of the calculation that it is, and that part with another value. */
  part: Expression;
  at(value: number): Expression | undefined;
  /** Whether it could have that value at all, if nothing else stood in the way. */
  isPossible(value: number): boolean;
}

export const MODEST_CHANGE = 0.2;

/** Conventions and the like, of which nobody asks "what if". */
const SETTLED = ["df", "periodsPerYear", "pilotLength", "rolloutLength"];

export function variablesOf(scenario: Scenario, analysis: Decided, steps: Calculation): Variable[] {
  const { inputs } = scenario;
  const { estimate, stdError } = analysis.evidence;
  // The two prices of a test are what its estimate was measured at, and no assumption.
  const settled = inputs.testPrice ? [...SETTLED, "price", "testPrice"] : SETTLED;
  const specs = inputSpecs(scenario).filter(
    ({ key, section }) => inputs[key] && section !== "extension" && !settled.includes(key),
  );
  const columns = storeListOf(scenario)?.columns ?? {};
  const fromData = scenario.evidence.kind === "data";
  return [
    ...specs.map((spec) => typed(scenario, spec, stdError)),
    ...storeColumnSpecs(scenario.economics).flatMap((spec) =>
      columns[spec.key] ? scaled(scenario, spec) : [],
    ),
    ...(scenario.prior.kind === "history" ? [priorCentre(scenario, analysis, steps)] : []),
    ...(fromData ? [effect(scenario, "estimate", steps.estimate, estimate, stdError)] : []),
  ];
}

export function priorCentre(scenario: Scenario, { prior }: Decided, steps: Calculation): Variable {
  return effect(scenario, "priorMean", steps.priorMean, prior.mean, prior.sd);
}

function effect(
  { economics }: Scenario,
  key: string,
  part: Expression,
  value: number,
  step: number,
): Variable {
  const label = isStep(part) ? part.label : key;
  const size = Math.max(Math.abs(value), step);
  // Nothing can fall by more than all of it.
  const least = wordingOf(economics).scale === "relative" ? -1 : -Infinity;
  const isPossible = (tried: number): boolean => tried > least;
  const at = (tried: number): Expression => (isPossible(tried) ? tried : undefined);
  return { key, label, quantity: "effect", value, step, size, part, at, isPossible };
}

function typed(scenario: Scenario, spec: InputSpec, stdError: number): Variable {
  const { inputs } = scenario;
  const { key, label, section } = spec;
  const { value } = inputs[key];
  // A fitted share of 0.3% that lasts is no surer than one of 0, and can as well be 10%.
  const least =
    key === "estimate" ? stdError : key === "lastingShare" ? sizeOfZero(scenario, spec) : 0;
  const size =
    section === "prior"
      ? inputs.priorHigh.value - inputs.priorLow.value
      : Math.max(Math.abs(value), least) || sizeOfZero(scenario, spec);
  // What testing longer would take has no bearing on the verdict, and must not bound its inputs.
  const others = { ...inputs };
  for (const extension of EXTENSION) delete others[extension.key];
  const isAllowed = (tried: number): boolean =>
    checkInputs({ ...scenario, inputs: { ...others, [key]: { value: tried } } }).length === 0;
  return {
    key,
    label,
    quantity: spec.quantity ?? "number",
    value,
    step: key === "estimate" ? stdError : MODEST_CHANGE * size,
    size,
    part: input(key),
    at: (tried) => (isAllowed(tried) ? tried : undefined),
    isPossible: (tried) => !checkValue(spec, tried),
  };
}

/** A cost of 0 has no size of its own, so it takes that of its neighbours. */
function sizeOfZero({ inputs }: Scenario, { key, section, quantity }: InputSpec): number {
  if (quantity === "percent") return 0.1;
  if (section === "economics") return inputs.price?.value ?? 1;
  return key === "rolloutCost" ? 100_000 : 100;
}

/** A column of the store list, as a share of what it holds. */
function scaled(scenario: Scenario, spec: InputSpec): Variable {
  const range = storeListOf(scenario)!.columns[spec.key];
  const part = data(spec.label, range);
  const isAllowed = (share: number): boolean =>
    range.values.every(([cell]) => !checkValue(spec, share * (cell as number)));
  return {
    key: spec.key,
    label: `${spec.label}, as a share of the list's`,
    quantity: "percent",
    value: 1,
    step: MODEST_CHANGE,
    size: 1,
    part,
    at: (share) => (isAllowed(share) ? times(part, share) : undefined),
    isPossible: (share) =>
      range.values.some(([cell]) => cell !== 0 && !checkValue(spec, share * (cell as number))),
  };
}
