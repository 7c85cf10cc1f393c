import { PRESETS } from "../../src/scenario/presets";
import { ownModelWording } from "../../src/scenario/presets/own-model";
import { directionOf } from "../../src/taskpane/steps/effect-words";

const own = ownModelWording({ kind: "table", grid: { values: [[0], [0]] }, scale: "reduction" });

test.each([
  [0.05, "salesLift", "A rise in sales"],
  [-0.05, "salesLift", "A fall in sales"],
  [0.05, "capacity", "A fall in time per job"],
  [-0.05, "capacity", "A rise in time per job"],
  [-3, "own", "A rise in the outcome"],
  [-3, "inventory", "units per store per period"],
])("%p for %s reads “%s”", (estimate, kind, words) => {
  expect(directionOf(estimate, { ...PRESETS, own }[kind])).toBe(words);
});
