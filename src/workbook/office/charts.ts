import { DATE_FORMAT, type Chart } from "../../sheets/plan";
import { rangeOn } from "./ranges";

/** It tells our charts from the user's own. */
export const CHART_NAME = "PATRO chart";

const TYPES = {
  stackedColumn: "ColumnStacked",
  scatterLine: "XYScatterLinesNoMarkers",
  tornado: "BarClustered",
} as const;

/**
 * A chart cannot be added without data, from which Excel guesses series, often wrongly. So the
 * planned series are added one by one, and the guessed ones deleted.
 */
export async function addCharts(sheet: Excel.Worksheet, planned: Chart[]): Promise<void> {
  // office.js finds a new chart again in a later batch by its id.
  const charts = planned.map(({ kind, series }) =>
    sheet.charts.add(TYPES[kind], rangeOn(sheet, series[0].y), "Auto").load("id"),
  );
  const guessed = charts.map((chart) => chart.series.getCount());
  await sheet.context.sync();

  charts.forEach((chart, index) => {
    addSeries(sheet, chart, planned[index]);
    for (let left = guessed[index].value; left > 0; left--) chart.series.getItemAt(0).delete();
    label(chart, planned[index]);
    chart.name = `${CHART_NAME} ${index + 1}`;
    const cover = rangeOn(sheet, planned[index].at);
    chart.setPosition(cover.getCell(0, 0), cover.getLastCell());
  });
}

function addSeries(sheet: Excel.Worksheet, chart: Excel.Chart, planned: Chart): void {
  for (const { name, x, y, colour } of planned.series) {
    const series = chart.series.add(name);
    series.setValues(rangeOn(sheet, y));
    series.setXAxisValues(rangeOn(sheet, x));
    if (planned.kind === "scatterLine") series.format.line.color = colour;
    else series.format.fill.setSolidColor(colour);
    if (planned.kind === "tornado") [series.overlap, series.invertIfNegative] = [100, false];
  }
}

function label(chart: Excel.Chart, planned: Chart): void {
  chart.title.text = planned.title;
  chart.title.format.font.size = 11;
  chart.legend.position = "Bottom";
  chart.legend.visible = planned.series.length > 1;
  // Hiding the rows that a chart is drawn from must not empty it.
  chart.plotVisibleOnly = false;
  const { categoryAxis, valueAxis } = chart.axes;
  if (planned.xTitle) categoryAxis.title.text = planned.xTitle;
  if (planned.xDates) categoryAxis.numberFormat = DATE_FORMAT;
  if (planned.yTitle) valueAxis.title.text = planned.yTitle;
  if (planned.kind === "stackedColumn") valueAxis.minimum = 0;
  if (planned.yFrom !== undefined) valueAxis.minimum = planned.yFrom;
  if (planned.yFormat) valueAxis.numberFormat = planned.yFormat;
  if (planned.kind === "tornado") categoryAxis.reversePlotOrder = true;
  // The axes cross at zero, which would put their labels in the middle of the plot.
  categoryAxis.tickLabelPosition = "Low";
  valueAxis.tickLabelPosition = "Low";
}
