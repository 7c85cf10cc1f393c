import { Look, storeIn } from "./look";
import type { Range } from "./range";
import { found, requireValid } from "./refusals";

export type ChartRecord = Record<string, any> & { series: Record<string, any>[] };

let made = 0;

export function chartCollection(charts: ChartRecord[]) {
  return {
    kind: "ChartCollection",
    get items() {
      return charts.map((chart) => new Chart(chart, charts));
    },
    getItem: (key: string) =>
      new Chart(found(charts.find(({ id, name }) => id === key || name === key)), charts),
    /** Like Excel, it makes up a series for each column of the data. */
    add(type: string, data: Range) {
      const series = Array.from({ length: data.columnCount }, () => ({ name: "Guessed" }));
      charts.push({ id: `chart ${++made}`, type, series });
      return new Chart(charts.at(-1)!, charts);
    },
  };
}

class Chart extends Look {
  constructor(
    private readonly record: ChartRecord,
    private readonly all: ChartRecord[],
  ) {
    super("Chart", storeIn(record));
  }

  get id() {
    return this.record.id;
  }

  delete() {
    this.all.splice(this.all.indexOf(this.record), 1);
  }

  setPosition(first: Range, last: Range) {
    this.record.at = first.getBoundingRect(last).area;
  }

  get series() {
    const { series } = this.record;
    return {
      kind: "ChartSeriesCollection",
      getCount: () => series.length,
      getItemAt: (index: number) => new Series(found(series[index]), series),
      add: (name: string) => new Series(series[series.push({ name }) - 1], series),
    };
  }
}

class Series extends Look {
  constructor(
    private readonly record: Record<string, unknown>,
    private readonly all: unknown[],
  ) {
    super("ChartSeries", storeIn(record));
  }

  setValues(range: Range) {
    requireValid(range.rowCount === 1 || range.columnCount === 1, "a series in a block of cells");
    this.record.y = range.area;
  }

  setXAxisValues(range: Range) {
    this.record.x = range.area;
  }

  delete() {
    this.all.splice(this.all.indexOf(this.record), 1);
  }
}
