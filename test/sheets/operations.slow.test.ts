import { CellError } from "../../src/cells/cell";
import { snakeCase } from "../../src/cells/names";
import { PRESETS } from "../../src/scenario/presets";
import { analysisOf, withInputs } from "../scenario/scenarios";
import { Book } from "./support/book";

const column = (...cells) => ({ values: cells.map((cell) => [cell]) });
const LISTS = {
  staffing: { arrivals: [60, 105, 200], servers: [4, 6, 10], openHours: [70, 84, 100] },
  wholeCapacity: { servers: [3, 8, 20] },
  priceTest: { volume: [300, 900, 2000], unitCost: [7, 3, 1] },
  keptStock: { leadTime: [0, 2, 4], caseSize: [1, 12, 24], serviceLevel: [0.9, 0.98, 0.95] },
};

function listed(preset: string, more = {}) {
  const { example } = PRESETS[preset];
  const columns = Object.entries<number[]>({ ...LISTS[preset], ...more }).map(([key, cells]) => [
    key,
    column(...cells),
  ]);
  const stores = {
    names: column("Quay", "Old Town", "Airport"),
    columns: Object.fromEntries(columns),
  };
  return {
    ...withInputs(example, { rolloutCost: 0 }),
    economics: { ...example.economics, stores },
  };
}

/** The plan's column under a heading. */
function planned(sheet, heading: string) {
  const row = sheet.values.findIndex((cells) => cells[0] === "Store" && cells.includes(heading));
  return sheet.values
    .slice(row + 1, row + 4)
    .map((cells) => cells[sheet.values[row].indexOf(heading)]);
}

test.each(Object.keys(LISTS))(
  "a %s list plans each store as it would be planned alone",
  async (preset) => {
    const book = new Book();
    const scenarios = [listed(preset), listed(preset, { storeCost: [1, 1, 1e7] })];
    const [all, chosen] = [
      await book.decision(scenarios[0], "live"),
      await book.decision(scenarios[1], "live"),
    ];
    await book.calculate();

    const alone = [];
    for (const row of [0, 1, 2]) {
      const own = Object.entries<number[]>(LISTS[preset]).map(([key, cells]) => [key, cells[row]]);
      alone.push(
        await analysisOf(
          withInputs(PRESETS[preset].example, {
            ...Object.fromEntries(own),
            stores: 1,
            rolloutCost: 0,
          }),
        ),
      );
    }
    const { actionName, actionKind } = PRESETS[preset];
    const shown = (action: number) =>
      actionKind === "whole" ? Math.round(action) : expect.closeTo(action, 2);
    expect(planned(all, `${actionName} to plan`)).toEqual(
      alone.map(({ figures }) => shown(figures.action)),
    );
    expect(planned(all, `${actionName} today`)).toEqual(
      alone.map(({ currentAction }) => shown(currentAction)),
    );
    if (preset === "staffing")
      expect(planned(all, "Staff hours to plan")).toEqual(
        alone.map(({ figures }) => expect.closeTo(figures.staffHours, 0)),
      );
    if (preset === "staffing") {
      const plain = new Book();
      const fixed = await plain.decision(scenarios[1], "plain");
      await plain.calculate();
      // The busier of the two cheap stores ranks first. The dear one keeps 10 staff for 100 hours.
      const hours = [alone[1].figures.staffHours, alone[0].figures.staffHours, 1000];
      for (const sheet of [chosen, fixed])
        expect(planned(sheet, "Staff hours to plan")).toEqual(
          hours.map((it) => expect.closeTo(it, 0)),
        );
    }
    // The dear store ranks last, and stays as it is.
    for (const when of ["to plan", "today"])
      expect(planned(chosen, `${actionName} ${when}`)[2]).toEqual(shown(alone[2].currentAction));
    expect(
      [all, chosen]
        .flatMap(({ values }) => values.flat())
        .filter((cell) => cell instanceof CellError),
    ).toEqual([]);
  },
);

test("a sheet says what the shifts did, and a queue's plain sheet that they are fixed", async () => {
  const book = new Book();
  const paper = withInputs(PRESETS.inventory.paperExample, {
    demandMean: 1000,
    demandSd: 100,
    priorLow: -164.4854,
    priorHigh: 164.4854,
    estimate: 40,
    stdError: 63.2456,
  });
  const sheets = [await book.decision(paper, "live"), await book.decision(paper, "plain")];
  const queue = await book.decision(PRESETS.staffing.example, "plain");
  await book.calculate();
  for (const sheet of sheets)
    expect(sheet.value("shifts")).toMatch(
      /order 13 fewer .* a leftover costs 5 times as much as a missed sale\. .* raises the bar/,
    );
  expect(queue.value("shifts")).toMatch(/more staff hours/);
  expect(queue.values.flat().join()).toMatch(
    /Fixed values: this model's shifts.*Implied cost of a lost customer/s,
  );
});

test.each(["inventory", "linearPricing"])(
  "a plain %s sheet warns of shares that are typed where units are meant",
  async (preset) => {
    const book = new Book();
    const sheets = [];
    for (const scale of [1, 0.003]) {
      const sheet = await book.decision(PRESETS[preset].example, "plain");
      for (const key of ["priorLow", "priorHigh", "estimate", "stdError"])
        sheet.type(snakeCase(key), scale * PRESETS[preset].example.inputs[key].value);
      sheets.push(sheet);
    }
    await book.calculate();
    expect(sheets.map((sheet) => /look like shares/.test(sheet.value("warnings")))).toEqual([
      false,
      true,
    ]);
  },
);
