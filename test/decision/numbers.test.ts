import fc from "fast-check";
import { PLAIN_TERMS } from "../../src/scenario/terms";
import { numbersFor } from "../../src/decision/numbers";

const FORMATS = [
  [".", ","],
  [",", "."],
  [",", "\u00a0"],
  [",", "\u202f"],
  [".", "’"],
].map(([decimalSeparator, groupSeparator]) => ({ decimalSeparator, groupSeparator }));
const [english, german] = FORMATS.map((format) => numbersFor(format));

test.each([
  [1234567.891, "money", "1,230,000"],
  [-0.4567, "money", "−0.457"],
  [36.6132, "effect", "36.61"],
  [12345.6, "effect", "12,346"],
  [-0, "effect", "0"],
  [3.2e-12, "effect", "3.2E-12"],
  [0.724, "share", "72%"],
  [0.9999, "share", "over 99%"],
  [1e-9, "share", "under 0.1%"],
  [0, "share", "0%"],
  [0, "chance", "under 1%"],
  [0.0036, "chance", "under 1%"],
  [0.034, "chance", "3%"],
  [0.992, "chance", "over 99%"],
])("%p as %s is shown as %s", (value, quantity: any, text) => {
  expect(english.show(value, quantity)).toBe(text);
});

test("1.234 is read as the user's Excel would read it", () => {
  expect([english.read("1.234"), english.read("1,234")]).toEqual([1.234, 1234]);
  expect([german.read("1.234"), german.read("1,234")]).toEqual([1234, 1.234]);
});

test.each(FORMATS)("what a box shows reads back as the same number with %j", (format) => {
  const numbers = numbersFor(format);
  const typed = fc.tuple(fc.integer(), fc.integer({ min: -9, max: 4 }));
  fc.assert(
    fc.property(typed, ([digits, power]) => {
      const value = Number(`${digits}e${power}`);
      expect(numbers.read(numbers.exact(value))).toBe(value);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test.each<[object, number, any, string]>([
  [{ scale: "log" }, Math.log(1.25), "effect", "25%"],
  [{ scale: "log_reduction" }, -Math.log(0.8), "effect", "20%"],
  [{ scale: "log_reduction" }, -Math.log(1.5), "effect", "−50%"],
  [{ scale: "relative" }, 0.03366, "effect", "3.37%"],
  [{ scale: "log" }, 0.035, "spread", "3.5%"],
  [{}, 0.035, "effect", "0.035"],
  [{}, 1, "percent", "100%"],
  [{ currency: { before: "$", after: "" } }, -41479.4, "money", "−$41,500"],
  [{ currency: { before: "", after: " €" } }, 182550, "amount", "182,550 €"],
  [{ currency: { before: "£", after: "" }, actionKind: "price" }, 12.3, "action", "£12.30"],
  [{ actionKind: "whole" }, 367.92, "action", "368"],
  [{ actionKind: "whole" }, 0.4463, "action", "0.4463"],
])("in the terms %j, %d as %s is shown as %s", (terms, value, quantity, text) => {
  expect(numbersFor(FORMATS[0], { ...PLAIN_TERMS, ...terms }).show(value, quantity)).toBe(text);
});
