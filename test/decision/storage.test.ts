import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { blocksAnswer } from "../../src/core/diagnostic";
import { withDraft, withField } from "../../src/decision/record/drafts";
import { StateStore } from "../../src/decision/saving/state-store";
import { readState } from "../../src/decision/saving/storage";
import { composed, composeWith, FORMAT_1, storedState } from "./stored-entries";
import { panel } from "./tables";

const KEY = "patro.pane";

function settingsOnly(initial: Record<string, string> = {}) {
  const settings = new Map(Object.entries(initial));
  const workbook: any = {
    loadSetting: async (key) => settings.get(key) ?? null,
    saveSetting: async (key, text) =>
      text === null ? settings.delete(key) : settings.set(key, text),
    release: jest.fn(async () => {}),
  };
  return { settings, workbook };
}

const setPrice = (value: number) => (state) =>
  withDraft(state, "inventory", (draft) => withField(draft, "price", { value }));
const savedPrice = (settings) => JSON.parse(settings.get(KEY)).drafts.inventory.fields.price;

describe("entries that the first release saved", () => {
  test("are found under their key and open whole", async () => {
    const store = await StateStore.open(settingsOnly({ [KEY]: FORMAT_1 }).workbook);
    const state = { ...JSON.parse(FORMAT_1), format: 2 };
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
    expect(store.snapshot()).toEqual({ state });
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
  const { state }: any = readState(text);
  expect(state).toEqual(JSON.parse(text));
  const rows = panel(["Store", "Week", "Units"], 3, 12, (store, row, units) => [
    `S${store}`,
    Math.ceil(row / 2),
    units,
  ]);
  const { evidence }: any = composeWith("linearPricing", state.drafts.linearPricing, {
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

describe("reading what a workbook holds", () => {
  const REFUSED = { kind: "unreadable", reason: expect.stringMatching(/damaged|later version/) };
  const compact = JSON.stringify(storedState());

  /** Either refused, or understood with nothing dropped and safe to show. */
  function expectWholeOrRefused(text: string): string {
    const stored = readState(text);
    if (stored.kind !== "state") expect(stored).toEqual(REFUSED);
    else {
      expect(stored.state).toEqual({ ...JSON.parse(text), format: 2 });
      for (const [choice, draft] of Object.entries(stored.state.drafts)) composeWith(choice, draft);
    }
    return stored.kind;
  }

  test("random text and random JSON are refused", () => {
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.json()), (text) => {
        expect(readState(text)).toEqual(REFUSED);
      }),
      { seed: 4, numRuns: 1000 },
    );
  });

  test("text with a piece cut out or changed is refused, or opens whole", () => {
    const kinds = new Set();
    const edit = fc.tuple(fc.nat(compact.length), fc.nat(6), fc.string({ maxLength: 3 }));
    fc.assert(
      fc.property(edit, ([at, cut, put]) => {
        kinds.add(expectWholeOrRefused(compact.slice(0, at) + put + compact.slice(at + cut)));
      }),
      { seed: 5, numRuns: 1500 },
    );
    expect(kinds).toEqual(new Set(["state", "unreadable"]));
  });

  test("any one value replaced by another is refused, or opens whole", () => {
    const paths = (value, path = []) => [
      ...(path.length ? [path] : []),
      ...(typeof value === "object"
        ? Object.keys(value).flatMap((key) => paths(value[key], [...path, key]))
        : []),
    ];
    const place = fc.constantFrom<string[]>(...paths(JSON.parse(compact)));
    fc.assert(
      fc.property(place, fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.nat(9)), (path, value) => {
        const state = JSON.parse(compact);
        path.slice(0, -1).reduce((inner, key) => inner[key], state)[path.at(-1)] = value;
        expectWholeOrRefused(JSON.stringify(state));
      }),
      { seed: 6, numRuns: 1500 },
    );
  });

  test.each([
    [
      "of format 1 with a key that it never had",
      FORMAT_1.replace('"layout"', '"new": 1, "layout"'),
    ],
    ["of format 1 with an unknown layout", FORMAT_1.replace('"grouped"', '"other"')],
    ["nested 400,000 deep", "[".repeat(400_000) + "]".repeat(400_000)],
    ["over the size limit", compact + " ".repeat(1_000_000)],
    ["with a number beyond range", compact.replace("180000", "1e999")],
  ])("text %s is refused", (_, text) => {
    expect(readState(text)).toEqual(REFUSED);
  });
});

describe("keeping the entries", () => {
  test("opening saves nothing, and of several quick changes the last is what stays", async () => {
    const { settings, workbook } = settingsOnly();
    const store = await StateStore.open(workbook);
    expect(settings.size).toBe(0);
    await Promise.all([7, 8, 9].map((price) => store.update(setPrice(price))));
    expect(savedPrice(settings)).toEqual({ value: 9 });
  });

  test.each([
    ['{"format":3,"new":true}', /later version/],
    ['{"format":1,"dra', /damaged/],
  ])("%s is never saved over, and is kept when set aside", async (text, reason) => {
    const { settings, workbook } = settingsOnly({ [KEY]: text, [`${KEY}.kept.1`]: "older" });
    const store = await StateStore.open(workbook);
    await store.update(setPrice(7));
    expect(store.snapshot().unreadable).toMatch(reason);
    expect(settings.get(KEY)).toBe(text);

    await store.setUnreadableAside();
    expect(store.snapshot().unreadable).toBeUndefined();
    expect([settings.get(`${KEY}.kept.1`), settings.get(`${KEY}.kept.2`)]).toEqual(["older", text]);
    expect(savedPrice(settings)).toEqual({ value: 7 });
  });

  test("what a later version saves while the pane is open is not saved over", async () => {
    const { settings, workbook } = settingsOnly();
    const store = await StateStore.open(workbook);
    settings.set(KEY, '{"format":3}');
    await store.update(setPrice(7));
    expect(settings.get(KEY)).toBe('{"format":3}');
  });

  test("a refused save is reported, and made good by the next one", async () => {
    const { settings, workbook } = settingsOnly();
    const store = await StateStore.open(workbook);
    jest.spyOn(workbook, "saveSetting").mockRejectedValueOnce(new Error("Read-only."));
    await store.update(setPrice(7));
    expect(store.snapshot().unsaved).toBe("Read-only.");
    await store.update(setPrice(8));
    expect([store.snapshot().unsaved, savedPrice(settings)]).toEqual([undefined, { value: 8 }]);
  });

  test("only the anchor of a link that was given up is released", async () => {
    const { workbook } = settingsOnly({ [KEY]: FORMAT_1 });
    await (await StateStore.open(workbook)).update(setPrice(7));
    expect(workbook.release.mock.calls).toEqual([["price-cell"]]);
  });
});
