import fc from "fast-check";
import { call, expectClose, rules, table, value } from "../support/calls";
import { column } from "../support/ranges";
import { magnitude, pilotCase, presetCase } from "./arbitraries";

const SEEDED = { seed: 20260311, numRuns: 50 };

const law = (check: (model: any, pilot: number[]) => Promise<void>) => () =>
  fc.assert(
    fc.asyncProperty(presetCase, pilotCase, async ({ name, args, effect }, pilot) =>
      check(
        await call(name, ...args(1)),
        pilot.map((each) => each * effect),
      ),
    ),
    SEEDED,
  );

test(
  "Bayes' regret is at most PATRO's, which is at most each single shift's, which is at most plug-in's",
  law(async (model, pilot) => {
    const found = await rules(model, ...pilot);
    const order = [
      "bayes patro",
      "patro rollout_only",
      "patro op_only",
      "rollout_only plug_in",
      "op_only plug_in",
      "bayes significance",
    ];
    for (const [better, worse] of order.map((pair) => pair.split(" "))) {
      expect(found[better].regret).toBeLessThanOrEqual(found[worse].regret * (1 + 1e-9));
    }
  }),
);

test(
  "regret is the sum of its parts, and with the expected gain makes the same total for every rule",
  law(async (model, pilot) => {
    const rows = Object.values(await rules(model, ...pilot));
    for (const row of rows) {
      expectClose(row.type_1 + row.type_2 + row.operational, row.regret, 1e-7);
      expectClose(
        row.regret + row.expected_gain,
        rows[0].regret + rows[0].expected_gain,
        1e-7,
        1e-7 * row.regret,
      );
    }
  }),
);

test(
  "moving either shift away from DUAL's never lowers the regret",
  law(async (model, pilot) => {
    const [[rollout, op]] = await call("DUAL", model, ...pilot);
    const nudges = [0, -0.02, 0.02].map((share) => share * Math.min(pilot[1], pilot[2]));
    const grid = await call("REGRET", model, ...pilot, column(nudges.map((by) => rollout + by)), [
      nudges.map((by) => op + by),
    ]);
    for (const regret of grid.flat()) expect(grid[0][0]).toBeLessThanOrEqual(regret * (1 + 1e-9));
  }),
);

test(
  "the verdict turns at required_estimate, where the expected gain is 0",
  law(async (model, pilot) => {
    const required = await value("DECIDE", model, ...pilot, 0, "required_estimate");
    const near = column([required - 1e-3 * pilot[2], required + 1e-3 * pilot[2]]);
    const [below, above] = await call("DECIDE", model, ...pilot, near, [
      ["roll_out", "expected_gain"],
    ]);
    // A price that may stay as it is loses nothing, where a rollout is free.
    const isFree = /PATRO price test.*rollout_cost=0;/.test(model[0][0]);
    expect([below[0], Math.sign(below[1]) + 0, above[0], Math.sign(above[1])]).toEqual([
      false,
      isFree ? 0 : -1,
      true,
      1,
    ]);
  }),
);

test(
  "as df grows, the decision tends to the normal one",
  law(async (model, pilot) => {
    const estimate = pilot[0] + pilot[1];
    const [normal, student] = [
      await table("DECIDE", model, ...pilot, estimate),
      await table("DECIDE", model, ...pilot, estimate, undefined, 1e8),
    ];
    for (const field of ["posterior_mean", "posterior_sd"])
      expectClose(student[field], normal[field], 0, 1e-6 * pilot[1]);
    // Between the shapes and in a queue, one shift for all results is a little off the best plan for this one.
    const exact = !/shape=0\.|staffing/.test(model[0][0]);
    expectClose(
      student.planning_effect,
      normal.planning_effect,
      0,
      (exact ? 1e-6 : 0.05) * pilot[1],
    );
    expect(student.expected_gain).toBeGreaterThanOrEqual(
      normal.expected_gain - 1e-5 * Math.abs(normal.expected_gain),
    );
  }),
);

test(
  "a pilot is never worth less than a noisier one",
  law(async (model, [priorMean, priorSd, stdError]) => {
    const [[precise, noisy]] = await call("PILOT_VALUE", model, priorMean, priorSd, [
      [stdError, 2 * stdError],
    ]);
    expect(noisy).toBeGreaterThanOrEqual(0);
    expect(precise).toBeGreaterThanOrEqual(noisy);
  }),
);

test("changing the currency changes no shift, and scales the regret", () =>
  fc.assert(
    fc.asyncProperty(
      presetCase,
      pilotCase,
      magnitude(1e-6, 1e9),
      async ({ name, args, effect }, scaled, rate) => {
        const pilot = scaled.map((each) => each * effect);
        const models = column([await value(name, ...args(1)), await value(name, ...args(rate))]);
        const [home, abroad] = await call("DUAL", models, ...pilot);
        home.forEach((shift, i) => expectClose(abroad[i], shift, 1e-7, 1e-8 * pilot[1]));
        const [[atHome], [converted]] = await call("REGRET", models, ...pilot, 0, 0);
        expectClose(converted, atHome * rate, 1e-6);
      },
    ),
    SEEDED,
  ));

test("PILOT_SIZE finds what trying every size finds", () =>
  fc.assert(
    fc.asyncProperty(
      presetCase,
      pilotCase,
      magnitude(1e-4, 0.05),
      async ({ name, args, effect }, [mean, sd, noise], share) => {
        const setting = [await call(name, ...args(1)), mean * effect, sd * effect];
        const sizes = Array.from({ length: 59 }, (_, i) => i + 2);
        const errors = sizes.map((size) => 3 * noise * effect * Math.sqrt(2 / size));
        const [worth] = await call("PILOT_VALUE", ...setting, [errors]);
        const cost = share * worth[58];
        const best = Math.max(0, ...sizes.map((size, i) => worth[i] - 2 * size * cost));
        expectClose(
          await value("PILOT_SIZE", ...setting, 3 * noise * effect, cost, "net_value", 121),
          best,
          1e-8,
        );
      },
    ),
    { ...SEEDED, numRuns: 40 },
  ));
