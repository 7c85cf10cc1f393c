import { input, step, times, type Expression } from "../../formula/expression";
import { gainPerPeriod, type Cases, type Rollout } from "../../scenario/analysis/rollout";
import { lengthSpecs, PERIODS_PER_YEAR, weightSpecs } from "../../scenario/inputs/horizon-specs";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import {
  ROLLOUT_COST,
  RUNNING_COST,
  STORE_COST,
  STORES,
} from "../../scenario/inputs/rollout-specs";
import { PRESETS } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { inputRows } from "../forms/input-checks";
import type { InputRow } from "../layout/rows";

export const CASE_NAMES = { expected: "expected", low: "bad case", high: "good case" };
export type Case = keyof typeof CASE_NAMES;

export const START: InputSpec = {
  key: "start",
  section: "rollout",
  label: "The rollout starts on",
  unit: "date",
  help: "It sets the dates, and none of the money.",
  minimum: 1,
};

/** What the sheet holds where the decision has no such input, so that a reader can try one. */
const NEUTRAL: Record<string, number> = { discountRate: 0, rolloutLength: 1 };

/** The costs and the horizon. An input that holds the scenario's own figure keeps its link. */
export function termRows(scenario: Scenario, rollout: Rollout): InputRow[] {
  const { inputs } = scenario;
  const costs = [STORES, ROLLOUT_COST, STORE_COST, RUNNING_COST].map((spec) => {
    const value = rollout[spec.key as keyof Rollout] as number;
    return { spec, ...(inputs[spec.key]?.value === value ? inputs[spec.key] : { value }) };
  });
  const specs = [
    ...lengthSpecs(scenario, false),
    PERIODS_PER_YEAR,
    ...weightSpecs(scenario, false),
  ];
  const terms = specs
    .filter(({ key }, place) => specs.findIndex((spec) => spec.key === key) === place)
    .filter(({ key }) => inputs[key] || key in NEUTRAL)
    .map((spec) => ({ spec, ...(inputs[spec.key] ?? { value: NEUTRAL[spec.key] }) }));
  return [...costs, ...terms];
}

/**
 * What one store gains in one period, in each case. Where that is the lift times other inputs, the
 * sheet shows them all. Otherwise it holds what the model found.
 */
export function gainRows(
  scenario: Scenario,
  rollout: Rollout,
): { rows: InputRow[]; gains: Cases<Expression> } {
  const { economics, inputs } = scenario;
  const preset = economics.kind === "preset" && !economics.stores && PRESETS[economics.preset];
  const isProduct = preset && preset.derive(input).name === "SALES_LIFT";
  const factors = isProduct
    ? inputRows(scenario).filter(({ spec }) => spec.section === "economics")
    : [];
  const unit = factors.reduce((product, { spec }) => product * inputs[spec.key].value, 1);
  const cases = (Object.keys(CASE_NAMES) as Case[]).filter(
    (key) => rollout.gains[key] !== undefined,
  );
  const rows = cases.map((key): InputRow => {
    const own = isProduct
      ? ({
          label: `Lift: ${CASE_NAMES[key]}`,
          quantity: "percent",
          unit: "from the verdict",
        } as const)
      : ({
          label: `A store's gain: ${CASE_NAMES[key]}`,
          quantity: "amount",
          unit: "money per period, from the verdict",
        } as const);
    const spec = {
      key: `${key}${isProduct ? "Lift" : "StoreGain"}`,
      section: "economics",
      help: "",
      ...own,
    } as const;
    return { spec, value: gainPerPeriod(scenario, rollout, rollout.gains[key]!) / unit };
  });
  const gains = cases.map((key, place) => {
    const parts = [...factors, rows[place]].map(({ spec }) => input(spec.key));
    const label = `A store's gain in a period: ${CASE_NAMES[key]}`;
    return [key, isProduct ? step(label, "amount", times(...parts)) : parts[0]];
  });
  return { rows: [...factors, ...rows], gains: Object.fromEntries(gains) as Cases<Expression> };
}
