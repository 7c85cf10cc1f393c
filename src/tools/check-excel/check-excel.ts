import { CellError, type Cell, type Matrix } from "../../cells/cell";
import type { Area } from "../../cells/area";
import { throwIfCancelled } from "../../workbook/refusals";
import { isBusy, type Progress, type Workbook, type WorkbookInfo } from "../../workbook/workbook";
import { pause } from "../../workbook/pause";
import type { CheckResult } from "./check-result";
import { checkSheet, listed, PLACED, RESULTS } from "./check-sheet";
import { largestRange } from "./largest-range";

export interface ExcelCheck {
  sheet: string;
  passed: boolean;
  checks: CheckResult[];
  /** Plain text to copy. It holds nothing of the user's workbook. */
  report: string;
}

/** Excel delivers results about every half second, and drops those that take a minute. */
const POLL_MILLISECONDS = 600;
const MOST_POLLS = 100;

/** Writes formulas with known answers on a new sheet, and compares what comes back. */
export async function checkExcel(workbook: Workbook, progress?: Progress): Promise<ExcelCheck> {
  throwIfCancelled(progress);
  const info = await workbook.describe();
  const plan = checkSheet(info.taken);
  await workbook.insertSheet(plan);
  const checks = compare(await settled(workbook, { sheet: plan.name, ...RESULTS }, progress));
  if (checks[0].outcome === "pass") {
    const cell = {
      sheet: plan.name,
      ...RESULTS,
      row: RESULTS.row + RESULTS.rows + 1,
      rows: 1,
      columns: 1,
    };
    const resultOf = async (formula: string): Promise<Cell> => {
      await workbook.enter([{ cell, content: { formula } }]);
      return (await settled(workbook, cell, { signal: progress?.signal }))[0][0];
    };
    // Left in its cell, the last formula would slow every calculation of the workbook.
    checks.push(
      await largestRange(resultOf).finally(() => workbook.enter([{ cell, content: null }])),
    );
  }
  const passed = checks.every(({ outcome }) => outcome !== "fail");
  return { sheet: plan.name, passed, checks, report: reportOf(info, checks) };
}

/** A waiting cell does not always show #BUSY!, so the results must also have stopped changing. */
async function settled(workbook: Workbook, area: Area, progress?: Progress): Promise<Matrix> {
  let cells = await workbook.read(area);
  for (let poll = 0; poll < MOST_POLLS; poll++) {
    await pause(POLL_MILLISECONDS);
    throwIfCancelled(progress);
    const earlier = JSON.stringify(cells);
    cells = await workbook.read(area);
    const waiting = cells.flat().filter(isBusy).length;
    progress?.report?.(Math.max(0, 1 - waiting / PLACED.length));
    if (waiting === 0 && JSON.stringify(cells) === earlier) break;
  }
  return cells;
}

function compare(results: Matrix): CheckResult[] {
  return PLACED.map(({ title, expected, otherwise, at }) => {
    const rows = results.slice(at.row - RESULTS.row);
    const got = expected.map((row, r) =>
      row.map((wanted, c) => (wanted === undefined ? undefined : rows[r][c])),
    );
    const right = expected.every((row, r) => row.every((wanted, c) => same(wanted, got[r][c])));
    if (right) return { title, outcome: "pass", detail: listed(got) };

    const detail = `Expected ${listed(expected)}, but got ${listed(got)}.`;
    // When the functions do not run at all, no advice about blanks or LET applies.
    const running = same(PLACED[0].expected[0][0], results[0][0]) && !isBusy(rows[0][0]);
    return otherwise && running
      ? { title, outcome: "note", detail: `${detail} ${otherwise}` }
      : { title, outcome: "fail", detail };
  });
}

function same(wanted: Cell | undefined, got: Cell | undefined): boolean {
  if (wanted instanceof CellError) return got instanceof CellError && got.code === wanted.code;
  if (typeof wanted === "number") return typeof got === "number" && Math.abs(got - wanted) < 1e-9;
  return wanted === got;
}

/** What needs attention comes first. */
function reportOf(info: WorkbookInfo, checks: CheckResult[]): string {
  const [failed, noted, passed] = ["fail", "note", "pass"].map((wanted) =>
    checks
      .filter(({ outcome }) => outcome === wanted)
      .map(({ outcome, title, detail }) => `${outcome.toUpperCase()}  ${title}: ${detail}`),
  );
  return [
    `PATRO check of ${info.application}`,
    `Calculation: ${info.manualCalculation ? "manual" : "automatic"}. ` +
      `Decimal separator: "${info.decimalSeparator}". Group separator: "${info.groupSeparator}".`,
    `Passed: ${passed.length}. Failed: ${failed.length}. Notes: ${noted.length}.`,
    "",
    ...failed,
    ...noted,
    ...passed,
  ].join("\n");
}
