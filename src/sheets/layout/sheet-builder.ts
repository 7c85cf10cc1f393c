import { CellError, type Cell } from "../../cells/cell";
import { identityOf, type Expression, type Quantity, type Step } from "../../formula/expression";
import { uniqueRangeNames, uniqueSheetName } from "../names";
import type { Chart, ColourScale, Content, Format, Place, SheetPlan } from "../plan";
import type { TakenNames, Validation } from "../plan";
import { formulaText, type Addresses, type Placeable } from "./formula-text";
import { numberFormat, widthFor, type Notation } from "./number-formats";
import { inWords, shownStep } from "./shown";
import { STYLES, type Style } from "./styles";

const LABEL_WIDTH = 42;
const VALUE_WIDTH = 16;
const DEFAULT_FONT_SIZE = 11;
/** A width counts digits. Most letters are narrower, but lines break short of the edge. */
const LETTERS_PER_DIGIT = 1.05;

export interface SheetLayout extends Notation {
  /** Of the printed page. The first is for labels. */
  columns: number;
}

/**
 * Lays a sheet out from the top down. Formulas are written only at the end, when every part has
 * its cell, so the verdict at the top can refer to the workings at the bottom.
 */
export class SheetBuilder {
  /** The first row that is still free. */
  row = 0;
  /** Every expression that the sheet shows so far. The workings supply what these still lack. */
  readonly used: Expression[] = [];
  readonly validations: Validation[] = [];
  readonly colourScales: ColourScale[] = [];
  readonly charts: (() => Chart)[] = [];

  private readonly places = new Map<unknown, Place>();
  private readonly named = new Map<string, Place>();
  private readonly blocks: { at: Place; cells: () => Content[][] }[] = [];
  private readonly formats: Format[] = [];
  private readonly heights = new Map<number, number>();
  private readonly asShown = new Map<Step, Step>();
  private pageRows?: number;

  constructor(readonly layout: SheetLayout) {}

  /** Cells from the first free row on. */
  at(column: number, columns = 1, rows = 1): Place {
    return { row: this.row, column, rows, columns };
  }

  /** From a column to the page's right edge. */
  restOfRow(column: number): Place {
    return this.at(column, this.layout.columns - column);
  }

  locate(part: Placeable, at: Place): void {
    this.places.set(identityOf(part), at);
  }

  placeOf(part: Placeable): Place | undefined {
    return this.places.get(identityOf(part));
  }

  /** Text and numbers go in as they are, and anything else as a formula in the first cell. */
  show(at: Place, expression: Expression, style: Style = {}): void {
    this.used.push(expression);
    this.fill(at, () => [[this.contentOf(expression)]], style);
  }

  fill(at: Place, cells: () => Content[][], style: Style = {}): void {
    this.blocks.push({ at, cells });
    this.format(at, style);
  }

  contentOf(expression: Expression, within?: Addresses["within"]): Content {
    if (typeof expression !== "object") return expression ?? null;
    const placeOf = (part: Placeable): Place | undefined => this.placeOf(part);
    return { formula: `=${formulaText(expression, { placeOf, within })}` };
  }

  format(at: Place, style: Style): void {
    const stated = Object.entries(style).filter(([, value]) => value !== undefined);
    if (stated.length > 0) this.formats.push({ at, ...Object.fromEntries(stated) });
  }

  valueStyle(quantity: Quantity): Style {
    return { numberFormat: numberFormat(quantity, this.layout), align: "right" };
  }

  /** A step as a reader should see it, for a row, a column or a chart: never as a log. */
  shown(part: Step): Step {
    if (!this.asShown.has(part)) this.asShown.set(part, shownStep(part, this.layout.terms.scale));
    return this.asShown.get(part)!;
  }

  /** Of a step that stands as the model has it. */
  labelOf(part: Step): string {
    return this.shown(part) === part ? part.label : `${part.label}, in logs`;
  }

  inWords(value: Expression, quantity: Quantity): Expression {
    return inWords(value, quantity, this.layout);
  }

  name(key: string, at: Place): void {
    if (!this.named.has(key)) this.named.set(key, at);
  }

  /**
   * Wrapped text over several columns. Excel never fits a row to merged cells, so the row is made
   * high enough for `length` characters.
   */
  text(at: Place, text: Expression, style: Style, length?: number): void {
    this.show(at, text, { merge: true, wrap: true, align: "left", ...style });
    this.fitRow(at, length ?? (typeof text === "string" ? text.length : 0), style);
  }

  /** A row of text across the page. */
  line(text: Expression, style: Style, length?: number): Place {
    const at = this.restOfRow(0);
    this.text(at, text, { verticalAlign: "top", ...style }, length);
    this.row++;
    return { ...at, columns: 1 };
  }

  heading(text: string): void {
    this.show(this.at(0), text);
    this.format(this.restOfRow(0), { ...STYLES.heading, verticalAlign: "bottom" });
    this.raise(this.row++, 24);
  }

  /** Makes the row high enough for text that wraps within `at`. */
  fitRow(at: Place, length: number, { fontSize = DEFAULT_FONT_SIZE }: Style): void {
    const width = at.columns * VALUE_WIDTH + (at.column === 0 ? LABEL_WIDTH - VALUE_WIDTH : 0);
    const perLine = (LETTERS_PER_DIGIT * width * DEFAULT_FONT_SIZE) / fontSize;
    const lines = Math.max(1, Math.ceil(length / perLine));
    this.raise(at.row, Math.ceil(lines * fontSize * 1.25 + 2));
  }

  raise(row: number, height: number): void {
    this.heights.set(row, Math.min(409, Math.max(height, this.heights.get(row) ?? 15)));
  }

  /** What follows is not printed. */
  endPage(): void {
    this.pageRows = this.row++;
  }

  finish(wanted: { sheet: string; names: string }, taken: TakenNames): SheetPlan {
    const { columns } = this.layout;
    const widest = Math.max(columns, ...this.blocks.map(({ at }) => at.column + at.columns));
    const names = uniqueRangeNames(wanted.names, [...this.named.keys()], taken);
    const rows = this.pageRows;
    const blocks = this.blocks.map(({ at, cells }) => ({
      row: at.row,
      column: at.column,
      cells: cells(),
    }));
    const width = Math.max(
      VALUE_WIDTH,
      widthFor(
        this.layout,
        blocks.flatMap(({ cells }) => cells.flat()),
      ),
    );
    return {
      name: uniqueSheetName(wanted.sheet, taken),
      blocks,
      formats: this.formats,
      columnWidths: [LABEL_WIDTH, ...Array<number>(widest - 1).fill(width)],
      rowHeights: [...this.heights]
        .filter(([, height]) => height > 15)
        .map(([row, height]) => ({ row, height })),
      names: [...this.named.values()].map((at, index) => ({ name: names[index], at })),
      validations: this.validations,
      colourScales: this.colourScales,
      charts: this.charts.map((chart) => chart()),
      showGridlines: false,
      print: rows
        ? { at: { row: 0, column: 0, rows, columns }, landscape: columns > 7 }
        : undefined,
    };
  }
}

/** An error can only be entered as a formula. Excel's newer codes cannot be entered at all. */
export function contentOfCell(cell: Cell): Content {
  if (!(cell instanceof CellError)) return cell;
  return { formula: cell.code === "#N/A" ? "=NA()" : "=#VALUE!" };
}
