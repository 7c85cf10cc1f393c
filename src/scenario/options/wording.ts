import type { Analysis, OptionTable } from "../analysis/results";
import { TYPED } from "./own-inputs";

/** The name of the option that the answer is about, where there are several. */
export function leadingOption(analysis: Analysis): string | undefined {
  const options = analysis.kind === "decided" ? analysis.options : undefined;
  return options?.rows[options.leader].option.name;
}

/** What the comparison assumes, and which option the rest of the answer is about. */
export function optionsRestOn({ rows, leader }: OptionTable): string {
  const differ = rows.some(({ option }) =>
    Object.keys(option.inputs ?? {}).some((key) => !TYPED.includes(key)),
  );
  const alike = differ ? "" : "The options are taken to cost the same. ";
  return `${alike}The other figures are for ${rows[leader].option.name}.`;
}

/** The chance that no option earns anything, where the options' chances are known. */
export function chanceOfNoChange({ rows }: OptionTable): number | undefined {
  if (rows[0].chanceBest === undefined) return undefined;
  return Math.max(0, 1 - rows.reduce((sum, { chanceBest }) => sum + chanceBest!, 0));
}
