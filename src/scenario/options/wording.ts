import { listed } from "../../cells/errors";
import {
  ofKind,
  type Analysis,
  type Decided,
  type OptionRow,
  type OptionTable,
} from "../analysis/results";
import { choseNone } from "../analysis/rollout";
import { storeCount, storeListOf } from "../inputs/checks";
import { TYPED } from "./own-inputs";

/** The name of the option that the answer is about, where there are several. */
export function leadingOption(analysis: Analysis): string | undefined {
  const options = ofKind("decided", analysis)?.options;
  return options?.rows[options.leader].option.name;
}

/** What the comparison assumes, and which option the rest of the answer is about. */
export function optionsRestOn({ rows, leader }: OptionTable): string {
  const differ = rows.some(({ option }) =>
    Object.keys(option.inputs ?? {}).some((key) => !TYPED.includes(key)),
  );
  const alike = differ ? "" : "The options are taken to cost the same. ";
  const idle = rows.filter(({ analysis }) => choseNone(analysis)).map(({ option }) => option.name);
  const where = rows.some(({ analysis }) => analysis.choice)
    ? `Each goes to the stores chosen for it${idle.length > 0 ? `, and ${listed(idle)} to none` : ""}. `
    : "";
  return `${alike}${where}The other figures are for ${rows[leader].option.name} against no change, not against the other options.`;
}

/** The chance that no option earns anything, where the options' chances are known. */
export function chanceOfNoChange({ rows }: OptionTable): number | undefined {
  const chances = rows.flatMap(({ chanceBest }) => chanceBest ?? []);
  if (chances.length === 0) return undefined;
  return Math.max(0, 1 - chances.reduce((sum, chance) => sum + chance));
}

/** An option that goes to no store has no risk to show: 0% would read as safe. */
export function chanceOfLossOf({
  analysis,
}: OptionRow): Decided["figures"]["chanceOfLoss"] | undefined {
  return choseNone(analysis) ? undefined : analysis.figures.chanceOfLoss;
}

/** Nothing unless the options may go to different stores. */
export function storesOfEach({ rows }: OptionTable): number[] | undefined {
  if (!rows.some(({ analysis }) => analysis.choice)) return undefined;
  return rows.map(
    ({ scenario, analysis }) => analysis.choice?.stores ?? storeCount(storeListOf(scenario)!),
  );
}
