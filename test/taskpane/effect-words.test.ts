import { directionOf } from "../../src/taskpane/steps/effect-words";

test.each([
  [0.05, "% more sales", "A rise in sales"],
  [-0.05, "% more sales", "A fall in sales"],
  [0.05, "% less time per job", "A fall in time per job"],
  [-0.05, "% less time per job", "A rise in time per job"],
  [-3, "fall in the outcome", "A rise in the outcome"],
  [-3, "units per store per period", "units per store per period"],
])("%p %s reads “%s”", (estimate, unit, words) => {
  expect(directionOf(estimate, unit)).toBe(words);
});
