import { answerOf } from "../../src/decision/answer";
import { exampleDraft } from "../../src/decision/record/drafts";
import { proposePilot } from "../../src/decision/tables/pilot-choice";
import { proposeStoreList } from "../../src/pilot-data/table/lists";
import { picksOf, tableOf } from "../../src/pilot-data/table/table";
import { wholeRollout } from "../../src/scenario/analysis/rollout";
import { storeColumnSpecs } from "../../src/scenario/inputs/specs";
import { decisionSheet } from "../../src/sheets/decision-sheet";
import { Book } from "../sheets/support/book";
import { expectClose } from "../support/calls";
import { exported, FIGURES, idOf, PAYING, SIZES } from "./formats";
import { NUMBERS } from "./headless-pane";
import { readingOf } from "./tables";

async function answer({
  rows = exported(),
  figures = {},
  storeChoice = { fromPilot: true } as any,
  list = undefined,
} = {}) {
  const readings = new Map([["data", readingOf(rows)]]);
  const setup = proposePilot(tableOf(readings.get("data")));
  const given = Object.entries({ ...FIGURES, ...figures }).filter(
    ([, value]) => value !== undefined,
  );
  const draft: any = {
    fields: {
      ...exampleDraft("salesLift", "business").fields,
      ...Object.fromEntries(given.map(([key, value]) => [key, { value }])),
    },
    evidence: "data",
    prior: "range",
    pilot: {
      ...setup,
      anchor: "data",
      endedInBlank: false,
      generated: false,
      answers: { start: [11] },
    },
    storeChoice,
  };
  if (list) {
    const reading = readingOf(list);
    readings.set("list", { ...reading, area: { ...reading.area, sheet: "List" } });
    const table = tableOf(readings.get("list"));
    const specs = storeColumnSpecs({ kind: "preset", preset: "salesLift" });
    draft.stores = {
      anchor: "list",
      endedInBlank: false,
      columns: picksOf(table, proposeStoreList(table, specs)),
    };
  }
  const found: any = await answerOf({ kind: "salesLift", draft }, readings, NUMBERS);
  const said = (code) => found.diagnostics.find((each) => each.code === code);
  const chosen = found.analysis?.choice?.ranked
    .filter(({ rollOut }) => rollOut)
    .map(({ name }) => name);
  return { ...found, said, chosen };
}

test("the export's own sales and formats choose the large stores that repay their cost", async () => {
  const { analysis, chosen, scenario, said } = await answer();
  expect(analysis.figures.decision).toBe("Roll out to 7 of 24 stores");
  expect(chosen).toEqual([...PAYING].reverse());
  // They sell 252,000, and the large stores together 312,000.
  expectClose(analysis.figures.expectedGain, 252_000 * 30 * 0.08 - 7 * 50_000 - 20_000, 0.15);
  expectClose(analysis.choice.gainOfAll, 312_000 * 30 * 0.08 - 24 * 50_000 - 20_000, 0.1);
  expect(said("same-lift").message).toMatch(/^Small stores are assumed/);
  expect(said("segments-differ").severity).toBe("note");
  expect(wholeRollout(scenario, analysis)).toMatchObject({
    stores: 7,
    storeCost: 50_000,
    rolloutCost: 20_000,
    gains: { expected: analysis.figures.expectedGain },
  });
});

test("a budget takes the stores that gain most, and a central cost that none repays takes none", async () => {
  expect((await answer({ figures: { budget: 160_000 } })).chosen).toEqual(["S12", "S11", "S10"]);
  const { analysis } = await answer({ figures: { rolloutCost: 400_000 } });
  expect([analysis.figures.decision, analysis.rollOut]).toEqual(["Do not roll out", false]);
});

test("segments that plainly differ are a warning beside a verdict for all or none", async () => {
  for (const storeChoice of [{}, { fromPilot: true, allOrNone: true }]) {
    const { analysis, said } = await answer({ storeChoice });
    expect(analysis.choice).toBeUndefined();
    expect(said("segments-differ")).toMatchObject({
      severity: "warning",
      message: expect.stringMatching(/“Format”.*highest in “Large”/),
    });
  }
});

