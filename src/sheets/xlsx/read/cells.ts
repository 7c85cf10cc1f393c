import { addressOf, holds, localAddress } from "../../../cells/area";
import { CellError, type Cell } from "../../../cells/cell";
import { DAYS_TO_1904, serialOf } from "../../../cells/dates";
import type { Style } from "../../layout/styles";
import type { Place } from "../../plan";
import { formulaFromFile } from "../file-formulas";
import type { FileCell, FileSheet, Losses } from "../file-workbook";
import { copied, placeAt } from "../formula-tokens";
import { showsDate } from "./styles";
import { richText, unescaped, type Element } from "./xml";

/** What all the sheets of a file share. */
export interface Shared {
  strings: string[];
  styles: (Style | undefined)[];
  theme?: Element;
  from1904: boolean;
  losses: Losses;
  /** How many more cells that hold nothing may be given a look. Whole rows of them are common. */
  spareCells: number;
}

const LINE_SPACING = 1.35;
/** In points. */
const TALLEST_USUAL_ROW = 17;

/** Takes a sheet's rows in the order of the file, and puts their cells and formats in `sheet`. */
export class RowReader {
  private row = -1;
  private readonly sharedFormulas = new Map<
    string | undefined,
    Required<Pick<FileCell, "row" | "column" | "formula">>
  >();
  /** The array formulas of several cells that reach this row. */
  private arrays: Place[] = [];

  constructor(
    private readonly sheet: FileSheet,
    private readonly shared: Shared,
  ) {}

  read(element: Element): void {
    const { r, ht } = element.attributes;
    let row = (this.row = r ? Number(r) - 1 : this.row + 1);
    const firstFormat = this.sheet.formats.length;
    this.arrays = this.arrays.filter((place) => row < place.row + place.rows);

    let column = -1;
    for (const cell of element.all("c")) {
      // A cell without an address follows the one before it.
      const address =
        cell.attributes.r ?? localAddress({ row, column: column + 1, rows: 1, columns: 1 });
      const at = placeAt(address);
      if (!at) throw new Error(`${this.sheet.name} has a cell at "${address}"`);
      ({ row, column } = at);
      this.readCell(cell, at);
    }

    // Excel grows a row to fit its largest font, and Univer does not.
    const fonts = this.sheet.formats.slice(firstFormat).map(({ fontSize = 0 }) => fontSize);
    const height = Number(ht) || LINE_SPACING * Math.max(0, ...fonts);
    if (element.has("hidden")) this.sheet.hiddenRows.push(row);
    else if (height > (element.has("customHeight") ? 0 : TALLEST_USUAL_ROW))
      this.sheet.rowHeights.push({ row, height });
  }

  private readCell(element: Element, at: Place): void {
    const { sheet, shared } = this;
    const { row, column } = at;
    const style = shared.styles[Number(element.attributes.s ?? 0)];
    const cell: FileCell = { row, column, value: this.valueOf(element, at, style) };
    const formula = element.child("f");
    if (this.arrays.some((each) => holds(each, at))) cell.spilled = true;
    else if (formula) this.readFormula(formula, cell, at);

    const isEmpty = cell.value === undefined && !cell.formula;
    if (!isEmpty) sheet.cells.push(cell);
    if (style && (!isEmpty || shared.spareCells-- > 0)) sheet.formats.push({ at, ...style });
  }

  private valueOf(element: Element, at: Place, style?: Style): Cell | undefined {
    const { t: type = "n" } = element.attributes;
    const [inline, text] = [element.child("is"), element.child("v")?.text];
    if (inline) return richText(inline);
    if (text === undefined) return undefined;
    if (type === "str" || type === "inlineStr") return unescaped(text);
    if (text.trim() === "") return undefined;
    if (type === "b") return /^(1|true)$/i.test(text.trim());
    if (type === "e") return new CellError(text);
    const value =
      type === "s"
        ? this.shared.strings[Number(text)]
        : type === "d"
          ? serialFrom(text)
          : Number(text);
    if (typeof value === "string") return value;
    if (!Number.isFinite(value)) throw new Error(`${this.where(at)} holds no proper value`);
    const moves = this.shared.from1904 && type === "n" && showsDate(style?.numberFormat);
    return moves ? value + DAYS_TO_1904 : value;
  }

  private readFormula({ attributes, text }: Element, cell: FileCell, at: Place): void {
    const { t: type, si: group, ref = "" } = attributes;
    if (type === "dataTable") {
      const kind = "A Data Table became fixed numbers, which will not follow your model.";
      return this.shared.losses.warn(kind, `${this.sheet.name}!${ref}`);
    }
    if (text.trim()) cell.formula = formulaFromFile(unescaped(text));
    if (type === "array") {
      cell.fills = placeAt(ref) ?? at;
      if (cell.fills.rows * cell.fills.columns > 1) this.arrays.push(cell.fills);
    }
    if (type !== "shared") return;
    // The first cell of a group that was filled holds the formula for all.
    if (cell.formula) return void this.sharedFormulas.set(group, { ...at, formula: cell.formula });
    const first = this.sharedFormulas.get(group);
    if (!first) throw new Error(`${this.where(at)} has lost its formula`);
    cell.formula = copied(first.formula, at.row - first.row, at.column - first.column);
  }

  private where(at: Place): string {
    return addressOf({ ...at, sheet: this.sheet.name });
  }
}

/** Of a date or a time that is written out, as strict Open XML has them. Any time zone is ignored. */
function serialFrom(text: string): number {
  const [, year, month, day, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d{4})-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d)(?::([\d.]+))?)?/.exec(text)!;
  if (!year && !hours) return NaN;
  const date = year ? serialOf(+year, +month, +day) : 0;
  return date + (+hours * 3600 + +minutes * 60 + +seconds) / 86_400;
}
