import { approximant } from "../../src/numerics/chebyshev";
import { flooredPower } from "../../src/numerics/floored-power";
import { excessAboveTangent, normalCdf, normalQuantile } from "../../src/numerics/normal";
import { normalExpectation } from "../../src/numerics/normal-expectation";
import { NumericalError } from "../../src/numerics/numerical-error";
import { expectationOf, interpolate, measure, valueAt } from "../../src/numerics/piecewise-cubic";
import { integrate } from "../../src/numerics/quadrature";
import { risingRoot } from "../../src/numerics/roots";
import { fisherTail, studentQuantile, twoSidedTail } from "../../src/numerics/student";
import { expectClose } from "../support/calls";
import { spaced } from "../support/ranges";

// The tabulated values are from mpmath at 40 digits.

test.each([
  [-37, 5.725571222524577e-300],
  [-20, 2.753624118606234e-89],
  [-8, 6.220960574271784e-16],
  [-1, 0.1586552539314571],
  [0.5, 0.6914624612740131],
])("the normal distribution keeps its digits at %d", (z, chance) => {
  expectClose(normalCdf(z), chance, 1e-12);
  expectClose(normalQuantile(chance), z, 1e-13);
});

test.each([
  [-1, 1e-9, 1.209853622999001e-19],
  [0.5, 0.01, 1.757381794473783e-5],
  [-5, -0.03, 6.367444258097466e-10],
  [2, 3, 0.05975974668936332],
  [-0.3, -7, 2.407858802560141],
])("the loss function's excess over its tangent at %d, a step of %d away", (z, step, excess) =>
  expectClose(excessAboveTangent(z, step), excess, 1e-12),
);

test.each([
  [2, 1, 0.2951672353008665],
  [2.5, 3.7, 0.07182202291182677],
  [12, 30, 5.580185415199256e-13],
  [1.96, 2e5, 0.04999717674271252],
  [3, 2e6, 0.002699829302232136],
])("Student's tail beyond %d with df %d", (t, df, chance) =>
  expectClose(twoSidedTail(t, df), chance, df <= 1000 ? 1e-11 : 1e-6),
);

// From SciPy's t.ppf.
test.each([
  [0.975, 1, 12.706204736174694],
  [0.95, 1.458, 3.813329788824621],
  [0.975, 17.5, 2.105232972227985],
  [0.95, 9999, 1.6450060333112988],
  [0.975, 10001, 1.960201216164641],
  [0.975, 10000000000.0, 1.959963984777281],
])("Student's quantile at %d with df %d", (probability, df, t) =>
  expectClose(studentQuantile(probability, df), t, 1e-7),
);

test.each([
  [2, 0.5, 1, 3.227152989375049],
  [1.25, -0.9, 0.3, 0.1382498510409053],
  [4, -3, 0.5, 9.6992906700156e-8],
  [10, 1, 0.1, 1143.2825890945],
  [1.01, 4, 2, 5.089722494496179],
])("the mean of a floored normal to the power %d, at level %d", (power, level, sd, moment) =>
  expectClose(flooredPower(power).moment(level, sd), moment, 1e-12),
);

test("quadrature finds a kink, and fails on an integral that does not exist", () => {
  expectClose(
    integrate((x) => Math.abs(x - 0.3), [0, 1], { relative: 1e-12 }),
    0.29,
    1e-11,
  );
  expect(() => integrate((x) => 1 / x, [0, 1], { relative: 1e-9 })).toThrow(NumericalError);
});

test("an expectation follows an exponential's mass far from the mean", () => {
  expectClose(
    normalExpectation((x) => Math.exp(2 * x), { mean: 0, sd: 6 }, { relative: 1e-11 }),
    Math.exp(72),
    1e-10,
  );
});

test("a root is bracketed from afar, and none is invented", () => {
  const search = { start: 0, step: 1e-3, tolerance: 0 };
  expectClose(
    risingRoot((x) => x ** 3 - 1e9, search),
    1000,
    1e-14,
  );
  expect(risingRoot((x) => -1 / (1 + x * x), search)).toBe(Infinity);
});

test("an approximant saves evaluations on a smooth curve, and steps aside for a kink", () => {
  const smooth = jest.fn(Math.exp);
  const fitted = approximant(smooth, 0, 2, 1e-11);
  for (const x of spaced(0, 2, 101)) expectClose(fitted(x), Math.exp(x), 0, 1e-11);
  expect(smooth).toHaveBeenCalledTimes(17);
  expect(approximant(Math.abs, -1, 2, 1e-9)).toBe(Math.abs);
});

test("interpolation is exact on a cubic, and so is its expectation", () => {
  const knots = [-9, -6.5, -4, -1, 0, 2, 5, 9];
  const curve = interpolate(
    knots,
    knots.map((x) => (x + 20) ** 3),
  );
  expectClose(measure(curve, valueAt(knots, 3.3)), 23.3 ** 3, 1e-13);
  expectClose(
    measure(curve, expectationOf(knots, 1, 0.8, Infinity)),
    21 ** 3 + 3 * 21 * 0.8 ** 2,
    1e-13,
  );
});

test.each([
  ["kink", (x) => Math.min(x, 4.4)],
  ["step", (x) => (x > 4.4 ? 1 : 0)],
])("interpolation does not overshoot a %s", (_, f) => {
  const knots = spaced(0, 10, 11);
  const curve = interpolate(knots, knots.map(f));
  for (const x of spaced(0, 10, 201)) {
    const value = measure(curve, valueAt(knots, x));
    expect(value).toBeGreaterThanOrEqual(f(Math.floor(x)) - 1e-12);
    expect(value).toBeLessThanOrEqual(f(Math.ceil(x)) + 1e-12);
  }
});

// From SciPy's f.sf.
test.each([
  [2.5, 9, 8, 0.1057346730222867],
  [0.4, 30, 0.5, 0.8708593286428624],
])("Fisher's tail beyond %d with df %d and %d", (ratio, above, below, chance) =>
  expectClose(fisherTail(ratio, above, below), chance, 1e-12),
);
