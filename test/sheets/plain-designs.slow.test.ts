import { PRESETS } from "../../src/scenario/presets";
import { shownEffect } from "../../src/scenario/percent";
import { plainForm } from "../../src/sheets/plain/limits";
import { pilotCells, takePilot } from "../pilot-data/pilots";
import { ofArms, ofGroups, withInputs } from "../scenario/scenarios";
import { expectClose } from "../support/calls";
import { Book, inBothEngines } from "./support/book";

const BY_SCALE = Object.values(
  Object.fromEntries(Object.values(PRESETS).map((preset) => [preset.scale, preset])),
);

/** Half a pair, a row with no pair, a store's two weeks, and names that MATCH would misread. */
const LISTED_PAIRS = [
  ["Pair", "Store", "Group", "Sales"],
  ["P*", "a", "Pilot", 210],
  ["P*", "a", "Pilot", 216],
  ["p* ", "b", "Control", 200],
  ["P2", "c", "Control", 420],
  ["P2", "d", "Pilot", 431],
  [3, "e", "Pilot", 655],
  ["3", "f", "Control", 630],
  ["P4", "g", "Pilot", 900],
  ["P4", "h", "Control", "n/a"],
  [null, "i", "Control", 77],
];
const WITH_GAPS = [
  ["Pilot", "Control"],
  [12, 10],
  [null, 7],
  [45, 40],
  [230, 205],
  [88, "-"],
];

const paired = ({ column }) => {
  const evidence: any = ofArms(column(0), column(1));
  return { ...evidence, call: { ...evidence.call, paired: true } };
};
const inBlocks = ({ column }) =>
  ofGroups({
    blocks: column(0),
    unitIds: column(1),
    groups: column(2),
    outcomes: column(3),
    treatedLabel: ["Pilot"],
    controlLabel: ["Control"],
  });
const asProposed = (_, cells) => ({ kind: "data", call: takePilot(cells).call });

/** The prior is wide enough for any of these tables, whose effects differ greatly. */
function scenarioOf({ scale, example }: any, evidence) {
  const reach = scale === "difference" ? 300 : 0.6;
  return { ...withInputs(example, { priorLow: -reach, priorHigh: reach }), evidence };
}

async function plainSheet(book: Book, cells, evidenceOf, preset) {
  const data = book.data(`Data ${book.sheets.length}`, cells);
  const evidence = evidenceOf(data, cells);
  // The pane's tables lie on a sheet named Data.
  const moved = JSON.parse(
    JSON.stringify(evidence).replaceAll('"sheet":"Data"', `"sheet":"${data.plan.name}"`),
  );
  const scenario = scenarioOf(preset, moved);
  expect(plainForm(scenario).diagnostics).toEqual([]);
  return { data, sheet: await book.decision(scenario, "plain") };
}

inBothEngines((engine) => {
  test("on every scale, plain formulas give the functions' estimate for each short design", async () => {
    const files = ["pairs", "on_and_off", "summary", "counts_down"];
    const tables = [
      ...(await Promise.all(files.map(pilotCells))).map((cells) => [cells, asProposed]),
      [WITH_GAPS, ({ column }) => ofArms(column(0), column(1))],
      [WITH_GAPS, paired],
      [LISTED_PAIRS, inBlocks],
    ];
    const cases = BY_SCALE.flatMap((preset) => tables.map((table) => [...table, preset]));
    // With a zero there are no logs to take a share from.
    cases.push([
      [...WITH_GAPS, [3, 0]],
      paired,
      BY_SCALE.find(({ scale }) => scale === "relative"),
    ]);
    const book = new Book();
    const sheets = [];
    for (const [cells, evidenceOf, preset] of cases)
      sheets.push((await plainSheet(book, cells, evidenceOf, preset)).sheet);
    await book.calculate(engine);

    for (const [index, sheet] of sheets.entries()) {
      const { estimate, stdError, df } = sheet.analysis.evidence;
      expectClose(
        sheet.value("estimate"),
        shownEffect((cases[index][2] as any).scale, estimate),
        1e-9,
      );
      expectClose(sheet.value("std_error"), stdError, 1e-9);
      expectClose(sheet.value("df"), df, 1e-9);
      expect(sheet.value("effective_std_error")).toBeGreaterThan(stdError);
      expect(sheet.value("verdict")).toMatch(/roll out/i);
    }
  });

  test("a change to the data is followed, or else refused with its cause", async () => {
    const counts = await pilotCells("counts_down");
    const cases: [any[][], any, [number, number, unknown], RegExp | number][] = [
      [WITH_GAPS, paired, [2, 0, 15], (2 + 8 + 5 + 25) / 4],
      [WITH_GAPS, paired, [1, 1, "ten"], /Row 1 of the data holds ten/],
      [LISTED_PAIRS, inBlocks, [9, 3, 880], (13 + 11 + 25 + 20) / 4],
      [LISTED_PAIRS, inBlocks, [10, 0, "P2"], /one store in each arm/],
      [counts, asProposed, [1, 2, 1e6], /successes must be at most the trials/],
      [counts, asProposed, [2, 1, null], /trials must be a whole number/],
    ];
    const book = new Book();
    const sheets = [];
    for (const [cells, evidenceOf, [row, column, content]] of cases) {
      const { data, sheet } = await plainSheet(book, cells, evidenceOf, PRESETS.linearPricing);
      data.type({ row, column }, content);
      sheets.push(sheet);
    }
    await book.calculate(engine);
    cases.forEach(([, , , expected], index) => {
      if (typeof expected === "number")
        expectClose(sheets[index].value("estimate"), expected, 1e-12);
      else
        expect([sheets[index].value("summary"), sheets[index].value("estimate")]).toEqual([
          expect.stringMatching(expected),
          "",
        ]);
    });
  });
});

test("blocks that are larger than pairs give a fixed value, and the sheet says so", () => {
  const data = new Book().data("Data", [...LISTED_PAIRS, ["P2", "j", "Pilot", 440]]);
  expect(plainForm(scenarioOf(PRESETS.linearPricing, inBlocks(data))).diagnostics).toMatchObject([
    { code: "fixed-estimate", message: expect.stringContaining("within blocks") },
  ]);
});
