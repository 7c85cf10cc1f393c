import { Filtered } from "../../src/core/evidence/lift/drift";
import { Cholesky } from "../../src/numerics/cholesky";
import { expectClose } from "../support/calls";

test("Cholesky's factor solves a system, and gives its determinant", () => {
  // With the diagonal, [[4, 2, 0], [2, 5, 3], [0, 3, 6]], whose determinant is 60.
  const factor = new Cholesky(Float64Array.of(3, 0, 0, 2, 4, 0, 0, 3, 5), Float64Array.of(1, 1, 1));
  factor.solve(Float64Array.of(8, 21, 24)).forEach((x, i) => expectClose(x, i + 1, 1e-14));
  expectClose(factor.logDeterminant, Math.log(60), 1e-14);
});

// From generalised least squares on the whole covariance matrix, in numpy.
test.each([
  [1, 0.3, 2.1800998903685067, 1.2197966723556992, 5.359382841756415],
  [0.7, 1, 1.760623101382762, 1.1451064950811227, 5.452496725720875],
])("the filter of a drift that keeps %p is exact", (persistence, step, mean, variance, logs) => {
  const series = Float64Array.of(0.3, -0.1, NaN, 0.4, 0.9, 0.7, 1.1, 0.6);
  const fit = new Filtered(series, 8, { persistence, step });
  const forecast = fit.forecast(Float64Array.of(1, 0, 2));
  expectClose(forecast.mean, mean, 1e-12);
  expectClose(forecast.variance, variance, 1e-12);
  expectClose(fit.logLikelihood, logs, 1e-12);
});
