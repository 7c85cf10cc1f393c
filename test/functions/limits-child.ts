// Run by limits.slow.test.ts in a process with a small heap.
import { builtFunctions } from "../support/built-functions";
import { gridOf, spaced } from "../support/ranges";

const { call } = builtFunctions();
const rows = (count, cell) => Array.from({ length: count }, (_, i) => [cell(i)]);
const same = (count, cell) => new Array(count).fill([cell]);
const tableOf = (choices, effects) =>
  call(
    "PAYOFF_TABLE",
    gridOf(
      spaced(0, 200, choices),
      spaced(-1, 1, effects),
      (x, effect) => x * (100 + effect) - (x * x) / 2,
    ),
  );

async function main() {
  const [[model]] = await call("INVENTORY", 10, 5, 25, 10, 1);
  const trials = {
    "a result of 10^10 cells": () =>
      call("STD_ERROR", 1, same(100_000, 5), [new Array(100_000).fill(5)]),
    "a whole column of models": () => call("ACTION", same(1_048_576, model), 0),
    "DUAL on 500,001 rows": () => call("DUAL", model, 0, 1, same(500_001, 1)),
    "1,048,577 rows": () => call("ESTIMATE", same(1_048_577, 1), same(5, 1)),
    "1,048,577 grouped rows": () =>
      call("ESTIMATE_BY_GROUP", same(1_048_577, 1), same(1_048_577, 1)),
    "1,048,577 past experiments": () => call("PRIOR", same(1_048_577, 1), same(1_048_577, 1)),
    "a table of 202 x 201": () => tableOf(202, 201),
    "a table of 2000 x 2000": () =>
      call("PAYOFF_TABLE", new Array(2001).fill(new Array(2001).fill(1))),
    "a chain of 20,001": () => call("CHAIN", same(20_001, model)),
    "a chain of 1,048,576": () => call("CHAIN", same(1_048_576, model)),
    "1,048,576 rows, each its own unit": () => {
      const [sales, groups, ids] = [(i) => 5 + (i % 7), (i) => i % 2, (i) => `Store ${i}`].map(
        (cell) => rows(1_048_576, cell),
      );
      return call("ESTIMATE_BY_GROUP", sales, groups, "n_treated", undefined, undefined, ids);
    },
    "a table of 201 x 201": async () => call("ACTION", await tableOf(201, 201), 0),
    "a chain of 20,000": async () => call("PAYOFF", await call("CHAIN", same(20_000, model)), 3, 3),
  };
  const found = {};
  for (const [name, trial] of Object.entries(trials)) {
    const [[cell]] = await trial();
    found[name] = cell.code ? `${cell.code} ${cell.message}` : cell;
  }
  console.log(JSON.stringify(found));
}

void main();