test("alike stores with no cost of their own see none of it", async () => {
  const { analysis, said, specs } = await answer({
    rows: exported({ lifts: [0.05, 0.05] }),
    figures: { storeCost: undefined },
    storeChoice: {},
  });
  expect([analysis.choice, said("segments-differ"), said("same-lift")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(specs.filter(({ key }) => ["budget", "storeSpread"].includes(key))).toEqual([]);
});

test("a column is not searched for a split, but the user may choose it, or bands of size", async () => {
  const rows = exported({ header: "Manager" });
  const unasked = await answer({ rows });
  expect(unasked.evidence.segments).toBeUndefined();
  expect(unasked.stores.splits.map(({ name }) => name)).toEqual(["Manager", "Size of store"]);
  const by = (segments) => answer({ rows, storeChoice: { fromPilot: true, segments } });
  expect((await by("column Manager")).chosen).toHaveLength(7);
  const bands = (await by("size")).evidence.segments.rows;
  expect(bands.map(({ name }) => name)).toEqual([
    "Smallest third",
    "Middle third",
    "Largest third",
  ]);
  expectClose(bands[2].measured.estimate, 0.08, 0.1);
  expect((await by("column Gone")).said("segments-gone").severity).toBe("error");
});

test("it warns of chosen stores unlike any in the pilot, and of a segment without a pilot store", async () => {
  const rows = exported({ isPilot: (i) => i >= 8 && i < 12 });
  const { said, evidence } = await answer({ rows, figures: { storeCost: 5000 } });
  expect(said("unlike-small").message).toMatch(/"S5"/);
  expect(said("segment-not-measured").message).toMatch(/"Small"/);
  const [large, small] = evidence.segments.rows;
  expect(small.pooled.sd).toBeGreaterThan(2 * large.pooled.sd);
});

describe("a separate list", () => {
  const list = [
    ["Shop", "Refit cost"],
    ["town l", 200_000],
    ["Town K", 50_000],
    ["Town M", 50_000],
  ];

  test("is joined by name, and its costs are paid on top of the central one", async () => {
    const { analysis, chosen, said } = await answer({ list });
    expect(chosen).toEqual(["Town K"]);
    expectClose(analysis.figures.expectedGain, 44_000 * 30 * 0.08 - 50_000 - 20_000, 0.15);
    expect(said("not-in-list").message).toMatch(/"S1", "S2".* and 11 more/);
  });

  test("names a store that the export lacks", async () => {
    const { analysis, said } = await answer({ list: [...list, ["Atlantis", 1]] });
    expect(analysis).toBeUndefined();
    expect(said("stores-not-in-pilot").message).toMatch(/1 listed store: "Atlantis"/);
  });

  test("may hold the segments itself, also of stores that the export lacks", async () => {
    const rows = exported().map((row) => row.filter((_, column) => column !== 3));
    const own = [
      ["Store", "Sales", "Format"],
      ...SIZES.map((size, i) => [idOf(i), size, i < 12 ? "Large" : "Small"]),
      ["New", 60_000, "large"],
    ];
    const { chosen, said } = await answer({ rows, list: own, storeChoice: {} });
    expect(chosen).toEqual(["New", ...[...PAYING].reverse()]);
    expect(said("not-in-pilot").message).toMatch(/"New"/);
  });
});

test("both sheets hold the pane's choice, and the live one chooses again", async () => {
  const rows = exported();
  const { scenario, analysis } = await answer({ rows, figures: { budget: 1e6 } });
  const book = new Book();
  book.data("Data", rows);
  const [live, plain, tight] = (["live", "plain", "live"] as const).map((formulas) =>
    book.add(decisionSheet(scenario, analysis, { formulas, taken: book.taken })),
  );
  tight.type("budget", 100_000).type("store_cost", 45_000);
  await book.calculate();
  for (const sheet of [live, plain]) {
    expect(sheet.value("verdict")).toBe("Roll out to 7 of 24 stores");
    expect(sheet.value("summary")).toMatch(/expected to gain .* every store would lose/);
    expect(sheet.value("warnings")).toBe("");
    expectClose(sheet.value("expected_gain"), analysis.figures.expectedGain, 1e-9);
    expectClose(sheet.value("must_last"), analysis.figures.mustLast, 1e-9);
    expectClose(sheet.value("gain_of_all"), analysis.choice.gainOfAll, 1e-9);
    const plan = sheet.tableUnder("Store", 24, 8);
    expect(plan.slice(6, 8).map((row) => [0, 1, 2, 4, 5].map((column) => row[column]))).toEqual([
      ["S6", 7, "Roll out", 50_000, "Large"],
      ["S5", 8, "Leave", 50_000, "Large"],
    ]);
    expect(plan[6][6]).toBe(350_000);
    expectClose(plan[6][7], analysis.figures.expectedGain, 1e-9);
    expectClose(
      sheet.tableUnder("Format", 2, 5)[0][3],
      analysis.evidence.segments.rows[0].pooled.mean,
      1e-9,
    );
    expect(sheet.values.flat().filter((cell) => cell?.code)).toEqual([]);
  }
  expect([tight.value("verdict"), tight.value("outlay")]).toEqual([
    "Roll out to 2 of 24 stores",
    90_000,
  ]);
});
