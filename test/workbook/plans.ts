import { emptyPlan, type SheetPlan } from "../../src/sheets/plan";
import { areaAt } from "../support/cell-notation";

export function planOf(name: string, cells: any[][], more: Partial<SheetPlan> = {}): SheetPlan {
  return { ...emptyPlan(name), blocks: [{ row: 0, column: 0, cells }], ...more };
}

/** Uses every feature of a plan. B2 is three times B1, by the name `${stem}_price`. */
export function fullPlan(name = "Plan", stem = "Plan"): SheetPlan {
  const cells = [
    ["Price", 4],
    ["Revenue", { formula: `=${stem}_price*3` }],
    ["Low", -1],
    ["High", 2],
    ["A note", null],
  ];
  const series = { x: areaAt("A3:A4"), y: areaAt("B3:B4"), colour: "#112233" };
  const chart = { title: "Gain", xTitle: "Case", yTitle: "Money" };
  return planOf(name, cells, {
    formats: [
      { at: areaAt("B1:B4"), numberFormat: "0.00", bold: true, fill: "#FFF2CC", align: "right" },
      { at: areaAt("B2"), bold: false, italic: true, fontSize: 14, fontColour: "#0000FF" },
      { at: areaAt("A3:B4"), border: { sides: "all", colour: "#999999" } },
      { at: areaAt("A5:B5"), merge: true, wrap: true, indent: 1, verticalAlign: "top" },
    ],
    columnWidths: [20, 8.43],
    rowHeights: [{ row: 4, height: 30 }],
    names: [
      { name: `${stem}_price`, at: areaAt("B1") },
      { name: `${stem}_revenue`, at: areaAt("B2") },
    ],
    validations: [
      { at: areaAt("B1"), minimum: 0, exclusive: true, title: "Price", message: "Above 0." },
      { at: areaAt("B3"), minimum: -5, maximum: 5, title: "Low", message: "From -5 to 5." },
      { at: areaAt("B4"), title: "High", message: "A number." },
    ],
    colourScales: [
      {
        at: areaAt("B3:B4"),
        low: "#FF0000",
        middle: "#FFFFFF",
        high: "#00FF00",
        centredOnZero: true,
      },
    ],
    charts: [
      {
        ...chart,
        kind: "stackedColumn",
        at: areaAt("D1:H9"),
        series: [
          { ...series, name: "One" },
          { ...series, name: "Two" },
        ],
      },
      {
        ...chart,
        kind: "scatterLine",
        xDates: true,
        at: areaAt("D11:H19"),
        series: [{ ...series, name: "Line" }],
      },
    ],
    showGridlines: false,
    print: { at: areaAt("A1:H19"), landscape: true },
  });
}
