import type { Cell } from "../../cells/cell";
import { MOST_BYTES } from "../../scenario/calculation/payload";
import type { CheckResult } from "./check-result";

/** A number with all its digits, in a row of its own, as JSON. */
const BYTES_A_CELL = 20;
/** The third is the most that a live sheet sends. */
const SIZES = [0.1, 0.4, 1, 2].map((share) => (share * MOST_BYTES) / BYTES_A_CELL);

/**
 * Passes ever larger ranges, one at a time, since Excel may fail all the calls that travel with one
 * that is too large. `resultOf` enters a formula and waits for it.
 */
export async function largestRange(
  resultOf: (formula: string) => Promise<Cell>,
): Promise<CheckResult> {
  let largest = 0;
  for (const size of SIZES) {
    const count = await resultOf(`=PATRO.ESTIMATE(SEQUENCE(${size})/7.3,{1,2,4},"n_treated")`);
    if (count !== size) break;
    largest = size;
  }
  const described = (cells: number): string =>
    `${cells.toLocaleString("en-US")} cells (about ${(cells * BYTES_A_CELL) / 1e6} MB)`;
  const refused = SIZES.find((size) => size > largest);
  const found = [
    largest > 0 && `${described(largest)} arrived.`,
    refused && `${described(refused)} did not arrive.`,
  ];
  const isEnough = largest * BYTES_A_CELL >= MOST_BYTES;
  const advice = !isEnough && "For data of that size, insert a sheet of plain Excel formulas.";
  return {
    title: "The largest range that a function can take",
    outcome: isEnough ? "pass" : "note",
    detail: [...found, advice].filter(Boolean).join(" "),
  };
}
