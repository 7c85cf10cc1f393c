import { callFunction } from "../../src/functions/call";
import { modelOf } from "../../src/sampling/purpose";
import { sampleModel } from "../../src/sampling/sample";
import { recheck } from "../../src/sampling/staleness";
import { faultsOf } from "../../src/scenario/analysis/gain-check";
import { FAKE_MODEL, fakeWorkbook } from "./fake-workbook";

jest.mock("../../src/workbook/pause", () => ({ pause: async () => {} }));

const order = (salvage: number) => (q, t) =>
  6 * Math.min(q, 400 * (1 + t)) - 2.4 * q + salvage * Math.max(0, q - 400 * (1 + t));
const PURPOSE = {
  prior: { mean: 0.02, sd: 0.03 },
  result: { estimate: 0.06, stdError: 0.02 },
  cost: 20,
};
const sampled = (profit, today, kind: any = { kind: "any" }) =>
  sampleModel(fakeWorkbook(profit, today).workbook, FAKE_MODEL, kind, PURPOSE);

async function decided(sample, ...fields: string[]) {
  const model = await modelOf(sample, PURPOSE.cost);
  return (await callFunction("DECIDE", [model, 0.02, 0.03, 0.02, 0.06, [fields]]))[0];
}

// The newsvendor's closed form, by scipy: demand is normal with mean 419.077 and deviation 6.656,
// the best order is its 60% quantile, 420.763, and that gains 53.247 before the cost.
describe("an order with MIN", () => {
  test("is 400 today, and has the newsvendor's gain and break-even", async () => {
    const sample = await sampled(order(0), 400);
    const [today, gain, breakEven] = await decided(
      sample,
      "current_action",
      "expected_gain",
      "break_even",
    );
    expect(today).toBe(400);
    expect(gain).toBeCloseTo(33.247, 0);
    expect(Math.abs(Number(breakEven) / (20 / (3.6 * 400)) - 1)).toBeLessThan(0.02);
    expect(sample.check!.gain).toBeCloseTo(53.247, 0);
  });

  test("holds today's order among its rows, however poor", async () => {
    expect((await sampled(order(0), 123.4)).grid.map(([decision]) => decision)).toContain(123.4);
  });

  test("gets the best whole number", async () => {
    const sample = await sampled(order(0), 400, { kind: "whole", step: 1 });
    expect(await decided(sample, "action")).toEqual([421]);
  });

  test("says when the best order lies beyond the range", async () => {
    const ranges = { effects: [-0.15, 0.2], decisions: { kind: "any", window: [350, 410] } };
    expect((await sampled(order(0), 400, ranges)).check!.edge).toBe(410);
  });

  test("is found stale by a change that leaves today's profit as it was, and not without one", async () => {
    const sample = await sampled(order(0), 400);
    const again = (salvage: number) => {
      const { workbook, counts } = fakeWorkbook(order(salvage), 400);
      const found = recheck(workbook, FAKE_MODEL, sample, sample.ranges.decisions, PURPOSE);
      return found.then((result) => ({ ...result, ...counts }) as any);
    };
    const { change, trials } = await again(0.1);
    expect(change.now).toBe(order(0.1)(change.decision, change.effect));
    expect(trials).toBeLessThan(60);
    expect(await again(0)).toMatchObject({ values: { profit: 1440 }, check: sample.check });
  });

  test("in steps of 50 is shown by a check to miss most of the gain", async () => {
    const effects = [-0.2, -0.15, -0.1, -0.05, 0, 0.05, 0.1, 0.15, 0.2];
    const rows = [300, 350, 400, 450, 500].map((q) => [q, ...effects.map((t) => order(0)(q, t))]);
    const table = { grid: [[null, ...effects], ...rows], listed: true };
    const { workbook } = fakeWorkbook(order(0), 400);
    const decisions = { kind: "any", window: [300, 500] } as any;
    const { check }: any = await recheck(workbook, FAKE_MODEL, table, decisions, PURPOSE);
    expect(check.best.gain).toBeCloseTo(53.247, 0);
    expect(faultsOf(check, check.gain, { gain: 20, attainable: 20 }).missed).toBe(true);
  });
});

test("a profit too jagged to follow is not called confirmed", async () => {
  const jagged = (q, t) => order(0)(q, t) + 40 * Math.sin(1e4 * t + 37 * q);
  const sample = await sampled(jagged, 400);
  const [gain] = await decided(sample, "expected_gain");
  expect(faultsOf(sample.check!, Number(gain) + 20, { gain: 50, attainable: 50 }).unsure).toBe(
    true,
  );
});

test.each([
  [false, { kind: "listed", choices: [false, true] }],
  [0, { kind: "listed", choices: [0, 1] }],
])("of two choices that tie with no effect, %s stays today's", async (today, kind) => {
  const sample = await sampled((open, t) => 1000 + (open ? 900 : 700) * t, today, kind);
  expect(await decided(sample, "current_action", "action")).toEqual([today, kind.choices[1]]);
});

test("a smooth price is not taken for a whole number because two prices earn the same", async () => {
  const { ranges } = await sampled((p, t) => (p - 5) * (101 * (1 + t) - 4 * p), 15);
  expect(ranges.decisions.kind).toBe("any");
});

test("a cap that hides the effect from the best decisions is named, with the decisions tried", async () => {
  // Every unit loses money, so the best order is 0, where demand does not matter.
  await expect(sampled((q, t) => 2 * Math.min(q, 400 * (1 + t)) - 3 * q, 400)).rejects.toThrow(
    /a limit in the model hides the effect from the decisions tried, 0 to \d+/,
  );
});
