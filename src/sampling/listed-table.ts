import type { Label } from "../core/models/model";
import type { Normal } from "../numerics/normal";
import { halveAround, halveMiddle } from "./halve";
import type { ProfitTable } from "./profit-table";
import { beliefOf, decided, posteriorAfter, posteriorAt, stakeOf, type Purpose } from "./purpose";
import { isOrdered, type Decisions } from "./ranges";
import { bestAt, presentIfPossible, refine } from "./refine";
import { scanOf, unseenTeeth } from "./teeth";
import type { Trials } from "./trials";

// A table that is read as a list of its rows. It needs the rows that matter, and no others.

/** Shares of the stake. */
const TOLERANCE = 0.004;
/** For what this pilot's verdict and gain do not rest on, such as the result that would turn it. */
const LOOSE_TOLERANCE = 0.04;
const LARGEST_TABLE = 2400;
/** A table this small is cheap enough to be made finer all over. */
const SMALL_TABLE = 150;

/** Adds the best decisions for today, for the break-even, and for the pilot's result. */
export async function completeAsList(
  trials: Trials,
  table: ProfitTable,
  decisions: Decisions,
  purpose: Purpose,
): Promise<void> {
  while (table.size < SMALL_TABLE && table.effects.length < 40) {
    await halveMiddle(table, decisions, purpose);
  }
  const addBestAt = async (effect: number, share: number, scan: number[] = []): Promise<number> => {
    const tolerance = share * stakeOf(table, purpose);
    const best = await bestAt(trials, decisions, table.decisions, effect, tolerance, scan);
    await table.add([best.decision]);
    return best.profit;
  };
  const refineFor = async (belief: Normal, share: number, spacing: number): Promise<void> => {
    await halveAround(table, belief, spacing);
    const tolerance = share * stakeOf(table, purpose);
    await refine(table, decisions, { belief, tolerance, size: LARGEST_TABLE });
  };

  await table.add(await presentIfPossible(trials, decisions));
  const today = await addBestAt(0, TOLERANCE / 8, scanOf(decisions));
  const fields = ["break_even", "required_estimate"];
  const [breakEven, turning] = await decided({ grid: table.grid, listed: true }, purpose, fields);
  if (typeof breakEven === "number" && breakEven > 0 && isOrdered(decisions)) {
    // Coarse rows put the break-even too high. A secant from no effect finds the model's own.
    const gain = (await addBestAt(breakEven, LOOSE_TOLERANCE / 4)) - today;
    const secant = (breakEven * purpose.cost) / gain;
    const nearer = Number((secant + 0.03 * beliefOf(purpose).sd).toPrecision(4));
    if (nearer > 0 && nearer < breakEven) {
      await addBestAt(nearer, TOLERANCE);
      // That row's corner is at this effect, and would be cut off between two other columns.
      await table.add([], [nearer]);
    }
  }
  const others = purpose.result
    ? [turning].filter((it) => typeof it === "number").map((it) => posteriorAfter(purpose, it))
    : [0, 1, -1, 2].map((z) => posteriorAt(purpose, z));
  for (const belief of others) await refineFor(belief, LOOSE_TOLERANCE, 1.2);
  if (!purpose.result) return;
  await table.add(await unseenTeeth(trials, table, decisions, beliefOf(purpose)));
  await refineFor(beliefOf(purpose), TOLERANCE, 0.6);
}

/** After a check has faulted the table's `action`, and found `rival` at least as good. */
export async function lookCloser(
  table: ProfitTable,
  decisions: Decisions,
  purpose: Purpose,
  [action, rival]: Label[],
): Promise<void> {
  await table.add([rival]);
  const tolerance = (TOLERANCE / 3) * stakeOf(table, purpose);
  await refine(table, decisions, {
    belief: beliefOf(purpose),
    tolerance,
    size: LARGEST_TABLE,
    action,
  });
}
