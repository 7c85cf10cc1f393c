// `npm run bench`: times the built functions.js. Ratios are within this one run.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { built } from "../support/build-folder";
import { builtFunctions } from "../support/built-functions";
import { seeded } from "../support/random";
import { column, gridOf, spaced } from "../support/ranges";
import { rankedStores } from "./choices";
import { largeExport } from "./large-export";
import { storesOverTime } from "./lift";
import { longestBlock, milliseconds, report, retainedBytes, timeToStop } from "./measure";
import { manyCells } from "./many-cells";
import { sampling } from "./sampling";
import { scorecard } from "./scorecard";

const { call, invoke } = builtFunctions();

async function whatIfGrid() {
  const model = await call("INVENTORY", 10, 5, 25, 10, 1);
  const priorSds = spaced(0.5, 2, 100);
  const stdErrors = (rows) => spaced(0.1, 2, rows);
  const grid = (rows) => {
    const down = column(stdErrors(rows));
    return () => call("OP_SHIFT", model, 0, [priorSds], down);
  };
  const down = stdErrors(1000);
  const z = -0.967421566101701;
  const bare = await milliseconds(
    () =>
      down.map((se) =>
        priorSds.map((sd) => z * (Math.sqrt(1 + 1 / (1 / (sd * sd) + 1 / (se * se))) - 1)),
      ),
    41,
  );
  const [small, large] = [await milliseconds(grid(1000), 21), await milliseconds(grid(10_000))];
  report("What-if grid of 100,000 cells", small, "ms");
  report("  over a bare loop on the closed form", small / bare, "x", "at most 25");
  report("  1,000,000 cells over 100,000: time", large / small, "x", "about 10");
  const memory = (await retainedBytes(grid(10_000))) / (await retainedBytes(grid(1000)));
  report("  1,000,000 cells over 100,000: memory", memory, "x", "about 10");
}

function pilotRows(count) {
  const { normal } = seeded(1);
  const stores = Array.from({ length: count }, (_, row) => Math.floor(row / 50));
  return {
    sales: column(stores.map(() => normal(1000, 100))),
    groups: column(stores.map((store) => (store % 2 ? "Test" : "Control"))),
    ids: column(stores.map((store) => `S${store}`)),
  };
}

function plainPass({ sales, groups, ids }) {
  const stores = new Map();
  for (let row = 0; row < sales.length; row++) {
    let store = stores.get(ids[row][0]);
    if (!store) stores.set(ids[row][0], (store = { group: groups[row][0], sum: 0, count: 0 }));
    store.sum += sales[row][0];
    store.count++;
  }
  return stores;
}

async function pilotData() {
  const estimate = ({ sales, groups, ids }) =>
    call("ESTIMATE_BY_GROUP", sales, groups, "estimate", undefined, undefined, ids);
  const rows = pilotRows(100_000);
  const plain = await milliseconds(() => plainPass(rows), 21);
  const small = await milliseconds(() => estimate(rows), 21);
  report("ESTIMATE_BY_GROUP on 100,000 rows with unit ids", small, "ms");
  report("  over a plain pass that groups them", small / plain, "x", "under 10");
  const many = pilotRows(1_000_000);
  report(
    "  1,000,000 rows over 100,000",
    (await milliseconds(() => estimate(many))) / small,
    "x",
    "about 10",
  );
  report("  the plain pass's own growth", (await milliseconds(() => plainPass(many))) / plain, "x");
  report(
    "  longest block on 1,000,000 rows",
    await longestBlock(() => estimate(many)),
    "ms",
    "at most 200",
  );
}

async function pilotSize() {
  const model = await call("INVENTORY", 4, 4, 1.5, 120, 25, 1, 2);
  const time = await milliseconds((run) => call("PILOT_SIZE", model, 2, 6 + run / 100, 12, 1e-4));
  report("PILOT_SIZE on a preset, up to 1,000,000 units", time, "ms", "at most 50");
}

