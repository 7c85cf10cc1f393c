import type { Injector } from "@univerjs/core";
import { IFunctionService } from "@univerjs/engine-formula";
import { addressOf, holds } from "../../cells/area";
import { variablesIn } from "../../sheets/xlsx/file-formulas";
import type { FileCell, FileWorkbook, Losses } from "../../sheets/xlsx/file-workbook";
import { isExternal, tokensOf, type Token } from "../../sheets/xlsx/formula-tokens";
import { withStoredResult } from "./stored-results";

const KEEPS = "Such a cell shows the file's result, and #N/A once its inputs change.";

/** Finds the formulas that Univer cannot calculate, and lets each show the file's result. */
export function keepUnknownResults(
  workbook: FileWorkbook,
  injector: Injector,
  losses: Losses,
): void {
  const functions = injector.get(IFunctionService);
  const outside = workbook.names.filter(({ formula }) => tokensOf(formula).some(isExternal));
  workbook.names = workbook.names.filter((each) => !outside.includes(each));
  const meanings = (names: FileWorkbook["names"]): Map<string, string> =>
    new Map(names.map(({ name, formula }) => [name.toUpperCase(), formula]));
  const [own, linked] = [meanings(workbook.names), meanings(outside)];

  /** In words, what Univer lacks for a token. */
  function lack(token: Token, variables: Set<string>): string | undefined {
    const { kind } = token;
    const body = token.body.toUpperCase();
    if (isExternal(token)) return "links to other workbooks";
    if (kind === "table") return "this reference to a table";
    const isKnown =
      kind !== "call" || functions.hasExecutor(body) || own.has(body) || variables.has(body);
    return isKnown ? undefined : `the function ${token.body.replace(/^_xl\w+?[_.]/i, "")}`;
  }

  for (const { name: sheet, cells } of workbook.sheets) {
    for (const cell of cells) {
      if (!cell.formula) continue;
      const variables = variablesIn(cell.formula);
      const tokens = tokensOf(cell.formula).flatMap((token) => {
        const meaning = token.kind === "name" && linked.get(token.body.toUpperCase());
        return meaning ? tokensOf(meaning.slice(1)) : token;
      });
      const lacking = tokens.map((token) => lack(token, variables)).find(Boolean);
      if (!lacking) continue;
      const where = addressOf({ ...cell, sheet, rows: 1, columns: 1 });
      const { value, fills } = cell;
      if (fills && fills.rows * fills.columns > 1) {
        makeFixed(cell, cells);
        losses.warn(
          `The sandbox lacks ${lacking}, so an array formula became fixed values.`,
          where,
        );
      } else if (typeof value === "object" || value === undefined) {
        losses.warn(`The sandbox lacks ${lacking}, and the file has no result to show.`, where);
      } else {
        const isInput = (token: Token): boolean =>
          token.kind === "name"
            ? own.has(token.body.toUpperCase())
            : token.kind === "reference" && !lack(token, variables);
        cell.formula = withStoredResult(
          tokens.map(({ prefix, body }) => prefix + body).join(""),
          value,
          isInput,
        );
        losses.warn(`The sandbox lacks ${lacking}. ${KEEPS}`, where);
      }
    }
  }
}

function makeFixed(corner: FileCell, cells: FileCell[]): void {
  for (const cell of cells) if (holds(corner.fills!, cell)) cell.spilled = false;
  corner.formula = corner.fills = undefined;
}
