import { answerOf } from "../../src/decision/answer";
import { numbersFor } from "../../src/decision/numbers";
import { isExample, withField } from "../../src/decision/record/drafts";
import { copyOf, newRecord, withKind } from "../../src/decision/record/records";
import { DecisionStore } from "../../src/decision/saving/decision-store";
import { decisionSheet } from "../../src/sheets/decision-sheet";
import { FORMAT_1 } from "./stored-entries";

const PANE = "patro.pane";

function settingsOnly(initial: Record<string, string> = {}) {
  const settings = new Map(Object.entries(initial));
  const workbook: any = {
    loadSettings: async () => new Map(settings),
    saveSetting: async (key, text) =>
      text === null ? settings.delete(key) : settings.set(key, text),
    release: jest.fn(async () => {}),
  };
  const open = () => DecisionStore.open(workbook);
  /** Each decision's rollout cost by its name, as a pane opened now would find it. */
  const costs = async () =>
    Object.fromEntries(
      (await open())
        .snapshot()
        .records.map(({ name, draft }: any) => [name, draft.fields.rolloutCost.value]),
    );
  return { settings, workbook, open, costs };
}

const current = (store: DecisionStore) => store.snapshot().record;
const keyOf = (store: DecisionStore) => `patro.decision.${current(store).id}`;
const enter = (store: DecisionStore, value: number, key = "rolloutCost") =>
  store.update(current(store).id, (now) => ({
    ...now,
    draft: withField(now.draft, key, { value }),
  }));

/** Two Sales lift decisions, which cost 1 and 2, and two panes with the second open. */
async function twoPanes() {
  const book = settingsOnly();
  const first = await book.open();
  await enter(first, 1);
  await first.add(newRecord("salesLift"));
  await enter(first, 2);
  return { ...book, first, second: await book.open() };
}

describe("two panes", () => {
  test("that edit one Sales lift decision each both keep their work", async () => {
    const { first, second, costs } = await twoPanes();
    await first.select(first.snapshot().records[0].id);
    await Promise.all([enter(first, 10), enter(second, 20)]);
    await Promise.all([enter(second, 21), enter(first, 11)]);
    expect(second.snapshot().records.map(({ kind }) => kind)).toEqual(["salesLift", "salesLift"]);
    expect(await costs()).toEqual({ "Decision 1": 11, "Decision 2": 21 });
  });

  test("that edit the same decision keep both versions, and the later is told", async () => {
    const { first, second, costs } = await twoPanes();
    await enter(first, 10);
    await enter(second, 20);
    await enter(second, 21);
    expect(second.snapshot().conflictCopy).toBe(current(second).id);
    expect(await costs()).toEqual({
      "Decision 1": 1,
      "Decision 2": 10,
      "Decision 2 (my copy)": 21,
    });
  });

  test("whose saves cross keep both versions once the loser looks again", async () => {
    const { first, second, costs } = await twoPanes();
    await Promise.all([enter(first, 10), enter(second, 20)]);
    await first.lookAgain();
    expect(await costs()).toEqual({
      "Decision 1": 1,
      "Decision 2": 20,
      "Decision 2 (my copy)": 10,
    });
  });

  test("take in each other's changes without a copy when they take turns", async () => {
    const { first, second, costs } = await twoPanes();
    await enter(first, 10);
    await second.lookAgain();
    await enter(second, 5, "stores");
    expect(await costs()).toEqual({ "Decision 1": 1, "Decision 2": 10 });
  });

  test.each([true, false])(
    "keep a decision that one edits and the other deletes (edit first: %s)",
    async (editFirst) => {
      const { first, second, costs } = await twoPanes();
      const steps = [() => enter(first, 10), () => second.remove(current(second).id)];
      for (const step of editFirst ? steps : steps.reverse()) await step();
      expect(await costs()).toEqual({ "Decision 1": 1, "Decision 2": 10 });
    },
  );

  test("do not bring back a deleted decision that neither changed", async () => {
    const { first, second, costs } = await twoPanes();
    await second.remove(second.snapshot().records[0].id);
    await enter(first, 10);
    expect(await costs()).toEqual({ "Decision 2": 10 });
  });

  test("that both open format 1 arrive at one set of decisions", async () => {
    const { open, costs, settings } = settingsOnly({ [PANE]: FORMAT_1 });
    const [first, second, before] = [await open(), await open(), await costs()];
    await second.select(second.snapshot().records[1].id);
    await enter(first, 10);
    await enter(second, 20);
    expect(await costs()).toEqual({
      ...before,
      [current(first).name]: 10,
      [current(second).name]: 20,
    });
    expect(JSON.parse(settings.get(PANE))).toEqual({ format: 3, open: current(second).id });
  });
});

