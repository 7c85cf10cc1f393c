import { eachOption } from "../../src/scenario/scenario";
import { analysisOf, handWorkedLift } from "./scenarios";

test("each option is calculated with what it has of its own, and shares the rest", async () => {
  const options = [
    { name: "As it is" },
    { name: "Dearer", inputs: { rolloutCost: { value: 400_000 } } },
  ];
  const [first, second] = await Promise.all(
    eachOption({ ...handWorkedLift, options }).map(analysisOf),
  );
  expect(first.figures.expectedGain).toBeCloseTo(60_000, 4);
  expect(second.figures.expectedGain).toBeCloseTo(-100_000, 4);
});
