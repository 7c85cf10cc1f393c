import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { blocksAnswer } from "../../src/core/diagnostic";
import { PANE_KEY, RECORD_PREFIX, restore } from "../../src/decision/saving/storage";
import { composed, composeWith, FORMAT_1, recordsIn } from "./stored-entries";
import { panel } from "./tables";

describe("entries that the first release saved", () => {
  test("open whole, each draft as a named decision", () => {
    const state = JSON.parse(FORMAT_1);
    const { inventory, capacity, linearPricing } = state.drafts;
    capacity.history.inLogs = true;
    inventory.pilot = {
      anchor: "pilot-data",
      endedInBlank: true,
      generated: false,
      columns: inventory.pilot.columns,
      design: "grouped",
      answers: { treated: ["Pilot"], control: [0], earlier: [true] },
    };
    linearPricing.pilot = {
      anchor: "two-arms",
      endedInBlank: true,
      generated: true,
      columns: linearPricing.pilot.columns,
      design: "arms",
      answers: { paired: [false] },
    };
    delete state.drafts.ownModel.model.wholeDecisions;
    state.drafts.ownModel.model.decisionKind = "whole";
    const records = Object.values<any>(recordsIn(FORMAT_1));
    expect(Object.fromEntries(records.map(({ kind, draft }) => [kind, draft]))).toEqual(
      state.drafts,
    );
    expect(records[0]).toMatchObject({ kind: state.choice, formulas: state.formulas });
    expect(records.map(({ name }) => name).sort()).toEqual([
      "Capacity",
      "Inventory (extra units)",
      "My own model",
      "Pricing (linear)",
    ]);
  });

  test.each([
    [
      "inventory",
      {
        inputs: { price: { value: 6.5, link: { sheet: "Data" } }, salvage: { value: 0.4 } },
        evidence: {
          call: {
            treatedLabel: ["Pilot"],
            controlLabel: [0],
            outcomes: { area: { row: 1, column: 3, rows: 16 } },
            unitIds: { area: { column: 0 } },
            before: { earlier: [true] },
          },
        },
      },
    ],
    [
      "capacity",
      {
        evidence: { kind: "planned" },
        prior: { estimates: { values: [[0.02], [0.09], [-0.01]] } },
        economics: { stores: { columns: { servers: { values: [[8], [5]] } } } },
      },
    ],
    ["linearPricing", { evidence: { call: { treated: { values: [[310], [330], [320]] } } } }],
    [
      "ownModel",
      {
        economics: { scale: "relative", grid: { area: { rows: 2 } } },
        inputs: { df: { value: 9 } },
      },
    ],
  ])("still mean the same %s decision", (choice, scenario) => {
    const composition = composed(choice);
    expect(composition).toMatchObject({ scenario });
    expect(composition.scenario.diagnostics.filter(blocksAnswer)).toEqual([]);
  });
});

test("entries of format 2 open whole, and still mean the same pilot", () => {
  // Workbooks hold this too, so the file must never be edited.
  const text = readFileSync(join(__dirname, "stored/format-2.json"), "utf8");
  const { draft } = recordsIn(text).linearPricing;
  expect(draft).toEqual(JSON.parse(text).drafts.linearPricing);
  const rows = panel(["Store", "Week", "Units"], 3, 12, (store, row, units) => [
    `S${store}`,
    Math.ceil(row / 2),
    units,
  ]);
  const { evidence }: any = composeWith("linearPricing", draft, {
    "weekly-rows": rows,
  }).scenario;
  expect(evidence.call).toMatchObject({
    name: "ESTIMATE_LIFT",
    treatedLabel: ["S1", "S2"],
    end: [5],
    combine: "sum",
  });
  expect([0, 12, 24].map((row) => evidence.call.start.values[row][0])).toEqual([3, 4, ""]);
});

test("a record of format 3 opens whole, and still means the same pilot", () => {
  const stored = JSON.parse(readFileSync(join(__dirname, "stored/format-3.json"), "utf8"));
  const { saved, openId } = restore(
    new Map(Object.keys(stored).map((key) => [key, JSON.stringify(stored[key])])),
  );
  const { record, version } = saved.get(openId);
  expect({ ...record, version }).toEqual(stored["patro.decision.7-11"]);
  const rows = panel(["Store", "Week", "Units"], 3, 12, (store, row, units) => [
    `S${store}`,
    Math.ceil(row / 2),
    units,
  ]);
  const { scenario } = composeWith(record.kind, record.draft, { "weekly-rows": rows });
  expect(scenario.evidence).toMatchObject({
    call: { treatedLabel: ["S1", "S2"], start: [4], end: [5], combine: "sum" },
  });
});

describe("reading what a workbook holds", () => {
  const { inventory } = recordsIn(FORMAT_1);
  const compact = JSON.stringify(inventory);

  /** Either refused, or understood with nothing dropped and safe to show. */
  function opens(text: string): boolean {
    const { saved, unreadable } = restore(new Map([[RECORD_PREFIX + inventory.id, text]]));
    expect(saved.size + unreadable.length).toBe(1);
    for (const { record } of saved.values()) {
      expect(record).toEqual(JSON.parse(text));
      composeWith(record.kind, record.draft);
    }
    return saved.size === 1;
  }

  test("random text and random JSON are refused, as a record and as the pane's own setting", () => {
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.json()), (text) => {
        expect([opens(text), restore(new Map([[PANE_KEY, text]])).paneKept]).toEqual([false, true]);
      }),
      { seed: 4, numRuns: 500 },
    );
  });

  test("text with a piece cut out or changed is refused, or opens whole", () => {
    const outcomes = new Set();
    const edit = fc.tuple(fc.nat(compact.length), fc.nat(6), fc.string({ maxLength: 3 }));
    fc.assert(
      fc.property(edit, ([at, cut, put]) => {
        outcomes.add(opens(compact.slice(0, at) + put + compact.slice(at + cut)));
      }),
      { seed: 5, numRuns: 700 },
    );
    expect(outcomes).toEqual(new Set([true, false]));
  });

  test("any one value of format 1 replaced by another costs no other decision", () => {
    const paths = (value, path = []) => [
      ...(path.length ? [path] : []),
      ...(typeof value === "object"
        ? Object.keys(value).flatMap((key) => paths(value[key], [...path, key]))
        : []),
    ];
    const place = fc.constantFrom<string[]>(...paths(JSON.parse(FORMAT_1).drafts));
    fc.assert(
      fc.property(place, fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.nat(9)), (path, value) => {
        const state = JSON.parse(FORMAT_1);
        path.slice(0, -1).reduce((inner, key) => inner[key], state.drafts)[path.at(-1)] = value;
        const { saved, unreadable } = restore(new Map([[PANE_KEY, JSON.stringify(state)]]));
        expect([saved.size + unreadable.length, unreadable.length < 2]).toEqual([4, true]);
        for (const { record } of saved.values()) composeWith(record.kind, record.draft);
      }),
      { seed: 6, numRuns: 400 },
    );
  });

  test.each([
    ["with an unknown design", compact.replace('"grouped"', '"other"')],
    ["with an unknown preset", compact.replace('"kind":"inventory"', '"kind":"other"')],
    ["nested 400,000 deep", "[".repeat(400_000) + "]".repeat(400_000)],
    ["over the size limit", compact + " ".repeat(1_000_000)],
    ["with a number beyond range", compact.replace("180000", "1e999")],
  ])("text %s is refused", (_, text) => {
    expect([opens(compact), opens(text)]).toEqual([true, false]);
  });
});
