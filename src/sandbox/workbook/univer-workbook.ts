import { CommandType, numfmt } from "@univerjs/core";
import type { Area } from "../../cells/area";
import { readInBlocks } from "../../workbook/blocks";
import { refusal, requireFreeNames, requireInPlace } from "../../workbook/refusals";
import type { Workbook } from "../../workbook/workbook";
import { areaOf, type Spreadsheet } from "../engine/spreadsheet";
import { addAnchor, locateName, removeName, takenNames } from "./anchors";
import { insertPlan, rewritePlan } from "./insert-plan";
import { insertSnapshot } from "./insert-snapshot";
import { probe } from "./probe";
import { surroundings } from "./surroundings";
import { validationList } from "./validation-list";

export function univerWorkbook(spreadsheet: Spreadsheet): Workbook {
  const { book, calculation, settings } = spreadsheet;
  /** Reads when no formula is still calculating, so that nothing is ever out of date. */
  const settled = async <Result>(read: () => Result): Promise<Result> => {
    await calculation.settled();
    return read();
  };

  return {
    describe: async () => ({
      application: "PATRO sandbox (Univer)",
      taken: takenNames(spreadsheet),
      activeSheet: book.getActiveSheet().getSheetName(),
      manualCalculation: false,
      decimalSeparator: ".",
      groupSeparator: ",",
    }),

    selection: () => settled(() => selection(spreadsheet)),
    surroundings: (cell) => settled(() => surroundings(spreadsheet, cell)),
    usedArea: (sheet) => settled(() => spreadsheet.usedArea(sheet)),

    read: (area, progress) =>
      readInBlocks(area, (block) => settled(() => spreadsheet.values(block)), progress),
    readContents: (area, progress) =>
      readInBlocks(area, async (block) => spreadsheet.contents(block), progress),
    readShown: (area) => settled(() => shownIn(spreadsheet, area)),
    async hiddenRows({ sheet, row, rows }) {
      const cells = spreadsheet.sheet(sheet).getSheet();
      return [...Array(rows).keys()].filter((index) => !cells.getRowRawVisible(row + index));
    },
    named: async (name) => locateName(spreadsheet, name),
    validationList: (cell) => validationList(spreadsheet, cell),

    anchor: async (area) => addAnchor(spreadsheet, area),
    locate: async (anchor) => locateName(spreadsheet, anchor),
    release: async (anchor) => removeName(spreadsheet, anchor),

    async insertSheet(plan) {
      requireFreeNames(
        takenNames(spreadsheet),
        plan.name,
        plan.names.map(({ name }) => name),
      );
      insertPlan(spreadsheet, plan);
      await calculation.settled();
    },
    async rewriteSheet(plan, cleared, dropped) {
      await calculation.settled();
      rewritePlan(spreadsheet, plan, cleared, dropped);
      await calculation.settled();
    },
    async insertSnapshot(source, name, notice) {
      await calculation.settled();
      requireFreeNames(takenNames(spreadsheet), name);
      insertSnapshot(spreadsheet, source, name, notice);
    },
    async enter(entries) {
      for (const { cell } of entries) spreadsheet.sheet(cell.sheet);
      for (const { cell, content } of entries) spreadsheet.write(cell, [[content]]);
      await calculation.settled();
    },
    async probe(inputs, trials, output, anchors = []) {
      requireInPlace(
        anchors.map((anchor) => locateName(spreadsheet, anchor)),
        inputs,
      );
      return probe(spreadsheet, inputs, trials, output);
    },
    calculate: () => calculation.settled(),

    loadSetting: async (key) => settings.get(key) ?? null,
    loadSettings: async (prefix) =>
      new Map([...settings].filter(([key]) => key.startsWith(prefix))),
    async saveSetting(key, text) {
      if (text === null) settings.delete(key);
      else settings.set(key, text);
    },

    onChange(listener) {
      const subscription = book.onCommandExecuted(({ id, type }) => {
        if (type === CommandType.MUTATION && id.startsWith("sheet.")) listener();
      });
      return () => subscription.dispose();
    },
  };
}

function selection(spreadsheet: Spreadsheet): Area {
  const sheet = spreadsheet.book.getActiveSheet();
  const name = sheet.getSheetName();
  const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
  if (ranges.length > 1) throw refusal("severalAreas");
  const area = areaOf(name, (ranges[0] ?? sheet.getRange(0, 0)).getRange());
  if (area.rows === 1 && area.columns === 1) return area;
  const used = spreadsheet.usedArea(name, area);
  if (!used) throw refusal("emptySelection");
  return used;
}

function shownIn(spreadsheet: Spreadsheet, area: Area): string[][] {
  const styles = spreadsheet.range(area).getCellStyles();
  return spreadsheet.values(area).map((cells, row) =>
    cells.map((cell, column) => {
      const pattern = styles[row][column]?.numberFormat?.pattern ?? "General";
      return typeof cell === "object" ? "" : numfmt.format(pattern, cell, { throws: false });
    }),
  );
}
