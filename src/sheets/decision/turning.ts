import { excel, joined, sentence } from "../../formula/excel";
import { data, step, type Expression, type Step } from "../../formula/expression";
import type { Decided } from "../../scenario/analysis/results";
import { answers, TORNADO_NOTE } from "../../scenario/analysis/questions";
import {
  byWidestSwing,
  type Influence,
  type Sensitivity,
} from "../../scenario/analysis/sensitivity";
import { shownEffect } from "../../scenario/percent";
import { toDigits } from "../../scenario/rounding";
import { fittedFormat, parameterFormat, roundedFormat } from "../layout/number-formats";
import { SERIES_COLOURS, STYLES } from "../layout/styles";
import { addHeader, type SheetTable } from "../layout/table";
import type { Place } from "../plan";
import { isAsMade } from "./as-made";
import { TWO_LINES } from "./diagnostics";
import type { Page } from "./page";

const SAY = answers<Expression>(sentence);
const OUT_OF_DATE =
  "An input has changed, so the turning values are hidden. Make the same change in the pane, and update this sheet.";
/** More bars than this could not be read beside the table. */
const MOST_BARS = 7;
const LEAST_ROWS = 13;

/**
 * The value at which each input turns the verdict, beside a tornado chart. A search found them, so
 * they are values, and show only while the sheet is as it was made. It gives the chart's table.
 */
export function addTurning(
  page: Page<Decided>,
  sensitivity: Sensitivity | undefined,
): SheetTable[] {
  const { sheet, gate, figures, analysis } = page;
  const alone = figures.gainOnPilotAlone;
  const size = sheet.inWords(excel`ABS(${alone})`, "money");
  const pilotAlone = excel`IF(${alone}>0,${SAY.pilotAloneSaysYes(size)},${SAY.pilotAloneSaysNo(size)})`;
  const words = [step("Words on the pilot alone", "text", excel`IFERROR(${pilotAlone}&" ","")`)];
  sheet.heading("What would change the verdict");
  if (!sensitivity) {
    sheet.line(gate.guard(words[0]), {}, TWO_LINES / 2);
    return [];
  }

  const current = isAsMade(page);
  const effect = (value?: number): Expression =>
    value === undefined ? undefined : sheet.inWords(value, "effect");
  const { rollOut, prior } = analysis;
  const { turningPrior, priorSearched } = sensitivity;
  const sceptic = priorSearched
    ? SAY.noPriorFound(SAY.noneFound(effect(priorSearched.from), effect(priorSearched.to)))
    : SAY.prior(rollOut, effect(turningPrior), effect(prior.mean));
  words.push(step("Words on the prior", "text", excel`IF(${current},${sceptic},${OUT_OF_DATE})`));
  sheet.name("sceptic", sheet.line(gate.guard(joined("&", words)), {}, TWO_LINES));

  const top = sheet.row;
  addHeader(sheet, ["Input (closest call first)", "Now", "Turns it at"]);
  const { influences } = sensitivity;
  sheet.name("turningValues", sheet.at(0, 3, influences.length));
  for (const influence of influences) addInfluence(page, influence, current);
  sheet.row = Math.max(sheet.row, top + LEAST_ROWS);
  const at = { row: top, column: 3, rows: sheet.row - top, columns: sheet.layout.columns - 3 };
  sheet.line(TORNADO_NOTE, STYLES.note);
  return tornado(page, byWidestSwing(sensitivity).slice(0, MOST_BARS), current, at);
}

function addInfluence({ sheet }: Page<Decided>, influence: Influence, current: Step): void {
  const { label, quantity, value, turnsAt, searched, change } = influence;
  const { terms } = sheet.layout;
  const whileCurrent = (shown: Expression): Expression => excel`IF(${current},${shown},"")`;
  const share = change && ` (${change > 0 ? "+" : "-"}${percent(change)})`;
  sheet.show(sheet.at(0), share ? excel`${label}&${whileCurrent(share)}` : label);
  const inWords = (end?: number): Expression => {
    if (end === undefined) return end;
    if (quantity === "effect" || quantity === "percent") return sheet.inWords(end, quantity);
    const shown = toDigits(end);
    const places = String(shown).split(".")[1]?.length ?? 0;
    return excel`FIXED(${shown},${places})`;
  };
  if (searched) {
    const words = SAY.noneFound(inWords(searched.from), inWords(searched.to));
    sheet.text(sheet.at(2), whileCurrent(words), { merge: false, align: "right" }, 30);
  }
  (searched ? [value] : [value, turnsAt]).forEach((each, index) => {
    const isEffect = quantity === "effect";
    const shown = isEffect && each !== undefined ? shownEffect(terms.scale, each) : each;
    const numberFormat = isEffect
      ? (fittedFormat(quantity, each, terms) ??
        sheet.valueStyle(sheet.shown(step(label, quantity, each)).quantity).numberFormat)
      : index === 0
        ? parameterFormat(quantity, value, terms)
        : roundedFormat(quantity, [each ?? 0], terms);
    sheet.show(sheet.at(1 + index), whileCurrent(shown ?? "never"), {
      numberFormat,
      align: "right",
    });
  });
  sheet.row++;
}

function percent(share: number): string {
  const size = Math.abs(100 * share);
  return `${size.toLocaleString("en-US", { maximumSignificantDigits: 2 })}%`;
}

function tornado(
  { sheet }: Page<Decided>,
  bars: Influence[],
  current: Step,
  at: Place,
): SheetTable[] {
  if (bars.length === 0) return [];
  const names = data("Input", { values: bars.map(({ label }) => [label]) });
  const sides = (["lower", "higher"] as const).map((side) => {
    const made = data(`If ${side}, when made`, { values: bars.map((bar) => [bar[side].gain]) });
    return { made, shown: step(`If ${side}`, "money", excel`IF(${current},${made},0)`) };
  });
  sheet.used.push(...sides.map(({ shown }) => shown));
  sheet.charts.push(() => ({
    kind: "tornado",
    title: "What moves the expected gain",
    xTitle: "",
    yTitle: "",
    yFormat: sheet.valueStyle("money").numberFormat,
    series: sides.map(({ shown }, index) => ({
      name: shown.label,
      x: sheet.placeOf(names)!,
      y: sheet.placeOf(shown)!,
      colour: SERIES_COLOURS[1 - index],
    })),
    at,
  }));
  const columns = [names, ...sides.map(({ made }) => made), ...sides.map(({ shown }) => shown)];
  return [{ title: "Chart data: change in the expected gain", rows: bars.length, columns }];
}
