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
    if (/^_XL(OP|ETA)\./.test(body)) return "this form of LAMBDA";
    const behindName = kind === "text" ? undefined : lackOfName(body);
    if (behindName) return behindName;
    const isKnown =
      kind !== "call" || functions.hasExecutor(body) || own.has(body) || variables.has(body);
    return isKnown ? undefined : `the function ${token.body.replace(/^_xl\w+?[_.]/i, "")}`;
  }

  const lacks = new Map<string, string | undefined>();
  /** A name that Univer cannot calculate spoils every formula that uses it. */
  function lackOfName(name: string): string | undefined {
    const formula = own.get(name);
    if (!formula || lacks.has(name)) return lacks.get(name);
    // A LAMBDA may call itself.
    lacks.set(name, undefined);
    const variables = variablesIn(formula);
    lacks.set(
      name,
      tokensOf(formula)
        .map((token) => lack(token, variables))
        .find(Boolean),
    );
    return lacks.get(name);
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
          (token.kind === "reference" ||
            (token.kind === "name" && own.has(token.body.toUpperCase()))) &&
          !lack(token, variables);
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
