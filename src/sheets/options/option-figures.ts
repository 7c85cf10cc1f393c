import { warning, type Diagnostic } from "../../core/diagnostic";
import { excel, sentence, span } from "../../formula/excel";
import { patro, step, type Expression, type Step } from "../../formula/expression";
import type { Decided, OptionTable } from "../../scenario/analysis/results";
import { liveFigures } from "../../scenario/calculation/figures";
import { areCalculable, listedFor } from "../../scenario/options/choose-option";
import { correlationOf } from "../../scenario/options/correlation";
import { chanceOfLossOf, storesOfEach } from "../../scenario/options/wording";
import { storeListOf } from "../../scenario/inputs/checks";
import { isAsMade } from "../decision/as-made";
import type { Page } from "../decision/page";
import type { Form } from "../forms/form";
import type { FormulaKind } from "../plan";
import { rivalOf, type Rival } from "./rivals";

/** The options' rows, as formulas or as the pane's values. */
export interface OptionFigures {
  rows: Partial<
    Record<"lift" | "gain" | "chanceOfLoss" | "action" | "chanceBest" | "stores", Expression>
  >[];
  /** BEST_OPTION's lists, each of which needs a column of cells. */
  lists: Step[][];
  /** For the top of the page. It is empty while the page's option is still known to be the best. */
  doubt: Diagnostic<Expression>;
}

/** Where the options can be calculated on the sheet, the cells and checks that they add to a form. */
export function withRivals(
  form: Form,
  table: OptionTable | undefined,
  formulas: FormulaKind,
): Form & { rivals?: Rival[] } {
  if (!table || formulas !== "live" || !areCalculable(table)) return form;
  const rivals = table.rows.map((row) => rivalOf(row, table));
  const others = rivals.filter((_, index) => index !== table.leader);
  return {
    ...form,
    rivals,
    inputs: [...form.inputs, ...others.flatMap(({ inputs }) => inputs)],
    checks: [...form.checks, ...others.flatMap(({ checks }) => checks)],
  };
}

export function optionFigures(page: Page<Decided>, rivals?: Rival[]): OptionFigures {
  return rivals ? liveOptions(page, rivals) : fixedOptions(page);
}

const LISTS = ["model", "prior's mean", "prior's deviation", "standard error", "estimate"];

function liveOptions({ analysis }: Page<Decided>, rivals: Rival[]): OptionFigures {
  const { rows, leader } = analysis.options!;
  const names = rows.map(({ option }) => option.name);
  const lists = LISTS.map((what, list) =>
    rivals.map(({ steps, asOwn }, index) =>
      step(`${names[index]}: its ${what}`, list ? "number" : "text", asOwn(listedFor(steps)[list])),
    ),
  );
  const correlation = step(
    "Correlation of the options' errors",
    "number",
    correlationOf(
      rivals.map(({ steps }) => steps),
      (part, index) => rivals[index].asOwn(part),
    ),
    "Through the control that they share",
  );
  const chances = patro("BEST_OPTION", ...lists.map(span), "chance_best", undefined, correlation);
  const figures = rivals.map(({ steps, asOwn }, index) => {
    const { expectedGain, chanceOfLoss, action } = liveFigures(steps);
    return {
      lift: lists.at(-1)![index],
      gain: step(`${names[index]}: its expected gain`, "money", asOwn(expectedGain)),
      chanceOfLoss: asOwn(chanceOfLoss),
      action: asOwn(action),
      chanceBest: excel`INDEX(${chances},${index + 1})`,
    };
  });
  const toBeat = excel`MAX(0,${figures[leader].gain})`;
  const advice = figures.reduce<Expression>((otherwise, { gain }, index) => {
    if (index === leader) return otherwise;
    const words = sentence` ${names[index]} now gains more than ${names[leader]}, which this page is about. `;
    return excel`IF(${gain}>${toBeat},${words},${otherwise})`;
  }, "");
  const unknown = " An option has no answer, so the best is not known. ";
  const doubt = step("Warning on the options", "text", excel`IFERROR(${advice},${unknown})`);
  return { rows: figures, lists, doubt: warning("option-overtaken", doubt) };
}

/** Plain formulas, store lists and payoff tables give the pane's values, while those still hold. */
function fixedOptions(page: Page<Decided>): OptionFigures {
  const current = page.form.inputs.length > 0 ? isAsMade(page) : undefined;
  const held = (value: unknown): Expression => {
    if (typeof value !== "number" && typeof value !== "string") return undefined;
    return current ? excel`IF(${current},${value},"")` : value;
  };
  const table = page.analysis.options!;
  const stores = storesOfEach(table);
  const rows = table.rows.map((row, index) => ({
    lift: held(row.analysis.evidence.estimate),
    gain: held(row.analysis.figures.expectedGain),
    chanceOfLoss: held(chanceOfLossOf(row)),
    action: storeListOf(row.scenario) ? undefined : held(row.analysis.figures.action),
    chanceBest: held(row.chanceBest),
    stores: held(stores?.[index]),
  }));
  const changed =
    " An input has changed, so another option may now be the best. Make the same change in the pane. ";
  const doubt = current ? excel`IF(${current},"",${changed})` : "";
  return { rows, lists: [], doubt: warning("option-overtaken", doubt) };
}
