import { chain, compare, inventory, pilotValue, pricing } from "../../src/core";
import { expectClose } from "../support/calls";

// Two members with 32 units each are integrated directly. As 64 members they are approximated.
const stocked = (effectUnit) => (size, units) =>
  inventory({
    margin: 4,
    underCost: 3 * size,
    overCost: 4,
    demandMean: 100,
    demandSd: 10 * size,
    effectUnit,
    units,
  });
const priced = (baseDemand, shape, noiseSd) => (size, units) =>
  pricing({ baseDemand: baseDemand * size, sensitivity: 1, shape, noiseSd, units });

test.each([
  ["inventory", stocked("units"), 10, 1],
  ["inventory, with a rollout that is all but ruled out", stocked("units"), 1, 7],
  ["inventory with a log effect", stocked("log"), 0.1, 1],
  ["curved pricing", priced(100, 0.4, 0.5), 1, 1],
  ["curved pricing, with a rollout that is all but certain", priced(100, 0.4, 0.5), 0.2, -5],
  ["curved pricing whose demand may reach 0", priced(8, 0.7, 0), 1, 1],
])("a long chain has the regrets of a short one with more units: %s", (_, make, sd, behind) => {
  const pilot = { priorMean: -behind * 0.5 * sd, priorSd: sd, stdError: 0.6 * sd };
  const long = chain(
    [1, 2].flatMap((size) => Array(32).fill(make(size, 1))),
    5,
  );
  const short = chain([make(1, 32), make(2, 32)], 5);
  const [got, want] = [compare(long, pilot), compare(short, pilot)];
  for (const rule in want) {
    for (const part of ["type1", "type2", "operational", "expectedGain"])
      expectClose(got[rule][part], want[rule][part], 1e-8, 1e-9 * want.patro.regret);
  }
  expectClose(pilotValue(long, pilot), pilotValue(short, pilot), 1e-7);
});

test("a corner where demand may well reach 0 leaves a long chain's regrets good to 1e-7", () => {
  const [make, pilot] = [priced(3, 0.7, 0), { priorMean: -0.5, priorSd: 1, stdError: 0.6 }];
  const got = compare(chain(Array(64).fill(make(1, 1)), 5), pilot);
  const want = compare(chain([make(1, 64)], 5), pilot);
  for (const rule in want) {
    for (const part of ["type1", "operational"])
      expectClose(got[rule][part], want[rule][part], 0, 1e-7 * want[rule].regret);
  }
});
