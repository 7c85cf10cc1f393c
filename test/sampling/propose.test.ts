import fc from "fast-check";
import { callFunction } from "../../src/functions/call";
import { proposeRanges } from "../../src/sampling/propose";
import { axesOf } from "../../src/sampling/ranges";
import { sampleModel } from "../../src/sampling/sample";
import { everything } from "../support/office-host/both-workbooks";
import { headlessWorkbook } from "../support/univer";
import { PURPOSE, RANGES, SHOP, writeShop } from "./shop-model";

jest.mock("../../src/workbook/pause", () => ({ pause: async () => {} }));

async function proposalFor(changes, purpose = PURPOSE, kind: any = { kind: "any" }) {
  const book = headlessWorkbook();
  await writeShop(book, changes);
  const before = await everything(book);
  try {
    return await proposeRanges(book.workbook, SHOP, kind, purpose);
  } finally {
    expect(await everything(book)).toEqual(before);
  }
}

describe("the proposed ranges", () => {
  // The best decisions are for effects of -20 and 20, five standard deviations of the prior.
  test.each([
    ["a price near today's", {}, 12.5, 17.5],
    ["a decision far above today's", { B4: "=-((B2-900-10*B1)^2)" }, 700, 1100],
    ["a decision far below today's", { B2: 5000, B4: "=-((B2-60-B1)^2)" }, 40, 80],
    ["a decision that is 0 today", { B2: null, B4: "=-((B2-300-B1)^2)" }, 280, 320],
    ["a negative decision", { B2: -3, B4: "=-((B2+30-B1)^2)" }, -50, -10],
    ["an order with a kink", { B2: 100, B4: "=10*MIN(B2,100+B1)-6*B2" }, 80, 120],
    ["a model that fails at 0", { B2: 1, B4: "=(30+B1)*LN(B2)-20*B2" }, 0.5, 2.5],
  ])("hold every best choice, and not much more, for %s", async (_, changes, lowest, highest) => {
    const { ranges, notes } = await proposalFor(changes);
    expect(ranges).toMatchObject({ effects: [-20, 20], decisions: { kind: "any" } });
    const [low, high] = (ranges.decisions as any).window;
    expect(low).toBeLessThan(lowest);
    expect(high).toBeGreaterThan(highest);
    expect(high - low).toBeLessThan(4 * (highest - lowest));
    expect(notes).toEqual([]);
  });

  test("are whole numbers when the model rounds the decision", async () => {
    const { ranges } = await proposalFor({ B4: "=(ROUNDUP(B2,0)-5)*(100+B1-4*ROUNDUP(B2,0))" });
    expect(ranges.decisions).toMatchObject({ kind: "whole", step: 1 });
    expect(axesOf(ranges).decisions).toEqual(expect.arrayContaining([12, 13, 14, 15, 16, 17, 18]));
  });

  test("are whole cases when the decision goes in steps", async () => {
    const cases = { kind: "whole", step: 12 };
    const { ranges } = await proposalFor({ B2: 96, B4: "=10*MIN(B2,100+B1)-6*B2" }, PURPOSE, cases);
    const { decisions } = axesOf(ranges);
    expect(decisions).toEqual(expect.arrayContaining([72, 84, 96, 108, 120, 132]));
    expect(decisions.filter((order) => Number(order) % 12 !== 0)).toEqual([]);
  });

  test("reach 0 and a posterior that lies far from the prior", async () => {
    const result = { estimate: 30, stdError: 1 };
    const { ranges } = await proposalFor({}, { prior: { mean: 10, sd: 1 }, result, cost: 0 });
    expect(ranges.effects[0]).toBeLessThan(0);
    expect(ranges.effects[1]).toBeGreaterThanOrEqual(20 + 5 * Math.SQRT1_2);
  });

  test("come with a note when the profit has no top", async () => {
    expect((await proposalFor({ B4: "=B2*(100+B1)" })).notes).toEqual([
      expect.stringMatching(/keeps rising/),
    ]);
  });

  test("are refused when the profit depends on neither cell", async () => {
    await expect(proposalFor({ B4: "=B6*2" })).rejects.toThrow(
      "does not depend on the effect cell, Sheet1!B1, or on the decision cell, Sheet1!B2",
    );
  });
});

describe("the axes of a sampling", () => {
  test("rise from end to end through 0, in a size that PAYOFF_TABLE takes", () => {
    const size = fc.double({ min: 1e-6, max: 1e9, noNaN: true });
    const axesAreSound = (below: number, above: number) => {
      const { effects } = axesOf({ ...RANGES, effects: [-below, above] });
      expect([effects[0], effects.at(-1)]).toEqual([-below, above]);
      expect(effects).toContain(0);
      expect(effects.every((effect, index) => index === 0 || effect > effects[index - 1])).toBe(
        true,
      );
      expect(effects.length).toBeGreaterThan(7);
      expect(effects.length).toBeLessThan(16);
    };
    fc.assert(fc.property(size, size, axesAreSound), { seed: 7, numRuns: 300 });
  });

  test.each([
    [{ effects: [1, 20] }, /must include 0/],
    [{ effects: [-20, -20] }, /highest effect must be a number above/],
    [{ decisions: { kind: "any", window: [1, NaN] } }, /highest decision must be a number above/],
    [{ decisions: { kind: "whole", step: 12, window: [13, 23] } }, /no multiple of 12/],
    [{ decisions: { kind: "listed", choices: [] } }, /List from 1 to 201 choices/],
    [{ decisions: { kind: "listed", choices: ["Yes", "No", "yes"] } }, /"yes" is listed twice/],
  ])("are refused for %j", (change: any, words) => {
    expect(() => axesOf({ ...RANGES, ...change })).toThrow(words);
  });
});

test("the paper's newsvendor in ordinary formulas, proposed and sampled, gives the paper's shifts", async () => {
  const book = headlessWorkbook();
  await writeShop(book, {
    B1: 10,
    B2: 9,
    B3: "=NORM.S.DIST(B2-B1,FALSE)-(B2-B1)*NORM.S.DIST(B1-B2,TRUE)",
    B4: "=10*B1-5*B3-25*(B2-B1+B3)",
  });
  const model = { ...SHOP, effectCellHolds: "level" } as const;
  const result = { estimate: 0.4, stdError: Math.sqrt(0.4) };
  const purpose = { prior: { mean: 0, sd: 1 }, result, cost: 0 };
  const { grid, notes, listed } = await sampleModel(book.workbook, model, { kind: "any" }, purpose);
  expect(listed).toBe(false);
  const table = await callFunction("PAYOFF_TABLE", [grid]);
  const setting = [table, 0, 1, Math.sqrt(0.4)];
  expect(await callFunction("DUAL", setting)).toEqual([
    [expect.closeTo(-0.1004, 3), expect.closeTo(-0.1295, 3)],
  ]);
  expect([await callFunction("CHECK", setting), notes]).toEqual([[["OK"]], []]);
});
