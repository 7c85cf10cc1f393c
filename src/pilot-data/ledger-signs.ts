import { type Diagnostic, warning } from "../core/diagnostic";

/** A ledger may show a period of net refunds with the other sign. */
const NEARLY_ALL = 0.95;

/** Revenue kept as credits turns the sign of an effect on every scale. */
export function ledgerSigns(rows: ArrayLike<number>[]): Diagnostic | undefined {
  let [below, above] = [0, 0];
  for (const row of rows) {
    for (let i = 0; i < row.length; i++) {
      if (row[i] < 0) below++;
      else if (row[i] > 0) above++;
    }
  }
  if (below <= NEARLY_ALL * (below + above)) return undefined;
  return warning(
    "negative-outcomes",
    `The outcomes are ${above > 0 ? "nearly " : ""}all negative, as a ledger shows revenue. More sales then count as a fall, ` +
      "so the effect has the wrong sign. Unless they are true losses, multiply them by -1.",
  );
}
