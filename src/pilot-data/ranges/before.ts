import { isBlank } from "../../cells/cell";
import { refusal, shown } from "../../cells/errors";
import type { Scheduler } from "../../cells/scheduler";
import type { LabelLine } from "./label-line";
import type { Line } from "./line";
import {
  filledRows,
  isBinary,
  type NumberLine,
  type NumberRules,
  readNumbers,
} from "./number-line";

export interface Before {
  /** `wide`: each row's earlier outcome. `long`: 1 on the rows that date from before the pilot. */
  form: "wide" | "long";
  /** NaN leaves the row out. */
  numbers: NumberLine;
}

const FLAG_ADVICE =
  'To mark the rows from before the pilot, give TRUE and FALSE, as C2:C99=0 or C2:C99="before" does.';
const PERIOD_WORD = /^\s*(?:pre|post|before|after|yes|no)\b/i;

export async function readBefore(
  line: Line,
  outcomes: NumberLine,
  units: LabelLine | undefined,
  rules: NumberRules,
  scheduler: Scheduler,
): Promise<Before> {
  const last = line.at(filledRows(outcomes).reduce((_, row) => row));
  if (typeof last === "string" && PERIOD_WORD.test(last)) {
    throw refusal(`before holds text such as ${shown(last)}. ${FLAG_ADVICE}`);
  }
  // A formula such as C1:C99=0 turns the header into FALSE, which says nothing about the form.
  const isIgnored = (row: number): boolean =>
    row < outcomes.start || (rules.isIgnored?.(row) ?? false);
  const numbers = await readNumbers(line, { truths: true, isIgnored }, scheduler);
  const binary = isBinary(numbers);
  if (numbers.truths > 0 && !binary) {
    throw refusal(
      "before must hold either earlier outcomes or TRUE and FALSE, but it mixes the two.",
    );
  }
  if (!binary) return { form: "wide", numbers };

  // Outcomes of yes or no have earlier outcomes of the same kind, one row for each unit.
  const repeats = units !== undefined && hasRepeats(units, outcomes);
  if (isBinary(outcomes) && (numbers.truths === 0 || !repeats)) return { form: "wide", numbers };
  if (numbers.truths === 0)
    throw refusal(`before holds only 1s and 0s, unlike outcomes. ${FLAG_ADVICE}`);
  if (!units)
    throw refusal(
      "unit_ids must be given when before is TRUE and FALSE, to match each unit's two periods.",
    );
  // Only the earlier rows need a mark.
  for (let row = 0; row < line.length; row++) if (isBlank(line.at(row))) numbers.values[row] = 0;
  return { form: "long", numbers };
}

function hasRepeats({ labels, codes }: LabelLine, { values }: NumberLine): boolean {
  const seen = new Uint8Array(labels.length);
  return codes.some(
    (code, row) => !Number.isNaN(values[row]) && labels[code].kind === "name" && seen[code]++ > 0,
  );
}
