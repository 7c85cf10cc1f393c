// Models as users have pasted them into cells. Add to this list, and never change what is in it.
import { builtFunctions } from "../support/built-functions";

const { call } = builtFunctions();
const inventory = (margin, rest) =>
  `PATRO inventory v1: margin=${margin}; under_cost=5; over_cost=25; demand_mean=10; demand_sd=2; ${rest}; effect in units of demand`;
const EXTENT = "units=3; rollout_cost=7; periods=2.5";
const pricing = (shape, unit) =>
  `PATRO pricing v1: base_demand=100; sensitivity=0.5; shape=${shape}; noise_sd=0; unit_cost=2; ${EXTENT}; effect in ${unit}`;
/** What one unit's gain in one period comes to over that extent. */
const overall = (gain) => 7.5 * gain - 7;

// Today's action, and the gain from an effect of 1 that is known, each worked out by hand.
test.each([
  // The 1/6 quantile of the normal distribution is -0.967421566.
  ["inventory v1", [[inventory(4, EXTENT)]], 10 - 2 * 0.967421566, overall(4)],
  [
    "capacity v1",
    [
      [
        `PATRO capacity v1: revenue_per_job=2e-7; cost_coefficient=1; service_time=5e-9; ${EXTENT}; effect in fall in log service time`,
      ],
    ],
    20,
    overall(400 * Math.expm1(2)),
  ],
  ["linear pricing v1", [[pricing(1, "units of demand")]], 101, overall((100 ** 2 - 99 ** 2) / 2)],
  [
    "log-linear pricing v1",
    [[pricing(0, "log demand")]],
    4,
    overall(200 * Math.exp(-2) * Math.expm1(1)),
  ],
  // Profit is (price - 2)(10 + effect/2 - price/4)², which peaks at 16/27 of (9.5 + effect/2)³.
  [
    "curved pricing v1",
    [[pricing(0.5, "units of (demand^0.5 - 1)/0.5")]],
    2 + 38 / 3,
    overall((16 / 27) * (10 ** 3 - 9.5 ** 3)),
  ],
  // Profit is choice × (10 + effect - choice).
  [
    "payoff table v1",
    [
      [
        `PATRO payoff table v1: choices=4; effects=4; ${EXTENT}; effect in the units of the first row`,
        ...[-2, 0, 2, 4],
      ],
      [3, 15, 21, 27, 33],
      [4, 16, 24, 32, 40],
      [6, 12, 24, 36, 48],
      [8, 0, 16, 32, 48],
    ],
    5,
    overall(5.5 ** 2 - 25),
  ],
  [
    "payoff table v2",
    [
      [
        `PATRO payoff table v2: choices=2; effects=4; ${EXTENT}; only the rows can be chosen; effect in the units of the first row`,
        ...[-2, 0, 2, 4],
      ],
      ["Kiosk", 16, 24, 32, 40],
      ["Aisle", 0, 16, 32, 48],
    ],
    "Kiosk",
    overall(4),
  ],
  [
    "chain v1",
    [
      [
        "PATRO chain v1: members=2; rollout_cost=1.5; total_rollout_cost=8.5; effect in units of demand",
      ],
      [inventory(4, EXTENT)],
      [inventory(6, "units=1; rollout_cost=0; periods=1")],
    ],
    "varies by unit",
    overall(4) + 6 - 1.5,
  ],
])("a stored %s opens whole", async (_, cells, action, gain) => {
  expect(await call("ACTION", cells, 0)).toEqual([
    [typeof action === "number" ? expect.closeTo(action, 7) : action],
  ]);
  expect(await call("PAYOFF", cells, 1, 1)).toEqual([[expect.closeTo(gain, 7)]]);
});
