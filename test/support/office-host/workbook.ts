import { CellError } from "../../../src/cells/cell";
import {
  addName,
  defineName,
  locateName,
  removeName,
  userNames,
} from "../../../src/sandbox/workbook/anchors";
import type { Range } from "./range";
import { ExcelError, found, requireRangeName, requireUnused } from "./refusals";
import type { ExcelState } from "./state";
import { rangeAt, tableCollection, worksheetCollection } from "./worksheet";

const ERROR_TYPES = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** The root of the object model, as it stands at the start of a batch. */
export function workbookObject(excel: ExcelState) {
  const selection = () => {
    if (excel.selection.length === 0) throw new ExcelError("InvalidSelection");
    return excel.selection;
  };
  return {
    kind: "Workbook",
    readOnly: excel.readOnly,
    autoSave: excel.autoSave,
    protection: { kind: "WorkbookProtection", protected: excel.structureProtected },
    application: application(excel),
    worksheets: worksheetCollection(excel),
    tables: tableCollection(excel, excel.tables),
    names: names(excel),
    bindings: bindings(excel),
    settings: settings(excel),
    functions: {
      kind: "Functions",
      date(year: number, month: number, day: number) {
        const origin = excel.datesFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
        return {
          kind: "FunctionResult",
          value: (Date.UTC(year, month - 1, day) - origin) / 86_400_000,
        };
      },
      async error_Type(range: Range) {
        const [[cell]] = await excel.values(range.area);
        const value = cell instanceof CellError ? ERROR_TYPES.indexOf(cell.code) + 1 : null;
        return { kind: "FunctionResult", value, error: value ? null : "#N/A" };
      },
    },
    getSelectedRanges() {
      const cells = selection().reduce((sum, area) => sum + area.rows * area.columns, 0);
      return {
        kind: "RangeAreas",
        areaCount: selection().length,
        cellCount: cells < 2 ** 31 ? cells : -1,
      };
    },
    getSelectedRange() {
      if (selection().length > 1) throw new ExcelError("InvalidSelection");
      return rangeAt(excel, selection()[0]);
    },
  };
}

function application(excel: ExcelState) {
  const { useSystem, system, own } = excel.separators;
  return {
    kind: "Application",
    calculationMode: excel.manualCalculation ? "Manual" : "Automatic",
    calculate: () => excel.calculate(),
    useSystemSeparators: useSystem,
    decimalSeparator: own[0],
    thousandsSeparator: own[1],
    cultureInfo: {
      kind: "CultureInfo",
      numberFormat: {
        kind: "NumberFormatInfo",
        numberDecimalSeparator: system[0],
        numberGroupSeparator: system[1],
      },
    },
  };
}

function names(excel: ExcelState) {
  const { spreadsheet, tables } = excel;
  const item = (name: string) => ({
    kind: "NamedItem",
    name,
    delete: () => removeName(spreadsheet, name),
    setFormula(formula: string) {
      removeName(spreadsheet, name);
      defineName(spreadsheet, name, formula.slice(1));
    },
    getRangeOrNullObject() {
      const area = locateName(spreadsheet, name);
      return area && rangeAt(excel, area);
    },
  });
  return {
    kind: "NamedItemCollection",
    get items() {
      return userNames(spreadsheet).map(item);
    },
    getItem: (name: string) => item(found(userNames(spreadsheet).find((each) => each === name))),
    add(name: string, range: Range) {
      requireRangeName(name);
      requireUnused(name, [...userNames(spreadsheet), ...tables.map((table) => table.name)]);
      addName(spreadsheet, name, range.area);
      return item(name);
    },
  };
}

function bindings(excel: ExcelState) {
  const engine = excel.engine.workbook;
  const getItem = (id: string) => {
    const anchor = found(excel.bindings.get(id));
    const getRange = async () => {
      const area = await engine.locate(anchor);
      if (!area) throw new ExcelError("InvalidBinding");
      return rangeAt(excel, area);
    };
    const remove = async () => {
      await getRange();
      excel.bindings.delete(id);
      await engine.release(anchor);
    };
    return { kind: "Binding", id, getRange, delete: remove };
  };
  return {
    kind: "BindingCollection",
    getItem,
    async add(range: Range, _type: string, id: string) {
      excel.bindings.set(id, await engine.anchor(range.area));
      return getItem(id);
    },
  };
}

function settings({ settings }: ExcelState) {
  const find = (key: string) =>
    settings.has(key)
      ? { kind: "Setting", key, value: settings.get(key), delete: () => void settings.delete(key) }
      : null;
  return {
    kind: "SettingCollection",
    get items() {
      return [...settings.keys()].map(find);
    },
    getItem: (key: string) => found(find(key)),
    getItemOrNullObject: find,
    add(key: string, value: unknown) {
      settings.set(key, value);
      return find(key);
    },
  };
}