async function staffing() {
  for (const [arrivals, servers] of [
    [107, 6],
    [1200, 58],
  ]) {
    const models = await call(
      "STAFFING",
      arrivals,
      0.0405,
      0.08,
      15,
      servers,
      40,
      column(spaced(200, 230, 31)),
    );
    const time = await milliseconds(
      (run) => call("DECIDE", [models[run]], 0.06, 0.05, 0.0324, 0.09),
      21,
    );
    report(`DECIDE on STAFFING with ${servers} servers`, time, "ms", "under 50");
  }
}

/** Advertising with diminishing returns. Each `run` has its own model, so nothing is memoized. */
const advertising = (run) =>
  call(
    "PAYOFF_TABLE",
    gridOf(
      spaced(2, 90, 41),
      spaced(-0.5, 0.5, 41),
      (spend, effect) => 10 * Math.exp(effect) * Math.sqrt(spend) - spend,
    ),
    30,
    10 + run,
  );

async function slowModels() {
  const tables = await Promise.all(spaced(0, 219, 220).map(advertising));
  const dual = await milliseconds((run) => call("DUAL", tables[run], 0.02, 0.08, 0.07), 201);
  report("DUAL on a 41 x 41 table, reading it included", dual, "ms", "about 5");
  const compare = await milliseconds((run) => call("COMPARE", tables[205 + run], 0.02, 0.08, 0.07));
  report("COMPARE on that table", compare, "ms", "at most 100");

  const sweep = (invocation?) =>
    invoke(
      "COMPARE",
      [tables[0], 0.02, [spaced(0.05, 0.1, 15)], column(spaced(0.03, 0.2, 15)), "regret", "bayes"],
      invocation,
    );
  const stop = await timeToStop(sweep);
  report(
    "  longest block in a 15 x 15 what-if grid of it",
    await longestBlock(sweep),
    "ms",
    "at most 200",
  );
  report("  from a cancellation to the stop", stop, "ms");
  await manyCells(tables[219]);
}

const STORES = {
  "inventory stores": (vary) =>
    call("INVENTORY", vary(3, 6), vary(3, 9), vary(1, 7), vary(80, 200), vary(6, 30), 1, 2),
  "pricing stores of shape 0.5": (vary) =>
    call("PRICING", vary(30, 60), vary(0.8, 1.2), 0.5, vary(0.5, 1), vary(0, 2), 1, 2),
  "pricing stores whose demand may reach 0": (vary) =>
    call("PRICING", vary(4, 12), vary(0.8, 1.2), 0.7, 0, vary(0, 1), 1, 2),
};

async function chains() {
  for (const [kind, stores] of Object.entries(STORES)) {
    const timed = async (count, runs, name, ...args) => {
      const { uniform } = seeded(2);
      const list = await stores((low, high) =>
        column(Array.from({ length: count }, () => low + (high - low) * uniform())),
      );
      const blocks = await Promise.all(
        spaced(0, runs + 1, runs + 2).map((run) => call("CHAIN", list, run)),
      );
      return milliseconds((run) => call(name, blocks[run], 0.2, 1, ...args), runs);
    };
    const decided = (count, runs) => timed(count, runs, "DECIDE", 0.6, 1);
    const small = await decided(2000, 7);
    report(`DECIDE on a chain of 2,000 ${kind}`, small, "ms", "at most 250");
    report("  20,000 stores over 2,000", (await decided(20_000, 3)) / small, "x", "about 10");
    report("  COMPARE on the 2,000", await timed(2000, 3, "COMPARE", 0.6), "ms", "at most 3,000");
    report("  PILOT_SIZE on them", await timed(2000, 3, "PILOT_SIZE", 3, 5), "ms", "at most 3,000");
  }
}

async function main() {
  for (const part of [
    whatIfGrid,
    pilotData,
    () => storesOverTime(plainPass),
    scorecard,
    pilotSize,
    staffing,
    slowModels,
    chains,
    rankedStores,
    sampling,
    () => largeExport(),
  ])
    await part();
  report(
    "functions.js, gzipped",
    gzipSync(readFileSync(built("functions.js"))).length / 1000,
    "kB",
    "at most 130",
  );
}

void main();
