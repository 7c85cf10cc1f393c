import { value } from "../support/calls";
import { column } from "../support/ranges";

const none = undefined;
const SIZES = [104, 230, 61, 380, 145, 95, 270, 188, 77, 310];
const NOISE = [1.01, 0.98, 1.03, 1, 0.97, 1.02, 0.99, 1.04, 0.96, 1.01];
const ARMS = column(SIZES.map((_, store) => store % 2));
const later = SIZES.map((size, store) => Math.round(10 * size * NOISE[store]) / 10);
const spoilt = (values, at, wrong) => values.map((each, i) => (i === at ? wrong : each));

describe("one wild value is quoted", () => {
  const alike = [96.1, 101.2, 96.9, 98, 95.1];
  test.each([973.25, 9.73, -97.3])("%d among like stores", async (wrong) => {
    const note = await value("ESTIMATE", [alike], [[99.4, wrong, 100.2, 101.7]], "note");
    expect(note).toContain(`column 2 of control is ${wrong},`);
  });

  // 628 would be an ordinary size for a store here.
  test("against the store's own past", async () => {
    const outcomes = column(spoilt(later, 2, 628));
    expect(
      await value("ESTIMATE_BY_GROUP", outcomes, ARMS, "note", none, none, none, column(SIZES)),
    ).toMatch(/row 3 of outcomes is 628, and its earlier outcome is 61\./);
  });

  test("against its pair", async () => {
    expect(
      await value("ESTIMATE", column(spoilt(later, 2, 628)), column(SIZES), "note", none, true),
    ).toMatch(/row 3 of treated is 628, .* 61\./);
  });

  test("against the store's other weeks", async () => {
    const outcomes = column([...SIZES, ...spoilt(later, 3, 38), ...SIZES]);
    const ids = column([...SIZES, ...SIZES, ...SIZES]);
    const arms = [...ARMS, ...ARMS, ...ARMS];
    expect(await value("ESTIMATE_BY_GROUP", outcomes, arms, "note", none, none, ids)).toMatch(
      /row 14 of outcomes is 38, .* 380\./,
    );
  });

  test("but not a flagship that was as large before", async () => {
    const [outcomes, before] = [spoilt(later, 0, 50_500), spoilt(SIZES, 0, 50_000)].map(column);
    expect(
      await value("ESTIMATE_BY_GROUP", outcomes, ARMS, "note", none, none, none, before),
    ).not.toMatch(/far from the rest/);
  });
});

test("a small total is used, with a note", async () => {
  expect(await value("ESTIMATE", [[1, 3, 2, 1, 7]], [[1, 2, 4, 1]], "note")).toMatch(/the total/);
});

test("PRIOR says when one experiment lies far out in the tail", async () => {
  const past = [0.1, -0.4, 0.6, 0.2, -0.2, 0.9, 0.4, -0.7, 0.05, 0.3, -0.1];
  const note = (last) => value("PRIOR", [[...past, last]], [Array(12).fill(0.2)], "note");
  expect(await note(6)).toMatch(/tails/);
  expect(await note(1.05)).toBe("");
});
