import { figureKindOf } from "../../src/pilot-data/table/figure-kind";

test.each(
  Object.entries({
    profit: ["Gross margin", "GP", "Contribution (EUR)", "Weekly profit"],
    sales: ["Sales", "Net revenue", "Average weekly sales", "Sales per store", "Ticket sales"],
    units: ["Units", "Units sold", "Qty", "Sales volume"],
    traffic: ["Transactions", "Visitors", "Footfall", "Orders", "Baskets"],
    ratio: [
      "Average basket",
      "ATV",
      "Margin %",
      "Sales per visitor",
      "Conversion",
      "Avg order value",
    ],
    other: ["Temperature", "Cost of sales", "Sales budget", "Units returned", "Waiting minutes"],
  }).flatMap(([kind, headers]) => headers.map((header) => [header, kind])),
)("“%s” is a figure of the kind %s", (header, kind) => {
  expect(figureKindOf(header)).toBe(kind);
});
