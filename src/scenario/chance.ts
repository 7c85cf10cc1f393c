import { excel } from "../formula/excel";
import type { Expression } from "../formula/expression";

// A chance is worded alike in the pane, in a cell and in a sheet's sentence. Rounding must not turn
// a small risk into a certainty, and no pilot supports a finer figure in the tails.
const [LEAST, MOST] = [0.01, 0.99];
const [UNDER, OVER] = ["under 1%", "over 99%"];

export function chanceInWords(chance: number): string {
  return chance < LEAST ? UNDER : chance > MOST ? OVER : `${Math.round(100 * chance)}%`;
}

export const CHANCE_FORMAT = `[<${LEAST}]"${UNDER}";[>${MOST}]"${OVER}";0%`;

export function chanceInWordsOf(chance: Expression): Expression {
  return excel`IF(${chance}>${MOST},${OVER},IF(${chance}<${LEAST},${UNDER},FIXED(100*${chance},0)&"%"))`;
}
