import { CellError } from "../../src/cells/cell";
import { callFunction } from "../../src/functions/call";
import { FUNCTIONS } from "../../src/functions/table";
import { call, expectClose, failure, value } from "../support/calls";
import { column, gridOf, spaced } from "../support/ranges";

let capacity;
beforeAll(async () => (capacity = await value("CAPACITY", 20, 1, 0.5)));

test("every label of a spilled table is a field that gives the same value", async () => {
  const calls = {
    DECIDE: [capacity, 0, 0.2, 0.1, 0.05],
    POSTERIOR: [0, 4, 3, 10],
    ESTIMATE: [[[3, 5, 9]], [[1, 2, 4]]],
    PRIOR: [[[1, 5, 9]], [[1, 1, 2]]],
    PILOT_SIZE: [capacity, 0, 0.2, 0.3, 0.1],
  };
  for (const [name, args] of Object.entries(calls)) {
    const spilled = await call(name, ...args);
    const labels = spilled.map(([label]) => [` ${label.toUpperCase().replace("_", "-")} `]);
    expect(await call(name, ...args, labels)).toEqual(spilled.map((row) => [row[1]]));
  }
});

test("a bad row of DUAL's inputs spoils both of its cells and no others", async () => {
  const result = await call("DUAL", capacity, 0, column([0.2, "wide", 0.2]), 0.1);
  expect(result.map((row) => row.map((cell) => cell.code ?? cell.toFixed(6)))).toEqual([
    ["0.004000", "0.004000"],
    ["#VALUE!", "#VALUE!"],
    ["0.004000", "0.004000"],
  ]);
});

test("an error keeps its message on the way through, and one that cannot be returned is named", async () => {
  const broken = await call("CAPACITY", 20, 1, 0);
  expect(await failure("DUAL", broken, 0, 1, 1)).toBe(
    "#VALUE! service_time must be a number above 0, but it is 0.",
  );
  expect(await failure("STD_ERROR", 1, new CellError("#N/A"), 5)).toMatch(/^#N\/A n_treated/);
  for (const code of ["#REF!", "#NAME?", "#SPILL!"]) {
    expect(await failure("STD_ERROR", 1, 5, new CellError(code))).toContain(
      `#VALUE! n_control holds the error ${code}`,
    );
  }
});

test("a lone 0 counts as omitted where 0 has no meaning, and a 0 among other values does not", async () => {
  const setting = [capacity, 0, 0.2, 0.1];
  expect(await call("COMPARE", ...setting, 0, 0, 0)).toEqual(await call("COMPARE", ...setting));
  expect(await call("DECIDE", ...setting, 0.1, 0, 0)).toEqual(
    await call("DECIDE", ...setting, 0.1),
  );
  const [[zero, blank]] = await call("POSTERIOR", 0, 4, 3, 10, "mean", [[0, null]]);
  expect(zero.message).toMatch(/^df must be a number above 0/);
  expectClose(blank, 6.4, 1e-14);
  expect(await failure("CAPACITY", 20, 1, 0.5, 1, 0, 0)).toMatch(/^#VALUE! periods/);
});

test("the other cells of a range settle a separator, and a lone one is refused", async () => {
  const fourths = (texts) => call("STD_ERROR", [texts], 8, 8);
  expect(await fourths(["1,234", "2,000.5"])).toEqual([[617, 1000.25]]);
  expect(await fourths(["1,234", "2,5"])).toEqual([[0.617, 1.25]]);
  expect(await failure("STD_ERROR", "1,234", 8, 8)).toMatch(
    /^#VALUE! noise_sd is the text "1,234"/,
  );
});

test("a result of over a million cells is refused, and one of a million is given", async () => {
  const [down, across] = [column(spaced(1, 2, 1000)), spaced(1, 2, 1000)];
  expect(await failure("STD_ERROR", 1, down, [[...across, 3]])).toMatch(
    /1,000,000 cells.*n_treated and n_control/,
  );
  expect((await call("STD_ERROR", 1, down, [across]))[999][999]).toBe(1);
});

test("a model that spills takes no range for its units", async () => {
  expect(await failure("CHAIN", capacity, [[1, 2]])).toMatch(/^#VALUE! rollout_cost is a range/);
});

test("every required argument refuses a blank by its name", async () => {
  const valid = {
    ...{ model: capacity, models: capacity, groups: [[1, 1, 0, 0]], shape: 0, by: "unit" },
    ...{ prior_mean: 2, prior_sd: 2 },
  };
  for (const { name, parameters } of FUNCTIONS) {
    const required = parameters.filter(({ optional }) => !optional);
    const args = required.map((each) => valid[each.name] ?? (each.isWhole ? [[1, 2, 4, 8]] : 2));
    for (const [i, parameter] of required.entries()) {
      const message = await failure(name, ...args.map((each, j) => (i === j ? null : each)));
      expect(message).toMatch(new RegExp(`^#VALUE! .*\\b${parameter.name}\\b`));
    }
  }
});

describe("slow work", () => {
  const sweep = async (signal?: AbortSignal) => {
    const grid = gridOf(
      spaced(2, 90, 21),
      spaced(-0.5, 0.5, 21),
      (spend, effect) => 10 * Math.exp(effect) * Math.sqrt(spend) - spend,
    );
    const sizes = signal ? 1000 : 3;
    const args = [
      await call("PAYOFF_TABLE", grid),
      0,
      [spaced(0.05, 0.1, sizes)],
      column(spaced(0.05, 0.2, sizes)),
      "regret",
      "bayes",
    ];
    return callFunction("COMPARE", args, signal);
  };

  test("lets other calls finish meanwhile, and stops when it is cancelled", async () => {
    const controller = new AbortController();
    const endless = sweep(controller.signal);
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(await value("STD_ERROR", 2, 8, 8)).toBe(1);
    controller.abort();
    expect((await endless)[0][0].message).toMatch(/cancelled/);
  });

  test("gives the same numbers however often it is paused", async () => {
    // A clock that races makes every slice end at its first slow step.
    let now = Date.now();
    const clock = jest.spyOn(Date, "now").mockImplementation(() => (now += 15));
    const paused = await sweep().finally(() => clock.mockRestore());
    // Other models push the table, and all that was memoized of it, out of the cache.
    await call("ACTION", await call("CAPACITY", [spaced(1, 20, 20)], 1, 1), 0);
    expect(paused).toEqual(await sweep());
  });
});
