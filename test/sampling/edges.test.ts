import { sampleModel } from "../../src/sampling/sample";
import { FAKE_MODEL, fakeWorkbook } from "./fake-workbook";

jest.mock("../../src/workbook/pause", () => ({ pause: async () => {} }));

const PURPOSE = { prior: { mean: 0, sd: 2 }, result: { estimate: 3, stdError: 1 }, cost: 0 };
/** The best price is 15 + effect / 8. */
const shop = () =>
  fakeWorkbook((price, effect) => (price - 5) * (100 + effect - 4 * price), 12).workbook;
const sampled = (low?: number, high?: number) =>
  sampleModel(
    shop(),
    FAKE_MODEL,
    { kind: "any", typed: { effects: [undefined, undefined], decisions: [low, high] } },
    PURPOSE,
  );

test.each([
  [undefined, 13, 13],
  [17, undefined, 17],
  [40, undefined, 40],
  [11, 19, undefined],
])(
  "with prices typed from %s to %s, a smooth model's check names the edge %s",
  async (low, high, edge) => {
    const { check, ranges } = await sampled(low, high);
    expect(check!.edge).toBe(edge);
    expect(ranges.decisions).toMatchObject({
      window: [low ?? expect.any(Number), high ?? expect.any(Number)],
    });
  },
);
