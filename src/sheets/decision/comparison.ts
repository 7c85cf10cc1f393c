import { RULE_NAMES, type Rule, type RuleResult } from "../../scenario/analysis/results";
import { SMALL_IMPROVEMENT, WORTH_SENTENCES } from "../../scenario/analysis/explain";
import { step, type Quantity } from "../../formula/expression";
import { excel, sentence } from "../../formula/excel";
import { hasAction } from "../../scenario/presets";
import { SERIES_COLOURS, STYLES } from "../layout/styles";
import { addHeader } from "../layout/table";
import type { Chart, Place } from "../plan";
import type { Page } from "./page";

const COLUMNS: Record<keyof RuleResult, { label: string; quantity: Quantity }> = {
  regret: { label: "Expected loss", quantity: "money" },
  type1: { label: "Bad rollouts", quantity: "money" },
  type2: { label: "Missed gains", quantity: "money" },
  operational: { label: "Wrong plans", quantity: "money" },
  expectedGain: { label: "Expected gain", quantity: "money" },
  rolloutChance: { label: "Chance of a rollout", quantity: "chance" },
  improvement: { label: "Share of plug-in's loss saved", quantity: "share" },
};

const RULES_IN_WORDS =
  "A significance test rolls out on a result that is above break-even and differs from zero at the 5% level, and plans for the raw estimate.";

const NAMED: Partial<Record<Rule, string>> = {
  significance: "significanceRegret",
  plug_in: "plugInRegret",
  patro: "patroRegret",
};

/** The rules side by side. It gives the chart of them, still to be placed. */
export function addComparison({ sheet, scenario, gate, form }: Page): Omit<Chart, "at"> {
  const { rules, fields, values } = form.comparison;
  sheet.heading("What each way of deciding loses, against knowing the true effect");
  addHeader(sheet, [
    "Averaged over all that a pilot could show",
    ...fields.map((field) => COLUMNS[field].label),
  ]);

  const top = sheet.row;
  const names = sheet.at(0, 1, rules.length);
  const column = (field: keyof RuleResult): Place => ({
    ...names,
    column: 1 + fields.indexOf(field),
  });
  const cell = (rule: string, field: keyof RuleResult): Place => ({
    ...column(field),
    row: top + rules.findIndex((each) => each === rule),
    rows: 1,
  });
  sheet.fill(names, () => rules.map((rule) => [RULE_NAMES[rule]]));
  if (Array.isArray(values)) {
    const guarded = values.map((row) => row.map((value) => gate.guard(value)));
    sheet.used.push(...guarded.flat());
    sheet.fill(sheet.at(1, fields.length, rules.length), () =>
      guarded.map((row) => row.map((value) => sheet.contentOf(value))),
    );
  } else sheet.show(sheet.at(1), gate.guard(values));
  for (const field of fields)
    sheet.format(column(field), sheet.valueStyle(COLUMNS[field].quantity));
  sheet.format(
    { ...cell("patro", "regret"), column: 0, columns: 1 + fields.length },
    { bold: true },
  );
  for (const rule of rules) if (NAMED[rule]) sheet.name(NAMED[rule], cell(rule, "regret"));
  sheet.row += rules.length;

  if (hasAction(scenario.economics)) {
    const saved = step("Improvement", "share", undefined);
    sheet.locate(saved, cell("patro", "improvement"));
    sheet.name("improvement", cell("patro", "improvement"));
    const worth = excel`IF(${saved}<${SMALL_IMPROVEMENT},${WORTH_SENTENCES.little},${WORTH_SENTENCES.some})`;
    const explained = sentence`${excel`IF(ISNUMBER(${saved}),${worth}&" ","")`}${RULES_IN_WORDS}`;
    sheet.line(explained, STYLES.note, WORTH_SENTENCES.little.length + RULES_IN_WORDS.length);
  } else sheet.line(RULES_IN_WORDS, STYLES.note);

  const parts = fields.includes("type1")
    ? (["type1", "type2", "operational"] as const).filter((field) => fields.includes(field))
    : (["regret"] as const);
  return {
    kind: "stackedColumn",
    title: "Expected loss by rule",
    xTitle: "Rule",
    yTitle: "Expected loss",
    series: parts.map((field, index) => ({
      name: COLUMNS[field].label,
      x: names,
      y: column(field),
      colour: SERIES_COLOURS[index],
    })),
  };
}
