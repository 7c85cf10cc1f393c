import { withField } from "../../src/decision/record/drafts";
import {
  chanceOfLossOf,
  chanceOfNoChange,
  leadingOption,
  storesOfEach,
} from "../../src/scenario/options/wording";
import { businessCaseSheet } from "../../src/sheets/business-case-sheet";
import { seeded } from "../support/random";
import { headlessWorkbook } from "../support/univer";
import { headlessPane } from "./headless-pane";

// Every store sells 10,000, so over 100 weeks at a margin of 30% each 1% earns 3,000 a store.
const LIFTS = { Control: [0, 0], Coupon: [0.04, 0.04], Refit: [0.12, 0] };

async function paneWith(figures, storeChoice: any = { fromPilot: true }) {
  const { normal } = seeded(5);
  const rows = Object.entries(LIFTS).flatMap(([group, lifts]) =>
    Array.from({ length: 16 }, (_, store) =>
      Array.from({ length: 10 }, (_, week) => [
        ...[`${group[2]}${store}`, week + 1, store % 2 ? "Small" : "Large", group],
        Math.round(10_000 * (1 + (week >= 6 ? lifts[store % 2] : 0)) * normal(1, 0.003)),
      ]),
    ).flat(),
  );
  const book = headlessWorkbook();
  await book.write("Pilot!A1", [["Store", "Week", "Format", "Group", "Sales"], ...rows]);
  const pane = await headlessPane(book.workbook);
  await pane.selectPilot("Pilot");
  await pane.reply({ start: [7] });
  const given = {
    margin: 0.3,
    periods: 100,
    rolloutCost: 0,
    priorLow: -0.1,
    priorHigh: 0.2,
    ...figures,
  };
  for (const [key, value] of Object.entries<number>(given))
    await pane.change(withField(pane.record().draft, key, { value }));
  await pane.change({ storeChoice });
  const cell = async (key, name) => (await book.workbook.read(await pane.cellOf(key, name)))[0][0];
  return { pane, cell };
}

test("each option goes to the stores where its own segments' lift pays", async () => {
  const { pane, cell } = await paneWith({ storeCost: 9000 });
  const { analysis } = await pane.answer();
  expect(storesOfEach(analysis.options)).toEqual([48, 24]);
  const gains = analysis.options.rows.map((row) => row.analysis.figures.expectedGain);
  expect(gains[0] / (48 * (12_000 - 9000))).toBeCloseTo(1, 0.7);
  expect(gains[1] / (24 * (36_000 - 9000))).toBeCloseTo(1, 1);
  expect(analysis.options.rows[1].chanceBest).toBeCloseTo(1, 2);
  await pane.writeSheet("plain");
  expect(await cell("plain", "verdict")).toBe("Refit: Roll out to 24 of 48 stores");
});

test("a list of alike stores gives the chances that BEST_OPTION gives without one", async () => {
  const figures = { stores: 48, sales: 10_000, storeCost: 0, "rolloutCost@refit": 270_000 };
  const chances = async (storeChoice) => {
    const { options } = (await (await paneWith(figures, storeChoice)).pane.answer()).analysis;
    return options.rows.map((row) => row.chanceBest);
  };
  const [listed, whole] = [await chances({ fromPilot: true, allOrNone: true }), await chances({})];
  expect(Math.min(...whole)).toBeGreaterThan(0.1);
  whole.forEach((chance, index) => expect(listed[index]).toBeCloseTo(chance, 2));
});

test("without a list, an option whose segments differ is named", async () => {
  const { diagnostics } = await (await paneWith({}, {})).pane.answer();
  expect(diagnostics.filter(({ code }) => code === "segments-differ")).toMatchObject([
    { severity: "warning", message: expect.stringMatching(/^Refit: .* by “Format”/) },
  ]);
});

test("with no store chosen no option shows a risk, and the business case says no", async () => {
  const { pane, cell } = await paneWith({ storeCost: 50_000 });
  const { analysis } = await pane.answer();
  expect(leadingOption(analysis)).toBe("Refit");
  expect(analysis.options.rows.map(chanceOfLossOf)).toEqual([undefined, undefined]);
  expect(chanceOfNoChange(analysis.options)).toBeUndefined();
  await pane.writeSheet("case", (scenario, decided, taken) =>
    businessCaseSheet(scenario, decided, { by: "year", start: 46_000, periodsPerYear: 52, taken }),
  );
  expect(await cell("case", "summary")).toMatch(
    /^Do not roll out\. .* Refit to 48 stores .* of -[\d,]+\.$/,
  );
});
