import { excel, sentence } from "../../formula/excel";
import type { Expression } from "../../formula/expression";
import { NO_STORE_PAYS } from "../../scenario/analysis/rollout";
import type { Page } from "../decision/page";
import { addStep } from "../layout/rows";
import { SERIES_COLOURS } from "../layout/styles";
import { addTable } from "../layout/table";

const CHART_ROWS = 14;

/** The chosen stores beside all or none, the lift in each segment, and the gain against the outlay. */
export function addChoice({ sheet, gate, form }: Page): void {
  if (!form.choice) return;
  const { figures, segments, plan } = form.choice;
  sheet.heading("Which stores");
  addStep(sheet, gate, figures.stores, { name: "chosenStores" });
  addStep(sheet, gate, figures.outlay, { name: "outlay" });
  addStep(sheet, gate, figures.gainOfAll, { name: "gainOfAll" });
  const at = { ...sheet.restOfRow(0), rows: CHART_ROWS };
  sheet.row += CHART_ROWS;
  sheet.charts.push(() => ({
    kind: "scatterLine",
    title: "Gain against outlay, the best stores first",
    xTitle: plan.outlay.label,
    yTitle: plan.gain.label,
    series: [
      {
        name: plan.gain.label,
        x: sheet.placeOf(plan.outlay)!,
        y: sheet.placeOf(plan.gain)!,
        colour: SERIES_COLOURS[0],
      },
    ],
    at,
  }));
  if (segments) addTable(sheet, gate, segments);
}

/** `gain` is the summary of a rollout to the chosen stores, if there are any. */
export function choiceSummary({ sheet, form }: Page, gain: Expression): Expression {
  if (!form.choice) return gain;
  const { stores, gainOfAll } = form.choice.figures;
  const outcome = excel`IF(${gainOfAll}<0,"lose ","gain ")`;
  const all = sentence` A rollout to every store would ${outcome}${sheet.inWords(excel`ABS(${gainOfAll})`, "money")}.`;
  const none = `${NO_STORE_PAYS}.`;
  return excel`IF(${stores}>0,${gain},${none})&IF(${stores}<${form.choice.plan.rows},${all},"")`;
}
