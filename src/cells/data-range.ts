import type { Area } from "./area";
import type { Matrix } from "./cell";

/** Cells of the user's workbook. Generated samples have no `area`: a sheet carries those itself. */
export interface DataRange {
  values: Matrix;
  area?: Area;
  header?: string;
}

/** An argument that the pane passes, so that messages can use the sheet's own headers and rows. */
export type NamedMatrix = Matrix & { origin?: { name: string; area: Area } };

export interface PlacedRange extends DataRange {
  area: Area;
}
