import { seeded } from "../support/random";
import { FAMILIES, sampledTruth } from "./sampled-truth";

jest.mock("../../src/workbook/pause", () => ({ pause: async () => {} }));

// PATRO_SAMPLING_ROUNDS=20 draws more models, and prints the figures of docs/accuracy.md.
const ROUNDS = Number(process.env.PATRO_SAMPLING_ROUNDS ?? 2);
const all = [];
const meanOf = (results, value) => results.reduce((sum, it) => sum + value(it), 0) / results.length;
const shareLost = (results) =>
  meanOf(results, (it) => it.lost) / meanOf(results, (it) => it.attainable);

afterAll(() => {
  if (!process.env.PATRO_SAMPLING_ROUNDS) return;
  const lines = Object.keys(FAMILIES).map((family) => {
    const results = all.filter((it) => it.family === family);
    const confirmed = results.filter((it) => it.confirmed).length;
    const trials = Math.round(meanOf(results, (it) => it.trials));
    return `${family}: loses ${(100 * shareLost(results)).toFixed(2)}%, ${confirmed} confirmed, ${trials} trials`;
  });
  console.log(lines.join("\n"));
});

test.each(Object.keys(FAMILIES))(
  "sampled, %s loses under 1%% of the attainable gain, and a confirmed gain is right",
  async (family) => {
    const random = seeded(family.length);
    const results = [];
    while (results.length < ROUNDS) {
      const result = await sampledTruth(FAMILIES[family], random);
      if (result.attainable > 0) results.push({ family, ...result });
    }
    all.push(...results);
    expect(shareLost(results)).toBeLessThan(0.01);
    for (const { off, attainable, bestGain } of results.filter((it) => it.confirmed)) {
      // The check allows the table 1%, and may itself be out by 0.3%.
      expect(off).toBeLessThan(0.013 * Math.max(attainable, Math.abs(bestGain)));
    }
  },
  600_000,
);

test("nine gains in ten are confirmed", () => {
  expect(meanOf(all, (it) => Number(it.confirmed))).toBeGreaterThan(0.9);
});
