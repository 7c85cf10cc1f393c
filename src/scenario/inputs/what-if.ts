import { checkValue } from "./checks";
import { isInOrder } from "./input-spec";
import { inputSpecs, orderings } from "./specs";
import { figureWording, OF_AN_ACTION, type FigureKey } from "../calculation/figures";
import { hasAction } from "../presets";
import type { Scenario } from "../scenario";

/** The values that one input takes down or across a what-if table. */
export interface Axis {
  key: string;
  values: number[];
}

const AFTER_PILOT: FigureKey[] = [
  "expectedGain",
  "decision",
  "action",
  "chanceOfLoss",
  "gainLow",
  "chanceAboveBreakEven",
  "requiredEstimate",
  "breakEven",
  "posteriorMean",
  "rolloutShift",
  "operationalShift",
  "patroRegret",
  "plugInRegret",
  "significanceRegret",
  "improvement",
];
const BEFORE_PILOT: FigureKey[] = ["pilotNetValue", "storesPerArm", "pilotValue", "pilotCost"];
const STEPS_EACH_WAY = 3;

/** What a what-if table can show, the most useful first. */
export function whatIfOutputs(scenario: Scenario): { key: FigureKey; label: string }[] {
  const wording = figureWording(scenario);
  const keys = scenario.evidence.kind === "planned" ? BEFORE_PILOT : AFTER_PILOT;
  const shown = keys.filter((key) => hasAction(scenario.economics) || !OF_AN_ACTION.includes(key));
  return shown.map((key) => ({ key, label: wording[key].label }));
}

/** Up to seven values in round steps around the present one, all of them allowed. */
export function defaultAxis(scenario: Scenario, key: string): Axis {
  const value = (name: string): number => scenario.inputs[name]?.value;
  const present = value(key);
  const spec = inputSpecs(scenario).find((candidate) => candidate.key === key);
  if (!spec || !Number.isFinite(present)) return { key, values: [] };

  const inOrder = (tried: number): boolean =>
    orderings(scenario).every((ordering) =>
      isInOrder(ordering, (name) => (name === key ? tried : value(name))),
    );
  const size = roundStep(naturalStep(scenario, key));
  const stride = key === "stores" || spec.whole ? Math.ceil(size) : size;
  const values = [];
  for (let steps = -STEPS_EACH_WAY; values.length <= 2 * STEPS_EACH_WAY && steps < 10; steps++) {
    const sum = present + steps * stride;
    const tidy = Math.abs(sum) < 1e-9 * stride ? 0 : Number(sum.toPrecision(12));
    const tried = steps === 0 ? present : tidy;
    if (!checkValue(spec, tried) && inOrder(tried)) values.push(tried);
  }
  return { key, values };
}

/** An effect moves by its own uncertainty, and anything else by about a tenth of itself. */
function naturalStep({ inputs }: Scenario, key: string): number {
  const value = (name: string): number => inputs[name]?.value;
  if (key === "estimate" && value("stdError") > 0) return value("stdError") / 2;
  if (key === "priorLow" || key === "priorHigh") {
    return Math.abs(value("priorHigh") - value("priorLow")) / 8 || 1;
  }
  if (key === "rolloutCost") return value(key) / 4 || 1000;
  if (key === "serviceLevel") return (1 - value(key)) / 3;
  if (key === "testPrice") return Math.abs(value(key) - value("price")) / 4 || 1;
  if (key === "discountRate") return 0.02;
  return Math.abs(value(key) || value("price") || 10) / 10;
}

/** The largest of 1, 2 and 5 times a power of ten that is not above `size`. */
function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([5, 2].find((multiple) => multiple * power <= size) ?? 1);
}
