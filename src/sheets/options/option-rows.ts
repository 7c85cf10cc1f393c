import { NO_CHANGE } from "../../core/choices/options";
import { excel } from "../../formula/excel";
import { data, type Expression, type Quantity } from "../../formula/expression";
import type { Decided } from "../../scenario/analysis/results";
import { optionsRestOn } from "../../scenario/options/wording";
import { isLogScale, shownEffectOf } from "../../scenario/percent";
import { hasAction, wordingOf } from "../../scenario/presets";
import type { Page } from "../decision/page";
import { addWorking } from "../layout/rows";
import { STYLES } from "../layout/styles";
import { addHeader } from "../layout/table";
import type { OptionFigures } from "./option-figures";

type Row = OptionFigures["rows"][number];

/** A row for each option, and one for changing nothing. */
export function addOptions(page: Page<Decided>, { rows }: OptionFigures): void {
  const { sheet, gate, scenario, analysis, figures } = page;
  const table = analysis.options!;
  const { actionName, scale } = wordingOf(scenario.economics);
  const inLogs = isLogScale(scale);
  const columns = (
    [
      ["lift", "Measured effect", inLogs ? "percent" : "effect"],
      ["gain", "Expected gain", "money"],
      ["chanceOfLoss", "Chance of loss", "chance"],
      ["chanceBest", "Chance of being the best", "chance"],
      ["stores", "Stores", "count"],
      ["action", actionName, "action"],
    ] satisfies [keyof Row, string, Quantity][]
  ).filter(
    ([key]) =>
      rows.some((row) => row[key] !== undefined) &&
      (key !== "action" || hasAction(scenario.economics)),
  );
  sheet.heading("The options");
  addHeader(sheet, ["Option", ...columns.map(([, title]) => title)]);
  sheet.name("options", sheet.at(0, 1 + columns.length, rows.length + 1));

  const chances = data("Chances of being the best", { values: [] });
  const column = 1 + columns.findIndex(([key]) => key === "chanceBest");
  sheet.locate(chances, sheet.at(column, 1, rows.length));
  const known = rows.filter(({ chanceBest }) => chanceBest !== undefined).length;
  const noChange: Partial<Row> = {
    gain: 0,
    chanceOfLoss: 0,
    stores: 0,
    chanceBest: excel`IF(COUNT(${chances})=${known},MAX(0,1-SUM(${chances})),"")`,
    action: figures.currentAction,
  };
  const asPercent = (lift: Expression): Expression =>
    inLogs && lift !== undefined ? excel`IFERROR(${shownEffectOf(scale, lift)},"")` : lift;
  [...rows, noChange].forEach((row, index) => {
    const bold = index === table.leader && analysis.rollOut;
    sheet.show(sheet.at(0), table.rows[index]?.option.name ?? NO_CHANGE, { bold });
    columns.forEach(([key, , quantity], place) => {
      const value = key === "lift" ? asPercent(row.lift) : row[key];
      sheet.show(sheet.at(1 + place), gate.guard(value), { ...sheet.valueStyle(quantity), bold });
    });
    sheet.row++;
  });
  sheet.line(optionsRestOn(table), STYLES.note);
}

/** Each of BEST_OPTION's lists needs its cells one under another. */
export function addOptionLists({ sheet, gate }: Page, { lists }: OptionFigures): void {
  if (lists.length > 0) sheet.heading("Workings: the options");
  for (const part of lists.flat()) addWorking(sheet, gate, part);
}
