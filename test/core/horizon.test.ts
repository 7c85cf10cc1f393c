import { horizon, InputError } from "../../src/core";

/** The definition, period by period and wave by wave. */
function summed(periods, rate, halfLife, lasting, pilotLength, waves) {
  const share = (age) => (halfLife ? lasting + (1 - lasting) * 2 ** (-age / halfLife) : 1);
  let measured = 0;
  for (let age = 0; age < pilotLength; age++) measured += share(age) / pilotLength;
  const total = { gain: 0, runningCost: 0, rolloutCost: 0 };
  for (let wave = 1; wave <= waves; wave++) {
    total.rolloutCost += (1 + rate) ** (1 - wave) / waves;
    for (let period = wave; period <= periods; period++) {
      total.gain += share(period - wave) / measured / (1 + rate) ** period / waves;
      total.runningCost += (1 + rate) ** -period / waves;
    }
  }
  return total;
}

test.each([
  [52, 0, 0, 0, 1, 1],
  [156, 0.0018, 21.6, 0.4, 12, 26],
  [36, 0.008, 0, 0.5, 4, 36],
  [104, 1e-13, 1e12, 0, 8, 5],
  [10, 0.5, 0.01, 0, 3, 2],
  [5, 0, 4, 1, 13, 1],
])("the horizon equals the sum over waves and periods: %s, %s, %s, %s, %s, %s", (...inputs) => {
  const [periods, discountRate, halfLife, lastingShare, pilotLength, rolloutLength] = inputs;
  const got = horizon({
    periods,
    discountRate,
    halfLife,
    lastingShare,
    pilotLength,
    rolloutLength,
  });
  for (const [key, value] of Object.entries(summed(...inputs)))
    expect(got[key] / value).toBeCloseTo(1, 11);
});

test("a fractional horizon is the annuity factor", () => {
  expect(horizon({ periods: 2.5, discountRate: 0.1 }).gain).toBeCloseTo(
    (1 - 1.1 ** -2.5) / 0.1,
    12,
  );
});

test.each([
  [{ periods: 0 }, "periods"],
  [{ periods: 52, discountRate: 8 }, "discountRate"],
  [{ periods: 52, halfLife: 4, lastingShare: 40 }, "lastingShare"],
  [{ periods: 10, rolloutLength: 11 }, "rolloutLength"],
  [{ periods: 10, rolloutLength: 2.5 }, "rolloutLength"],
])("%j is refused", (inputs, argument) => {
  expect(() => horizon(inputs)).toThrow(InputError);
  expect(() => horizon(inputs)).toThrow(argument);
});
