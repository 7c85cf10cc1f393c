import { builtFunctions } from "../support/built-functions";
import { column, spaced } from "../support/ranges";
import { asBlock, asList, storeHistories } from "../support/store-histories";
import { longestBlock, milliseconds, peakBytes, report, timeToStop } from "./measure";

const { call, invoke } = builtFunctions();

export async function storesOverTime(plainPass) {
  const history = storeHistories(1, 2000, 104);
  const list = asList(history, 50);
  const lift = (ranges) => () => call("ESTIMATE_LIFT", ...ranges, 97);
  const [sales, groups, ids] = list;
  const plain = await milliseconds(() => plainPass({ sales, groups, ids }), 21);
  const long = await milliseconds(lift(list));
  report("ESTIMATE_LIFT on 2,000 stores by 104 weeks, as a list, with its note", long, "ms");
  report("  over a plain pass that groups the rows", long / plain, "x", "at most 40, aim 15");

  // Ten times as many rows would not fit on a sheet.
  const [small, large] = [asBlock(history, 50), asBlock(storeHistories(2, 20_000, 104), 500)].map(
    lift,
  );
  const wide = await milliseconds(small);
  report("  as a block", wide, "ms");
  report(
    "  20,000 stores over 2,000: time",
    (await milliseconds(large, 3)) / wide,
    "x",
    "about 10",
  );
  const memory = (await peakBytes(large)) / (await peakBytes(small));
  report("  20,000 stores over 2,000: memory", memory, "x", "about 10");
  report("  longest block on 20,000 stores", await longestBlock(large), "ms", "at most 200");
  const fresh = [...asBlock(storeHistories(3, 20_000, 104), 500), 97];
  const stop = await timeToStop((invocation) => invoke("ESTIMATE_LIFT", fresh, invocation));
  report("  from a cancellation to the stop", stop, "ms");

  const lengths = [[1, 2, 4, 6, 8, 13, 18, 26]];
  const args = [sales, ids, list[3], column(spaced(10, 100, 10)), lengths];
  const grid = (invocation?) => invoke("PILOT_STD_ERROR", args, invocation);
  const time = await milliseconds(() => grid(), 3);
  report("PILOT_STD_ERROR on those 2,000 stores, 10 sizes by 8 lengths", time, "ms", "about 2,000");
  report("  longest block", await longestBlock(grid), "ms", "at most 200");
}
