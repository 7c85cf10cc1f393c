import { isLogScale } from "../percent";
import { PRESETS } from "../presets";
import type { Scenario } from "../scenario";
import type { Answer } from "./results";
import { liftsIn } from "./scorecard";

/** Today's level as the pilot's data or a history has it, by the keys of the inputs that it can fill. */
export function levelsIn(
  { economics, evidence: source }: Scenario,
  { evidence, measurement }: Answer,
): Record<string, number> {
  if (economics.kind !== "preset") return {};
  const { outcomeLevel: key, scale } = PRESETS[economics.preset];
  const mean = measurement?.level ?? evidence?.data?.controlMean ?? 0;
  // On a log scale it may be a mean of logs.
  if (!key || (isLogScale(scale) && !measurement)) return {};
  const figure = (source.kind === "data" && source.figure) || "other";
  // A mean under 1 is a rate.
  const own = mean >= 1 ? mean : undefined;
  if (economics.preset !== "salesLift")
    return own && figure !== "profit" && figure !== "ratio" ? { [key]: own } : {};

  const lifts = liftsIn(evidence?.scorecard ?? []).filter(({ category }) => !category);
  const [sales, profit] = (["sales", "profit"] as const).map((wanted) =>
    figure === wanted ? own : lifts.find(({ kind }) => kind === wanted)?.level,
  );
  if (sales && profit && profit > 0 && profit <= sales) return { sales, margin: profit / sales };
  // A margin must not be multiplied by a margin again.
  if (figure === "profit") return own ? { sales: own, margin: 1 } : {};
  const level = sales ?? (figure === "other" ? own : undefined);
  return level && level > 0 ? { sales: level } : {};
}