describe("what this release does not know", () => {
  test.each([
    ["preset", FORMAT_1.replace('"capacity": {', '"loyalty": {'), "loyalty"],
    ["design", FORMAT_1.replace('"arms"', '"crossover"'), "crossover"],
  ])("an unknown %s disables its own decision, which is kept", async (_, text, word) => {
    const { open, settings } = settingsOnly({ [PANE]: text });
    await enter(await open(), 7);
    const { records, unreadable } = (await open()).snapshot();
    expect([records.length, unreadable.length]).toEqual([3, 1]);
    expect([...settings.values()].filter((each) => each.includes(word))).toHaveLength(1);
  });

  test("unknown properties are kept at every depth", async () => {
    const record: any = { ...newRecord(), signedBy: "Finance" };
    record.draft = { ...record.draft, segments: [{ by: "Region" }] };
    const key = `patro.decision.${record.id}`;
    const { open, settings } = settingsOnly({ [key]: JSON.stringify(record) });
    await enter(await open(), 7);
    expect(JSON.parse(settings.get(key))).toMatchObject({
      signedBy: "Finance",
      version: 1,
      draft: { segments: [{ by: "Region" }], fields: { rolloutCost: { value: 7 } } },
    });
  });

  test.each([
    ['{"format":4,"new":true}', /^Saved by a later version/],
    ['{"format":1,"dra', /^Damaged/],
  ])("%s is never saved over, and new work is saved beside it", async (text, reason) => {
    const { open, settings, costs } = settingsOnly({ [PANE]: text });
    const store = await open();
    await enter(store, 7);
    expect(store.snapshot().unreadable[0].reason).toMatch(reason);
    expect([settings.get(PANE), await costs()]).toEqual([text, { "Decision 1": 7 }]);
  });

  test("what a later version saves while the pane is open is not saved over", async () => {
    const { first, settings, costs } = await twoPanes();
    const key = keyOf(first);
    settings.set(key, '{"format":4}');
    await enter(first, 7);
    expect(settings.get(key)).toBe('{"format":4}');
    expect(await costs()).toEqual({ "Decision 1": 1, "Decision 2 (my copy)": 7 });
  });
});

describe("keeping a decision", () => {
  test("opening saves nothing, and of several quick changes the last is what stays", async () => {
    const { settings, open, costs } = settingsOnly();
    const store = await open();
    await store.lookAgain();
    expect(settings.size).toBe(0);
    await Promise.all([7, 8, 9].map((cost) => enter(store, cost)));
    expect(await costs()).toEqual({ "Decision 1": 9 });
  });

  test.each([1, 2, 3, 4, 5, 6])(
    "a migration whose write %d is refused loses nothing, and is made good",
    async (refused) => {
      const { workbook, open, costs } = settingsOnly({ [PANE]: FORMAT_1 });
      const [store, before, { saveSetting }] = [await open(), await costs(), workbook];
      let writes = 0;
      workbook.saveSetting = (...given) =>
        ++writes === refused ? Promise.reject(new Error("Read-only.")) : saveSetting(...given);
      await enter(store, 7);
      expect([store.snapshot().unsaved, await costs()]).toEqual(["Read-only.", before]);
      await enter(store, 8);
      expect([store.snapshot().unsaved, await costs()]).toEqual([
        undefined,
        { ...before, [current(store).name]: 8 },
      ]);
    },
  );

  test("a value that could not be opened again is not saved over the last good one", async () => {
    const { open, costs } = settingsOnly();
    const store = await open();
    await enter(store, 7);
    await enter(store, NaN);
    expect([store.snapshot().unsaved, await costs()]).toEqual([
      expect.stringMatching(/cannot be saved/),
      { "Decision 1": 7 },
    ]);
  });

  test("an anchor is released only when no decision holds it", async () => {
    const { workbook, open } = settingsOnly({ [PANE]: FORMAT_1 });
    const store = await open();
    const original = store.snapshot().records.find(({ kind }) => kind === "inventory");
    await store.add(copyOf(original, "Copy"));
    await enter(store, 7, "price");
    expect(workbook.release).not.toHaveBeenCalled();
    await store.remove(original.id);
    expect(workbook.release.mock.calls).toEqual([["price-cell"]]);
  });

  test("a new decision inherits no prior, cost or currency", async () => {
    const store = await settingsOnly().open();
    await enter(store, 0.5, "priorHigh");
    await store.update(current(store).id, (now) => ({
      ...now,
      currency: { before: "€", after: "" },
    }));
    await store.add(newRecord(current(store).kind));
    expect(Object.values(current(store).draft.fields).every(isExample)).toBe(true);
    expect(current(store).currency).toBeUndefined();
  });

  test("a change of kind and back keeps the entries", () => {
    const record = newRecord("salesLift");
    record.draft = withField(record.draft, "rolloutCost", { value: 7 });
    expect(withKind(record, "capacity").draft).toEqual(newRecord("capacity").draft);
    expect(withKind(withKind(record, "capacity"), "salesLift").draft).toEqual(record.draft);
  });
});

test("a record is answered without a pane, and its sheet says which decision made it", async () => {
  const record = { ...newRecord(), name: "=Late opening", owner: "Finance", date: "2026-03-30" };
  const numbers = numbersFor({ decimalSeparator: ".", groupSeparator: "," });
  const { scenario, analysis } = await answerOf(record, new Map(), numbers);
  const plan = decisionSheet(scenario, analysis, {
    formulas: "live",
    taken: { sheets: [], ranges: [] },
  });
  expect(plan.blocks.flatMap(({ cells }) => cells.flat())).toContain(
    "=Late opening · Finance · 2026-03-30",
  );
});
