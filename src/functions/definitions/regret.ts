import { attempt } from "../../cells/broadcast";
import type { Matrix } from "../../cells/cell";
import { snakeCase } from "../../cells/names";
import { choice, isBlankOrZero, number, optional } from "../../cells/parameter";
import { ANY_NUMBER, PROBABILITY } from "../../core/bounds";
import { Comparison, DEFAULT_ALPHA, type Rule, RULES, ShiftRegret } from "../../core/comparison";
import type { Regret } from "../../core/policy-regret";
import { define, FIELD, type Field } from "../define";
import { adjustmentsOf, SETTING } from "./setting";

const PARTS: Record<keyof Regret, string> = {
  regret: "The expected loss against knowing the true effect: the sum of the next three.",
  type1: "The part from rolling out a change that does not pay.",
  type2: "The part from passing over a change that pays.",
  operational: "The part from rolling out a good change with a plan made for another effect.",
  expectedGain: "The expected gain, as seen before the pilot.",
  rolloutChance: "The chance, before the pilot, of rolling out.",
};

function partFields<Solution>(
  regretOf: (solution: Solution) => Regret,
): Record<string, Field<Solution>> {
  return Object.fromEntries(
    Object.entries(PARTS).map(([key, description]) => [
      key,
      { description, of: (solution: Solution) => regretOf(solution)[key as keyof Regret] },
    ]),
  );
}

const regret = define({
  name: "REGRET",
  description: "What any pair of shifts is expected to lose against knowing the true effect.",
  parameters: {
    ...SETTING,
    rolloutShift: number(
      "Added to the posterior mean before it is held against break-even.",
      ANY_NUMBER,
    ),
    opShift: number("Added to the posterior mean before the action is chosen.", ANY_NUMBER),
    field: FIELD,
  },
  solve: (values) => new ShiftRegret(adjustmentsOf(values), values.rolloutShift, values.opShift),
  fields: partFields((shifts: ShiftRegret) => shifts),
  unnamed: { kind: "field", field: "regret" },
  result: "One number. All but rollout_chance are in money, for all units and periods.",
  examples: [
    {
      formula: "=PATRO.REGRET(PATRO.PRICING(36, 1, 0.5, 1, 0, 10), 0, 1, 0.63, 0.16, -0.16)",
      result: "11.182",
    },
  ],
});

const RULE_HELP: Record<Rule, string> = {
  significance:
    "The habit: roll out when the raw estimate is significant and above break-even, and plan on it.",
  plugIn: "Use the posterior mean for both decisions.",
  rolloutOnly: "Shift the rollout decision alone.",
  opOnly: "Shift the plan alone.",
  patro: "Shift both.",
  bayes: "The best of all possible rules. In a chain, each store has its own plan.",
};

interface Compared {
  comparison: Comparison;
  rule: Rule;
}

const COMPARED: Record<string, Field<Compared>> = {
  ...partFields(({ comparison, rule }: Compared) => comparison.of(rule)),
  improvement: {
    description: "The share of plug-in's regret that the rule saves, as a fraction.",
    of: ({ comparison, rule }) => comparison.improvement(rule),
  },
};

function rulesTable({ comparison }: Compared): Matrix {
  const rows = RULES.map((rule) => [
    snakeCase(rule),
    ...Object.values(COMPARED).map((field) =>
      attempt(() => field.of({ comparison, rule }, 0) as number),
    ),
  ]);
  return [["rule", ...Object.keys(COMPARED).map(snakeCase)], ...rows];
}

const compare = define({
  name: "COMPARE",
  description:
    "What the significance habit, plain plug-in and PATRO are each expected to lose, side by side.",
  parameters: {
    ...SETTING,
    field: FIELD,
    rule: optional(
      choice(
        'With a field, its rule: "significance", "plug_in", "rollout_only", "op_only", "patro" or "bayes". Default "patro".',
        RULES.map((rule) => ({ name: snakeCase(rule), description: RULE_HELP[rule], value: rule })),
      ),
      "patro" as const,
      isBlankOrZero,
    ),
    alpha: optional(
      number("The significance rule's two-sided level. Default 0.05.", PROBABILITY),
      DEFAULT_ALPHA,
      isBlankOrZero,
    ),
  },
  solve: (values): Compared => ({
    comparison: new Comparison(adjustmentsOf(values), values.alpha),
    rule: values.rule,
  }),
  fields: COMPARED,
  unnamed: { kind: "custom", spill: rulesTable },
  result:
    "A table of 7 x 8 cells with headers, the rules down and the fields across; or one field for one rule.",
  examples: [
    {
      formula:
        '=PATRO.COMPARE(PATRO.PRICING(36, 1, 0.5, 1, 0, 10), 0, 1, 0.63, "regret", {"significance", "plug_in", "patro"})',
      result: "35.46, 10.37, 10.36",
    },
  ],
});

export const REGRET_FUNCTIONS = [compare, regret];
