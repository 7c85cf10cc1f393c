import { builtFunctions } from "../support/built-functions";
import { cpuSeconds, peakBytes, report } from "./measure";

const { call } = builtFunctions();
const CELLS = 5000;

/** Excel starts every cell at once, and hands each its own copy of the table. */
export async function manyCells(table: unknown[][]) {
  const sent = JSON.stringify(table);
  const all = async () => {
    const calls = Array.from({ length: CELLS }, (_, cell) =>
      call("DECIDE", JSON.parse(sent), 0.02, 0.08, 0.07, (0.1 * cell) / CELLS, "expected_gain"),
    );
    return (await Promise.all(calls)).flat();
  };
  const [start, cpu] = [performance.now(), cpuSeconds()];
  const bytes = await peakBytes(all);
  report("5,000 DECIDE cells on that table", (performance.now() - start) / 1000, "s");
  report("  of the processor's time", cpuSeconds() - cpu, "s");
  report("  memory added", bytes / 1e6, "MB", "at most 200");
}
