import type { IScale } from "@univerjs/core";
import {
  SheetExtension,
  type SpreadsheetSkeleton,
  type UniverRenderingContext,
} from "@univerjs/engine-render";
import type { Area } from "../../cells/area";
import { rangeOf, type Spreadsheet } from "../engine/spreadsheet";
import { chartsOf, type ChartOn } from "../workbook/placed-charts";
import { chartPicture } from "./chart-picture";

/** Draws the charts of inserted sheets over their cells, and keeps them in step with their data. */
export function showCharts(spreadsheet: Spreadsheet): void {
  const layer = new ChartLayer(spreadsheet);
  spreadsheet.api.registerSheetMainExtension(spreadsheet.book.getId(), layer);
  // Univer repaints only the cells that changed, and a chart's data lie elsewhere.
  spreadsheet.api.getFormula().calculationResultApplied(() => layer.repaint());
}

/** Drawn on Univer's own canvas, a chart scrolls and zooms with the cells under it. */
class ChartLayer extends SheetExtension {
  override uKey = "PatroCharts";
  protected override Z_INDEX = 100;
  /** By the chart's position in its sheet's list. */
  private pictures: { key: string; image: HTMLImageElement }[] = [];

  constructor(private readonly spreadsheet: Spreadsheet) {
    super();
  }

  override draw(
    context: UniverRenderingContext,
    _scale: IScale,
    skeleton: SpreadsheetSkeleton,
  ): void {
    const sheet = this.spreadsheet.book.getSheetBySheetId(skeleton.worksheet.getSheetId());
    if (!sheet) return;
    chartsOf(this.spreadsheet, sheet).forEach((chart, index) => {
      const { startRow, startColumn, endRow, endColumn } = rangeOf(chart.at);
      const { startX, startY } = skeleton.getNoMergeCellWithCoordByIndex(
        startRow,
        startColumn,
        false,
      );
      const { endX, endY } = skeleton.getNoMergeCellWithCoordByIndex(endRow, endColumn, false);
      const [width, height] = [endX - startX, endY - startY];
      if (width < 1 || height < 1) return;
      const image = this.picture(index, chart, width, height);
      if (image.naturalWidth > 0) context.drawImage(image, startX, startY, width, height);
    });
  }

  repaint(): void {
    if (this.pictures.length > 0) this.spreadsheet.book.getActiveSheet().refreshCanvas();
  }

  private picture(
    index: number,
    chart: ChartOn<Area>,
    width: number,
    height: number,
  ): HTMLImageElement {
    const read = (area: Area) => this.spreadsheet.values(area).flat();
    const series = chart.series.map((each) => ({ ...each, x: read(each.x), y: read(each.y) }));
    const key = JSON.stringify([chart, series, width, height]);
    if (this.pictures[index]?.key !== key) {
      const image = new Image();
      image.onload = () => this.repaint();
      image.src = `data:image/svg+xml,${encodeURIComponent(chartPicture({ ...chart, series }, width, height))}`;
      this.pictures[index] = { key, image };
    }
    return this.pictures[index].image;
  }
}
