import { measuresOf, optionsOf } from "../../src/pilot-data/designs/contrast";
import { measure, takePilot } from "./pilots";

const threeArms = (control: string) => [
  ["Store", "Group", "Sales", "Visits"],
  ...[control, "Coupon", "Bundle"].flatMap((group, arm) =>
    [1, 2, 3].map((n) => [`S${arm}${n}`, group, 100 + [0, 2, 6][arm] + n, 50 + 3 * arm + 2 * n]),
  ),
];
const estimates = (contrasts) =>
  Promise.all(contrasts.map(async (each) => (await measure(each))[0]));

test("a table with three arms gives two contrasts, each against the control alone", async () => {
  const { contrasts, asked } = takePilot(threeArms("Control"));
  const options = optionsOf(contrasts);
  expect([asked, options.map(({ arm }) => arm.name)]).toEqual([[], ["Coupon", "Bundle"]]);
  expect(await estimates(options)).toEqual([2, 6]);
  expect(await estimates(measuresOf(contrasts, options[1].arm))).toEqual([6, 6]);
});

test("arms are pooled only when the user ticks them", async () => {
  const { contrasts } = takePilot(threeArms("Control"), { treated: ["Coupon", "Bundle"] });
  expect(await estimates(optionsOf(contrasts))).toEqual([4]);
});

test("where no arm is a control, the user says which is today's practice", async () => {
  const { questions, contrasts } = takePilot(threeArms("Flyer"));
  expect([questions[0].title, contrasts]).toEqual([expect.stringMatching(/today's practice/), []]);
  const answered = takePilot(threeArms("Flyer"), { control: ["Coupon"] });
  expect(await estimates(optionsOf(answered.contrasts))).toEqual([-2, 4]);
});

test("counts of three arms give two contrasts", async () => {
  const { contrasts } = takePilot([
    ["Variant", "Visitors", "Conversions"],
    ["Control", 1000, 50],
    ["Red", 1000, 60],
    ["Blue", 2000, 160],
  ]);
  expect(await estimates(contrasts)).toEqual([0.01, 0.03].map((lift) => expect.closeTo(lift, 9)));
});
