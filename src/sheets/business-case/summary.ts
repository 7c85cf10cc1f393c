import { excel, span as cellsFrom } from "../../formula/excel";
import { step, type Expression, type Step } from "../../formula/expression";
import type { Gate } from "../layout/gate";
import { exactFormat } from "../layout/number-formats";
import type { SheetBuilder } from "../layout/sheet-builder";
import { SERIES_COLOURS, STYLES, type Style } from "../layout/styles";
import { DATE_FORMAT } from "../plan";
import { CASE_NAMES, type Case } from "./inputs";
import { SPANS, type Schedule, type Span } from "./schedule";

const CHART_ROWS = 15;

/** The schedule added up, with a column for the start, for each year or quarter, and for the total. */
export function addSummary(
  sheet: SheetBuilder,
  gate: Gate,
  schedule: Schedule,
  { by, spans }: { by: Span; spans: number },
): void {
  const places = Array.from({ length: spans + 1 }, (_, place) => place);
  const { name } = SPANS[by];
  const headers = [...places.map((place) => (place ? `${name} ${place}` : "Start")), "Total"];
  sheet.heading(`Cash by ${by}`);
  sheet.fill(sheet.at(0, spans + 3), () => [[null, ...headers]], {
    ...STYLES.header,
    align: "right",
  });
  sheet.row++;

  function addRow(key: string, column: Step, isSum: boolean, style: Style = {}): void {
    const look = {
      numberFormat: exactFormat(column.quantity, sheet.layout),
      align: "right",
      ...style,
    } as const;
    sheet.show(sheet.at(0), column.label, style);
    const cells = places.map((place) => {
      const value = isSum
        ? excel`SUMIF(${schedule.span},${place},${column})`
        : excel`INDEX(${column},COUNTIF(${schedule.span},${`<=${place}`}))`;
      const cell = step(column.label, column.quantity, value);
      sheet.locate(cell, sheet.at(1 + place));
      sheet.show(sheet.at(1 + place), gate.guard(value), look);
      return cell;
    });
    sheet.name(key, sheet.at(1, places.length));
    sheet.show(
      sheet.at(2 + spans),
      isSum ? gate.guard(excel`SUM(${cellsFrom(cells)})`) : undefined,
      look,
    );
    sheet.row++;
  }
  const { cumulative } = schedule;
  addRow("dates", schedule.date, false, { numberFormat: DATE_FORMAT });
  addRow("storesLive", schedule.live, false);
  addRow("gains", schedule.gain, true);
  addRow("runningCosts", schedule.running, true);
  addRow("oneOffCosts", schedule.oneOff, true, { border: STYLES.heading.border });
  addRow("netCash", schedule.net, true, { bold: true });
  addRow("cumulativeCash", cumulative.expected, false, { bold: true });
  addRow("presentValues", schedule.presentValue, true);
  if (cumulative.low) addRow("cumulativeCashLow", cumulative.low, false);
  if (cumulative.high) addRow("cumulativeCashHigh", cumulative.high, false);
}

export function addCashChart(sheet: SheetBuilder, { date, cumulative }: Schedule): void {
  const at = sheet.at(0, Math.min(sheet.layout.columns, 6), CHART_ROWS);
  sheet.charts.push(() => ({
    kind: "scatterLine",
    title: "Cumulative cash",
    xTitle: "",
    xDates: true,
    yTitle: "",
    yFormat: sheet.valueStyle("money").numberFormat,
    series: Object.entries(cumulative).map(([key, column], place) => ({
      name: CASE_NAMES[key as Case].replace(/^./, (letter) => letter.toUpperCase()),
      x: sheet.placeOf(date)!,
      y: sheet.placeOf(column)!,
      colour: SERIES_COLOURS[place],
    })),
    at,
  }));
  sheet.row += CHART_ROWS;
}

/** The end of the period from which the cumulative cash stays out of the red. */
export function paybackOf({ period, date }: Schedule, cumulative: Step): Expression {
  // Rounding errors must not put off a payback that is exact.
  const inTheRed = excel`SUMPRODUCT(MAX((${cumulative}<-0.005)*(${period}+1)))`;
  return excel`IF(${inTheRed}>=ROWS(${period}),"not in the horizon",INDEX(${date},${inTheRed}+1))`;
}
