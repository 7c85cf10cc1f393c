import type { Area } from "../cells/area";

/** A new sheet, as data. Office.js, Univer and the .xlsx writer each only carry it out. */
export interface SheetPlan {
  /** Valid in Excel and not yet taken, as is each of `names`. */
  name: string;
  blocks: PlacedCells[];
  /** Applied in order; a later format overrides only the properties that it sets. */
  formats: Format[];
  /** In characters of the default font, from column A on. */
  columnWidths: number[];
  /** In points. */
  rowHeights: { row: number; height: number }[];
  /** Workbook-wide names. They exist before any formula is entered. */
  names: { name: string; at: Place }[];
  validations: Validation[];
  colourScales: ColourScale[];
  charts: Chart[];
  showGridlines: boolean;
  /** What to print, fitted to one page. */
  print?: { at: Place; landscape: boolean };
}

export function emptyPlan(name: string): SheetPlan {
  return {
    name,
    blocks: [],
    formats: [],
    columnWidths: [],
    rowHeights: [],
    names: [],
    validations: [],
    colourScales: [],
    charts: [],
    showGridlines: true,
  };
}

/** A rectangle on the planned sheet. */
export type Place = Omit<Area, "sheet">;

/** A string is always text, whatever it starts with. A formula is in English, with its `=`. */
export type Content = number | string | boolean | null | { formula: string };

/** A rectangle of contents and its top-left corner. `null` leaves a cell empty. */
export interface PlacedCells {
  row: number;
  column: number;
  cells: Content[][];
}

/** Colours are `#RRGGBB`. */
export interface Format {
  at: Place;
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  fontSize?: number;
  fontColour?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center" | "bottom";
  /** In Excel's indent levels, from the left. */
  indent?: number;
  wrap?: boolean;
  merge?: boolean;
  /** A thin line under the place, or around each of its cells. */
  border?: { sides: "bottom" | "all"; colour: string };
}

/** Accepts only numbers, within whichever bounds are given. */
export interface Validation {
  at: Place;
  minimum?: number;
  /** The minimum itself is refused. Not combined with `maximum`. */
  exclusive?: boolean;
  maximum?: number;
  /** At most 32 characters. */
  title: string;
  /** At most 255 characters. */
  message: string;
}

/** `middle` sits at the value 0 when `centredOnZero`, otherwise at the median. */
export interface ColourScale {
  at: Place;
  low: string;
  middle: string;
  high: string;
  centredOnZero: boolean;
}

/** Short, and not to be misread in any country. */
export const DATE_FORMAT = "d mmm yy";

export interface Chart {
  /**
   * Columns rise from 0: a spreadsheet's own choice of axis would exaggerate a small gap. A tornado
   * has lying bars to either side of 0, with the first x at the top.
   */
  kind: "stackedColumn" | "scatterLine" | "tornado";
  title: string;
  /** An empty title is left out. */
  xTitle: string;
  /** The x values are dates, and the axis shows them in `DATE_FORMAT`. */
  xDates?: boolean;
  yTitle: string;
  /** Where the upright axis of a line chart starts. A spreadsheet would often flatten it from 0. */
  yFrom?: number;
  /** For the y values on their axis, in place of their cells' own. */
  yFormat?: string;
  series: { name: string; x: Place; y: Place; colour: string }[];
  /** The cells that the chart covers. */
  at: Place;
}

/** What a new sheet must not collide with. Excel ignores letter case in both. */
export interface TakenNames {
  sheets: string[];
  /** Defined names of any scope, and tables. */
  ranges: string[];
}

/** `live` formulas call PATRO's functions. `plain` ones use only what Excel 2016 has. */
export type FormulaKind = "live" | "plain";

export interface SheetOptions {
  formulas: FormulaKind;
  taken: TakenNames;
}
