import { Adjustments } from "../../src/core/adjustments";
import { Forecast } from "../../src/core/forecast";
import {
  capacity,
  chain,
  compare,
  customModel,
  decide,
  dual,
  inventory,
  type Model,
  NoAnswerError,
  posterior,
  pricing,
  salesLift,
} from "../../src/core";
import { expectClose } from "../support/calls";

/** The model without its closed forms, so that Algorithm 1 and quadrature must do all the work. */
const unaided = (model: Model): Model => ({
  ...model,
  exact: undefined,
  errorLoss: undefined,
  effectPaying: undefined,
});

const stock = { margin: 10, underCost: 5, overCost: 25, demandMean: 10, demandSd: 1 };
const curve = {
  baseDemand: 100,
  sensitivity: 0.8,
  noiseSd: 0.3,
  unitCost: 2,
  units: 20,
  rolloutCost: 30,
};
const PRESETS: [string, Model, number][] = [
  ["inventory", inventory({ ...stock, rolloutCost: 3 }), 1],
  [
    "inventory where shortage is dear",
    inventory({ ...stock, underCost: 900, overCost: 1, units: 7 }),
    2,
  ],
  [
    "capacity",
    capacity({ revenuePerJob: 20, costCoefficient: 1, serviceTime: 0.5, rolloutCost: 50 }),
    0.3,
  ],
  [
    "capacity under a wide prior",
    capacity({ revenuePerJob: 20, costCoefficient: 1, serviceTime: 0.5 }),
    1.5,
  ],
  ["log inventory", inventory({ ...stock, rolloutCost: 9, effectUnit: "log" }), 0.2],
  ["a sales lift", salesLift({ sales: 500, margin: 0.3, rolloutCost: 4 }), 0.05],
  ["linear pricing", pricing({ ...curve, shape: 1 }), 5],
  ["log-linear pricing", pricing({ ...curve, shape: 0 }), 0.5],
  [
    "a chain of unlike stores",
    chain(
      [
        inventory({ ...stock, rolloutCost: 9 }),
        inventory({ ...stock, underCost: 90, units: 3 }),
        pricing({ ...curve, shape: 1, units: 0.1, rolloutCost: 0 }),
      ],
      4,
    ),
    1,
  ],
  [
    "a chain of unlike teams",
    chain(
      [
        capacity({ revenuePerJob: 20, costCoefficient: 1, serviceTime: 0.5, rolloutCost: 90 }),
        capacity({ revenuePerJob: 9, costCoefficient: 2, serviceTime: 0.1 }),
      ],
      25,
    ),
    0.3,
  ],
];
const PILOTS = [
  [0, 1, 0.6],
  [-0.8, 1, 0.05],
  [0.5, 0.7, 4],
];

describe.each(PRESETS)("the general solver on %s", (_, model, scale) => {
  test.each(PILOTS)("finds the exact solutions (%d, %d, %d)", (mean, sd, error) => {
    const pilot = { priorMean: mean * scale, priorSd: sd * scale, stdError: error * scale };
    const [exact, solved] = [model, unaided(model)].map(
      (each) => new Adjustments(each, Forecast.of(pilot)),
    );
    const shifts = (found) => [
      found.rolloutShift,
      found.opShift,
      found.rolloutShiftGiven(0),
      found.opShiftGiven(0),
      found.breakEven,
    ];
    shifts(solved).forEach((shift, i) =>
      expectClose(shift, shifts(exact)[i], 0, 1e-8 * exact.forecast.posteriorSd),
    );

    const [closed, integrated] = [compare(model, pilot), compare(unaided(model), pilot)];
    for (const rule of Object.keys(closed)) {
      for (const part of ["regret", "type1", "type2", "operational", "expectedGain"]) {
        expectClose(integrated[rule][part], closed[rule][part], 1e-6, 1e-7 * closed[rule].regret);
      }
    }
  });
});

const PILOT = { priorMean: 0.05, priorSd: 0.3, stdError: 0.4 };
const VARIANCE = 1 / (1 / 0.3 ** 2 + 1 / 0.4 ** 2);

test("a payoff given as a plain function gets capacity's v/2 for both shifts", () => {
  const model = customModel({
    payoff: (planned, effect) => 2 * Math.exp(planned + effect) - Math.exp(2 * planned),
  });
  for (const shift of Object.values(dual(model, PILOT))) expectClose(shift, VARIANCE / 2, 1e-6);
});

test("a plain function with a kink gets the newsvendor's quantile", () => {
  const model = customModel({
    payoff: (planned, effect) =>
      10 * effect - 5 * Math.max(effect - planned, 0) - 25 * Math.max(planned - effect, 0),
    action: (effect) => 100 + effect,
  });
  expectClose(dual(model, PILOT).opShift, -0.9674215661 * Math.sqrt(VARIANCE), 1e-6);
  expect(decide(model, { ...PILOT, estimate: -1 })).toMatchObject({ rollOut: false, action: 100 });
});

test("the solver reports a payoff that it cannot compute", () => {
  const model = customModel({
    payoff: (planned, effect) => Math.log(0.1 + effect) - (planned - effect) ** 2,
  });
  expect(() => dual(model, PILOT)).toThrow(NoAnswerError);
});

test("the shapes near 0 and 1 tend to log-linear and linear pricing", () => {
  expectClose(dual(pricing({ ...curve, shape: 1e-6 }), PILOT).rolloutShift, VARIANCE / 2, 1e-4);
  for (const shift of Object.values(dual(pricing({ ...curve, shape: 1 - 1e-6 }), PILOT)))
    expectClose(shift, 0, 0, 1e-7);
});

test.each([
  ["inventory", (extent) => inventory({ ...stock, ...extent })],
  [
    "capacity",
    (extent) => capacity({ revenuePerJob: 20, costCoefficient: 1, serviceTime: 0.5, ...extent }),
  ],
  ["curved pricing", (extent) => pricing({ ...curve, shape: 0.5, ...extent })],
])("a chain of equal %s units equals one model with units", (_, make) => {
  const [linked, single] = [
    chain(Array(3).fill(make({ units: 1, rolloutCost: 1 })), 2),
    make({ units: 3, rolloutCost: 5 }),
  ];
  for (const field of ["expectedGain", "rolloutEffect", "planningEffect", "requiredEstimate"]) {
    const [got, want] = [linked, single].map(
      (model) => decide(model, { ...PILOT, estimate: 0.7 })[field],
    );
    expectClose(got, want, 1e-8);
  }
  const [got, want] = [compare(linked, PILOT), compare(single, PILOT)];
  for (const rule of Object.keys(want)) expectClose(got[rule].regret, want[rule].regret, 1e-7);
});

// From mpmath: the normal prior times Student's likelihood, integrated directly.
test.each([
  [0, 1, 0.5, 0.8, 3, [0.581673529785022, 0.5391221132310304, 0.8722022340101623]],
  [2, 6, 5, 40, 8, [11.08384604505024, 6.601539395588468, 0.9535495853761228]],
  [0, 0.2, 0.3, -0.1, 1, [-0.03366451841744416, 0.164194942256968, 0.4067677823667423]],
  [-1, 2, 0.1, 1, 30, [0.9946582640138605, 0.1033714284354618, 0.9999999999663618]],
])(
  "the posterior under Student's t (%d, %d, %d, %d, df %d)",
  (priorMean, priorSd, stdError, estimate, df, want) => {
    const { mean, sd, chancePositive } = posterior({ priorMean, priorSd, stdError, estimate, df });
    [mean, sd, chancePositive].forEach((got, i) => expectClose(got, want[i], 1e-9));
  },
);
