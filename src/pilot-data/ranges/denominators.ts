import { refusal } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import { sumOf } from "../../numerics/vectors";
import type { Line } from "./line";
import { type NumberLine, type NumberRules, readNumbers } from "./number-line";

/** Totals differ from their ratios by at least this factor before the two can be told apart. */
const APART = 3;

export async function readDenominators(
  line: Line,
  rules: NumberRules,
  scheduler: Scheduler,
): Promise<NumberLine> {
  const numbers = await readNumbers(line, rules, scheduler);
  const row = numbers.values.findIndex((value) => value < 0);
  if (row < 0) return numbers;
  throw refusal(
    `${line.name} must be 0 or more, but its ${line.position(row)} is ${numbers.values[row]}.`,
  );
}

/** Earlier totals have no denominators of their own, and the pilot's may have been changed by it. */
export function requireRatios(before: NumberLine, outcomes: NumberLine, per: NumberLine): void {
  const [earlier, total, size] = [before, outcomes, per].map(({ values }) =>
    sumOf(values, (value, row) =>
      Number.isNaN(before.values[row] + outcomes.values[row] + per.values[row])
        ? 0
        : Math.abs(value),
    ),
  );
  const rows = sumOf(before.values, (value, row) => Number(!Number.isNaN(value + per.values[row])));
  const [fromRatio, fromTotal] = [(rows * total) / size, total].map((it) =>
    Math.abs(Math.log(earlier / it)),
  );
  if (!(fromRatio > Math.max(fromTotal, Math.log(APART)))) return;
  throw refusal(
    `${before.line.name} must hold the earlier ratios when per is given, but it looks like the earlier totals. Divide it by their own denominators.`,
  );
}
