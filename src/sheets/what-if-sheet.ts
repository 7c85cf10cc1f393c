import type { Analysis } from "../scenario/analysis/results";
import type { FigureKey } from "../scenario/calculation/figures";
import type { Scenario } from "../scenario/scenario";
import { addFixedWarnings, messagesOf, TWO_LINES } from "./decision/diagnostics";
import { unitIn } from "../scenario/terms";
import { addInputs, newPage } from "./decision/page";
import { addTitle } from "./decision/verdict";
import { formFor } from "./forms/choose-form";
import { excel, joined } from "../formula/excel";
import { STYLES } from "./layout/styles";
import { addWorkings } from "./layout/workings";
import type { ColourScale, Place, SheetOptions, SheetPlan } from "./plan";
import { addAxis, usesInput } from "./what-if/axes";
import { fillBySpill, fillCellByCell, fillFromRows, type Grid } from "./what-if/grids";
import { axisSpecs, type WhatIfRequest } from "./what-if/request";

export type { WhatIfRequest };

const LEAST_COLUMNS = 6;

/** One result against one or two inputs, with the other inputs beneath it. */
export function whatIfSheet(
  scenario: Scenario,
  analysis: Analysis,
  request: WhatIfRequest,
  { formulas, taken }: SheetOptions,
): SheetPlan {
  const { down, across } = request;
  const whole = formFor(scenario, analysis, formulas);
  const [downSpec, acrossSpec] = axisSpecs(scenario, whole, formulas, request);
  const keys = [down.key, ...(across ? [across.key] : [])];
  const onAxes = whole.checks.filter(({ holds }) => usesInput(holds, keys));
  const form = {
    ...whole,
    inputs: whole.inputs.filter(({ spec }) => !keys.includes(spec.key)),
    checks: whole.checks.filter((check) => !onAxes.includes(check)),
  };
  const width = across?.values.length ?? 1;
  const page = newPage(scenario, analysis, form, Math.max(LEAST_COLUMNS, 1 + width));
  const { sheet, gate } = page;
  const output = sheet.shown(page.figures[request.output]);

  addTitle(page, "What if");
  addFixedWarnings(page);
  // The warnings that depend on an axis would differ from cell to cell.
  const warnings = joined("&", [
    "",
    ...messagesOf(form, "warning").live.filter((text) => !usesInput(text, keys)),
  ]);
  sheet.name(
    "problem",
    sheet.line(excel`IF(${gate.open},${warnings},${gate.problem})`, STYLES.warning, TWO_LINES),
  );
  sheet.heading(`${output.label}: change a shaded value and the table follows`);
  if (acrossSpec) {
    sheet.text(
      sheet.at(1, width),
      `${acrossSpec.label}: ${unitIn(sheet.layout.terms, acrossSpec.unit)}`,
      {
        ...STYLES.header,
        align: "center",
      },
    );
    sheet.row++;
  }
  sheet.text(sheet.at(0), `${downSpec.label}: ${unitIn(sheet.layout.terms, downSpec.unit)}`, {
    ...STYLES.header,
    align: "right",
  });
  if (!across)
    sheet.text(
      sheet.at(1),
      output.label,
      { ...STYLES.header, align: "right" },
      1.2 * output.label.length,
    );
  const header = sheet.at(1, width);
  sheet.row++;
  const at = sheet.at(1, width, down.values.length);
  const axes = [
    addAxis(sheet, down, downSpec, { ...at, column: 0, columns: 1 }),
    ...(across ? [addAxis(sheet, across, acrossSpec, header)] : []),
  ];
  sheet.row += at.rows;

  const grid: Grid = { sheet, gate, at, axes, output, allowed: onAxes.map(({ holds }) => holds) };
  const tables = [...form.tables];
  if (formulas === "plain") tables.unshift(fillFromRows(grid));
  else if (form.block && usesInput(form.block.step, keys)) fillCellByCell(grid);
  else fillBySpill(grid);
  sheet.name("table", at);
  sheet.format(at, { ...sheet.valueStyle(output.quantity), ...STYLES.grid });
  if (output.quantity !== "text") sheet.colourScales.push(colourScale(request.output, at));

  addInputs(page);
  sheet.row++;
  sheet.line(form.needs, STYLES.note);
  sheet.endPage();
  addWorkings(sheet, gate, { ...form, tables });
  return sheet.finish({ sheet: "What if", names: "WhatIf" }, taken);
}

/** Orange for worse and blue for better, which the colour-blind can also tell apart. */
function colourScale(output: FigureKey, at: Place): ColourScale {
  if (output === "expectedGain" || output === "pilotNetValue") {
    return { at, low: "#F4B183", middle: "#FFFFFF", high: "#9DC3E6", centredOnZero: true };
  }
  return { at, low: "#FFFFFF", middle: "#DEEBF7", high: "#9DC3E6", centredOnZero: false };
}
