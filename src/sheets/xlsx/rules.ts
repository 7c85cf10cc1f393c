import type { ConditionalRule, DataValidation } from "hucre";
import { localAddress } from "../../cells/area";
import type { ColourScale, Validation } from "../plan";
import { rgb } from "./cells";
import { formulaForFile } from "./file-formulas";
import type { FileSheet } from "./file-workbook";

export function listOf({ at, source }: FileSheet["lists"][number]): DataValidation {
  return {
    range: localAddress(at),
    type: "list",
    formula1: Array.isArray(source)
      ? `"${source.join().replaceAll('"', '""')}"`
      : formulaForFile(source),
    allowBlank: true,
    showErrorMessage: true,
  };
}

export function validationOf({
  at,
  minimum = -1e307,
  exclusive,
  maximum,
  title,
  message,
}: Validation): DataValidation {
  const above = exclusive ? "greaterThan" : "greaterThanOrEqual";
  return {
    range: localAddress(at),
    type: "decimal",
    operator: maximum === undefined ? above : "between",
    formula1: String(minimum).toUpperCase(),
    formula2: maximum?.toString().toUpperCase(),
    allowBlank: true,
    showErrorMessage: true,
    errorTitle: title,
    errorMessage: message,
  };
}

export function colourScaleOf(
  { at, low, middle, high, centredOnZero }: ColourScale,
  index: number,
): ConditionalRule {
  return {
    type: "colorScale",
    priority: index + 1,
    range: localAddress(at),
    colorScale: {
      cfvo: [
        { type: "min" },
        centredOnZero ? { type: "num", value: "0" } : { type: "percentile", value: "50" },
        { type: "max" },
      ],
      colors: [low, middle, high].map((colour) => `FF${rgb(colour)}`),
    },
  };
}
