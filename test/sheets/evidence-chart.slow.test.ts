import { serialOf } from "../../src/cells/dates";
import { PRESETS } from "../../src/scenario/presets";
import { pilotCells, takePilot } from "../pilot-data/pilots";
import { withInputs } from "../scenario/scenarios";
import { Book, inBothEngines } from "./support/book";

const EXAMPLE = withInputs(PRESETS.linearPricing.example, { priorLow: -2000, priorHigh: 2000 });
const FIRST_WEEK = serialOf(2026, 1, 5);
const WEEKS = Array.from({ length: 20 }, (_, week) => FIRST_WEEK + 7 * week);

/** The weekly export, its dates as text or as Excel's own, and the pilot stores' weekly means. */
async function weeklyExport(asDates: boolean) {
  const [header, ...rows] = await pilotCells("weekly_rows");
  const [week, group, sales] = [/week/i, /group/i, /sales/i].map((word) =>
    header.findIndex((title) => word.test(title)),
  );
  const serial = (row) =>
    serialOf(...(row[week].split("-").map(Number) as [number, number, number]));
  const means = WEEKS.map((date) => {
    const own = rows.filter((row) => serial(row) === date && !/control/i.test(row[group]));
    return own.reduce((sum, row) => sum + row[sales], 0) / own.length;
  });
  const cells = [header, ...rows.map((row) => row.with(week, asDates ? serial(row) : row[week]))];
  const [start, end] = [12, 17].map((index) => [
    cells.slice(1).find((_, i) => serial(rows[i]) === WEEKS[index])[week],
  ]);
  return { cells, means, call: takePilot(cells, { start, end }).call };
}

async function charted(asDates: boolean, formulas, { engine = undefined, edit = (_) => _ } = {}) {
  const { cells, means, call } = await weeklyExport(asDates);
  const book = new Book();
  book.data("Data", cells);
  const sheet = await book.decision({ ...EXAMPLE, evidence: { kind: "data", call } }, formulas);
  edit(sheet);
  await book.calculate(engine);
  const chart = sheet.plan.charts.find(({ xDates }) => xDates);
  const lift = sheet.plan.charts.find(({ title }) => title.startsWith("The lift"));
  const [actual, expected, frame, from, to, middle] = [...chart.series, ...lift.series].map(
    ({ x, y }) => ({
      // The reader of LibreOffice's file turns a cell with a date format into a Date.
      x: sheet
        .cells(x)
        .map(([cell]) => (cell instanceof Date ? +cell / 864e5 + serialOf(1970, 1, 1) : cell)),
      y: sheet.cells(y).flat(),
    }),
  );
  return { means, actual, expected, frame, lift: [from.y, middle.y, to.y] };
}

function expectPilot({ means, actual, expected, frame, lift: [from, lift, to] }, first: number) {
  expect(lift).toEqual(actual.y.map((it, week) => expect.closeTo(it / expected.y[week] - 1, 6)));
  expect([from[15] < lift[15], lift[15] < to[15], to[15] - from[15] < 0.1]).toEqual([
    true,
    true,
    true,
  ]);
  expect(actual).toEqual({ x: WEEKS, y: means.map((mean) => expect.closeTo(mean, 2)) });
  const [left, right] = [WEEKS[first] - 3.5, WEEKS[17] + 3.5];
  const [low, high] = [Math.min, Math.max].map((pick) => pick(...actual.y, ...expected.y));
  expect(frame).toEqual({ x: [left, left, right, right, left], y: [low, high, high, low, low] });
}

test.each([true, false])(
  "a live sheet charts the pilot stores' weeks (real dates: %s)",
  async (asDates) => {
    const found = await charted(asDates, "live");
    expectPilot(found, 12);
    // The export was generated with a lift of 11.8% from its 13th week.
    const lifts = found.actual.y.map((actual, week) => actual / found.expected.y[week] - 1);
    expect(Math.max(...lifts.slice(0, 12).map(Math.abs))).toBeLessThan(0.04);
    expect(Math.min(...lifts.slice(12))).toBeGreaterThan(0.08);
  },
);

test("the frame follows the start that the sheet holds", async () => {
  const edit = (sheet) => {
    const block = sheet.plan.blocks.find(({ cells }) => cells[0][0] === "2026-03-30");
    sheet.type(block, "2026-03-16");
  };
  expectPilot(await charted(true, "live", { edit }), 10);
});

inBothEngines((engine) => {
  test("a plain sheet has the same chart, from fixed values", async () => {
    expectPilot(await charted(true, "plain", { engine }), 12);
  });
});
