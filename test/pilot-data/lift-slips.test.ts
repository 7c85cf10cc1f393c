import { solveFunction } from "../../src/functions/call";
import { expectClose, value } from "../support/calls";
import { seeded } from "../support/random";
import { asBlock, lifted, storeHistories } from "../support/store-histories";

const [PILOTS, START] = [5, 15];
const piloted = (rows) => [...lifted(rows.slice(0, PILOTS), 0.1, START - 1), ...rows.slice(PILOTS)];
const sales = piloted(storeHistories(3, 16, 22, { drift: 0.003, noise: 0.015 }));
/** `change` gets the store's and the week's numbers, from 1. */
const edited = (change, rows = sales) =>
  rows.map((row, store) => row.map((each, t) => change(each, store + 1, t + 1)));
const lift = (rows) => value("ESTIMATE_LIFT", ...asBlock(rows, PILOTS), START, "estimate");
const warnings = async (rows) => {
  const solved = await solveFunction("ESTIMATE_LIFT", [...asBlock(rows, PILOTS), START]);
  return ((await solved.diagnostics()) as any[]).filter(({ severity }) => severity === "warning");
};

test.each([
  [
    "wild-value",
    (y, s, t) => (s === 3 && t === 18 ? y / 10 : y),
    { stores: ["S3"], periods: [18] },
  ],
  [
    "zeros",
    (y, s, t) => (s === 3 && (t === 17 || t === 18) ? 0 : y),
    { stores: ["S3"], periods: [17, 18] },
  ],
  [
    "store-closed",
    (y, s, t) => (s !== 2 || t < 17 ? y : t === 17 ? 0.3 * y : null),
    { stores: ["S2"], periods: [17] },
  ],
  [
    "ramping-up",
    (y, s, t) => (s <= 2 ? y * (1 - 0.7 * Math.exp(-t / 6)) : y),
    { stores: ["S1", "S2"] },
  ],
  [
    "upset-before-start",
    (y, s, t) => (s <= 3 && (t === 13 || t === 14) ? 0.7 * y : y),
    { stores: ["S1", "S2", "S3"], periods: [13, 14] },
  ],
  ["partial-period", (y, _, t) => (t === 22 ? (3 / 7) * y : y), { periods: [22] }],
  [
    "partial-period",
    (y, s, t) => (s === 4 && t === 22 ? (4 / 7) * y : y),
    { stores: ["S4"], periods: [22] },
  ],
])(
  "%s names its part, and gives the lift that leaving it out does",
  async (code, change, leaveOut: any) => {
    const rows = edited(change);
    const found = await warnings(rows);
    expect(found.map((each) => each.code)).toEqual([code]);
    expect(found[0].facts.leaveOut).toEqual(leaveOut);
    const isOut = (s, t) =>
      (leaveOut.stores?.includes(`S${s}`) ?? true) && (leaveOut.periods?.includes(t) ?? true);
    const without = await lift(edited((y, s, t) => (isOut(s, t) ? null : y), rows));
    expectClose(without, 0.1, 0, 0.02);
    expect(found[0].message).toContain(`the lift is ${(100 * without).toFixed(1)}% and not`);
  },
);

test("a store that is shut every Sunday is no slip", async () => {
  expect(await warnings(edited((y, s, t) => (s === 9 && t % 7 === 3 ? 0 : y)))).toEqual([]);
});

test("all the warnings together fall on under 5% of sound pilots", async () => {
  let warned = 0;
  for (let seed = 1; seed <= 200; seed++)
    warned += Number((await warnings(piloted(storeHistories(seed, 16, 22)))).length > 0);
  expect(warned / 200).toBeLessThanOrEqual(0.05);
});

test("PRIOR says when errors rise with their estimates, which logs cure", async () => {
  const { normal } = seeded(1);
  const errors = Array.from({ length: 80 }, () => 0.2 * Math.exp(normal(0, 0.3)));
  const logs = errors.map((error) => normal(0, Math.hypot(0.15, error)));
  const shares = [[logs.map(Math.expm1)], [errors.map((error, i) => error * Math.exp(logs[i]))]];
  expect(await value("PRIOR", ...shares, "note")).toMatch(/rise together/);
  expect(await value("PRIOR", [logs], [errors], "note")).not.toMatch(/rise together/);
});
