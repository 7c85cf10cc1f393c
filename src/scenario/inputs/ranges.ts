import { CellError, type Cell, type Matrix } from "../../cells/cell";
import { storeListOf } from "./checks";
import type { Data, Expression, Formula } from "../../formula/expression";
import type { DataRange } from "../../cells/data-range";
import { outcomeRanges } from "../../pilot-data/designs/call";
import type { Scenario } from "../scenario";

/** For each table of the user's, the columns whose length says how much of it is read. */
export function measuredColumns(
  scenario: Scenario,
): Record<"pilot" | "history" | "stores", DataRange[]> {
  const { evidence, prior } = scenario;
  return {
    pilot: evidence.kind === "data" ? outcomeRanges(evidence.call) : [],
    history: prior.kind === "history" ? [prior.estimates] : [],
    stores: Object.values(storeListOf(scenario)?.columns ?? {}).slice(0, 1),
  };
}

/** The picture of a control character, which no label holds. Excel for the web lacks the character itself. */
export const FENCE = '"\u241F"';

/** TRUE where a row's period is one of `earlier`, whatever its case and spaces; blank where blank. */
export function isEarlier(periods: Expression, earlier: Data): Formula {
  return {
    kind: "formula",
    operands: [periods, earlier],
    // A search of the joined labels reads no wildcards, and works for one label as for many.
    write([cells, labels]) {
      const fenced = (text: string): string => `${FENCE}&LOWER(${text})&${FENCE}`;
      const all = fenced(`TEXTJOIN(${FENCE},TRUE,TRIM(${labels}))`);
      return `IF(TRIM(${cells})="","",ISNUMBER(FIND(${fenced(`TRIM(${cells})`)},${all})))`;
    },
    compute([cells, labels]) {
      const wanted = new Set((labels as Matrix).flat().map(trimmed));
      const flag = (cell: Cell): Cell => {
        if (cell instanceof CellError) return cell;
        return trimmed(cell) === "" ? "" : wanted.has(trimmed(cell));
      };
      return (cells as Matrix).map((row) => row.map(flag));
    },
  };
}

/** As Excel's TRIM leaves it, and as Excel's comparisons see it. */
export function trimmed(cell: Cell): string {
  return String(cell ?? "")
    .replace(/ +/g, " ")
    .replace(/^ | $/g, "")
    .toLowerCase();
}
