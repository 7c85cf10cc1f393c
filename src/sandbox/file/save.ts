import { FormulaDataModel } from "@univerjs/engine-formula";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { addressOf, type Area } from "../../cells/area";
import { CellError } from "../../cells/cell";
import { emptySheet, Losses, type FileCell, type FileSheet } from "../../sheets/xlsx/file-workbook";
import { isExternal, tokensOf, type Token } from "../../sheets/xlsx/formula-tokens";
import { rangeNames, withoutIntersections } from "../../sheets/xlsx/implicit-intersection";
import { workbookFile } from "../../sheets/xlsx/write";
import { nameInFile } from "../engine/exclamation-marks";
import { areaOf, type Spreadsheet } from "../engine/spreadsheet";
import { allNames, isAnchor, locateName } from "../workbook/anchors";
import { chartsOf, printOf } from "../workbook/placed-charts";
import { renameSheets } from "./rename-sheets";
import { noteLook, noteRules } from "./sheet-look";
import { originalFormula } from "./stored-results";

/** The setting that holds each sheet's charts and print area in the sandbox's own form. */
export const SHEET_EXTRAS = "patro.sandboxSheets";

/** These can give several values though all their arguments are single ones. */
const MAKES_ARRAY = /^(PATRO\..+|SEQUENCE|OFFSET|INDIRECT|TEXTSPLIT|MAKEARRAY|RANDARRAY|MUNIT)$/i;

/**
 * The whole workbook as an .xlsx file, and a sentence on each kind of thing that it leaves out. With
 * `only`, just that sheet, which must need no other.
 */
export async function savedFile(
  spreadsheet: Spreadsheet,
  deployment = spreadsheet.deployment,
  only?: string,
): Promise<{ bytes: Uint8Array; notes: string[] }> {
  const { book, calculation } = spreadsheet;
  await calculation.settled();
  const losses = new Losses();
  const sheets = only ? [spreadsheet.sheet(only)] : book.getSheets();
  const extras = sheets
    .map(
      (sheet) => [nameInFile(sheet.getSheetName()), sheet.getSheet().getCustomMetadata()] as const,
    )
    .filter(([, kept]) => kept?.charts?.length > 0 || kept?.print);
  const settings = new Map(only ? [] : spreadsheet.settings);
  if (extras.length > 0 && !only) settings.set(SHEET_EXTRAS, JSON.stringify(extras));
  const mentioned = [...settings.values()].join();

  const bindings = new Map<string, Area>();
  const names = (only ? [] : allNames(spreadsheet)).flatMap(({ name, formulaOrRefString }) => {
    if (!isAnchor(name)) return { name, formula: formulaOrRefString.replace(/^=?/, "=") };
    const area = mentioned.includes(name) && locateName(spreadsheet, name);
    if (area) bindings.set(name, area);
    return [];
  });
  const wide = names.filter(({ formula }) =>
    tokensOf(formula).some((token) => token.kind === "call" || isArray(token)),
  );
  const known = {
    arrays: new Set(wide.map(({ name }) => name.toUpperCase())),
    ranges: rangeNames(names),
  };

  const workbook = {
    sheets: sheets.map((sheet) => fileSheet(spreadsheet, sheet, known, losses)),
    activeSheet: only ? 0 : book.getActiveSheet().getIndex(),
    names,
    settings,
    bindings,
    deployment,
  };
  renameSheets(workbook, nameInFile);
  return { bytes: await workbookFile(workbook), notes: losses.sentences() };
}

function fileSheet(
  spreadsheet: Spreadsheet,
  sheet: FWorksheet,
  names: { arrays: Set<string>; ranges: Set<string> },
  losses: Losses,
): FileSheet {
  const name = sheet.getSheetName();
  const file = {
    ...emptySheet(name),
    charts: chartsOf(spreadsheet, sheet),
    print: printOf(spreadsheet, sheet),
  };
  const valueAt = spreadsheet.reader(name);
  const spills = spreadsheet.injector.get(FormulaDataModel).getArrayFormulaRange()[
    spreadsheet.book.getId()
  ]?.[sheet.getSheetId()];
  const cells = new Map<string, FileCell>();

  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, data) => {
      const at = { sheet: name, row, column, rows: 1, columns: 1 };
      const value = valueAt(row, column);
      const content = data?.f || data?.si ? spreadsheet.contents(at)[0][0] : null;
      const typed = typeof content === "object" ? content?.formula : undefined;
      const original = typed && originalFormula(typed);
      const tokens = tokensOf(original ?? "");
      const formula = tokens.some(isExternal) ? undefined : original;
      if (typed && !formula)
        losses.add("A link to another workbook was saved as its value.", addressOf(at));
      if (!formula) {
        if (value !== null && !cells.has(`${row},${column}`))
          cells.set(`${row},${column}`, { row, column, value });
        return;
      }
      // Univer also notes the range of a spill that the user's cells block.
      const isBlocked = value instanceof CellError && value.code === "#SPILL!";
      const spill = isBlocked ? undefined : spills?.[row]?.[column];
      // Unless a file marks it as an array formula, Excel would take one cell of each range.
      const usesArray = tokens.some(
        (token) =>
          isArray(token) || (token.kind === "name" && names.arrays.has(token.body.toUpperCase())),
      );
      const ordinary = spill ? undefined : withoutIntersections(formula, names.ranges);
      const fills = spill ? areaOf(name, spill) : usesArray && !ordinary ? at : undefined;
      for (let down = row; down < row + (fills?.rows ?? 0); down++)
        for (let across = column; across < column + fills!.columns; across++)
          cells.set(`${down},${across}`, {
            row: down,
            column: across,
            value: valueAt(down, across),
          });
      cells.set(`${row},${column}`, {
        row,
        column,
        formula: ordinary ?? formula,
        value: value ?? 0,
        fills,
      });
    });
  file.cells = [...cells.values()];
  noteLook(spreadsheet, sheet, file);
  noteRules(sheet, file, losses);
  return file;
}

function isArray({ kind, body }: Token): boolean {
  if (kind === "call") return MAKES_ARRAY.test(body);
  return kind === "reference" ? /[:#]/.test(body) : body === "{" || body === ":";
}
