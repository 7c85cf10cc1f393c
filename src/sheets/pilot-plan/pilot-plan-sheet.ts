import { CellError } from "../../cells/cell";
import { counted } from "../../cells/errors";
import { isWarning, messageOf } from "../../core/diagnostic";
import type { Part } from "../../functions/evaluator";
import { step, type Expression, type Quantity } from "../../formula/expression";
import type { Planned } from "../../scenario/analysis/results";
import type { PilotOptions } from "../../scenario/planning/options";
import { protocolOf, type Protocol } from "../../scenario/planning/protocol";
import { datesInWords, drawnNames, shapeInWords, worthOf } from "../../scenario/planning/wording";
import type { Scenario } from "../../scenario/scenario";
import { termsOf, unitIn } from "../../scenario/terms";
import { addTitle } from "../decision/verdict";
import { inputRows } from "../forms/input-checks";
import { whenMade } from "../forms/when-made";
import { inputFormat, notationFor } from "../layout/number-formats";
import { addStep, type RowExtras } from "../layout/rows";
import { SheetBuilder } from "../layout/sheet-builder";
import { STYLES } from "../layout/styles";
import type { SheetPlan, TakenNames } from "../plan";
import { addStoreTable, NO_CHECKS, trackingChart } from "./tables";

const CHART_ROWS = 17;
/** A row can be only so high. */
const NAMES_IN_A_ROW = 60;

/** One page to agree before a pilot starts. It holds values only, so nothing on it can move. */
export async function pilotPlanSheet(
  scenario: Scenario,
  analysis: Planned,
  taken: TakenNames,
): Promise<{ sheet: SheetPlan; protocol: Protocol }> {
  const options = analysis.pilots;
  const protocol = await protocolOf(scenario, analysis);
  const notation = notationFor(termsOf(scenario), analysis);
  // A result will be held against the bar, so it gets a digit more than an estimate does.
  if (notation.decimals.effect !== undefined) notation.decimals.spread = ++notation.decimals.effect;
  const sheet = new SheetBuilder({ columns: 6, ...notation });
  const found = [...whenMade(scenario, analysis), ...analysis.diagnostics];
  const warnings = messageOf(found.filter(isWarning));

  addTitle({ sheet, scenario }, "Pilot plan");
  const banner = sheet.line(`Pilot in ${shapeInWords(options, options.chosen)}`, {
    ...STYLES.verdict,
    indent: 1,
  });
  sheet.raise(banner.row, 34);
  const { measure } = options.history;
  const controls = counted(options.measurement.stores.length - options.drawn.length, "other store");
  const summary = `It runs for ${datesInWords(options)}, with ${controls} as controls.${measure ? ` It is judged on ${measure}.` : ""}`;
  sheet.raise(sheet.line(summary, { ...STYLES.summary, indent: 1 }).row, 22);
  if (warnings) sheet.line(warnings, STYLES.notice);

  addRule(sheet, analysis, protocol);
  addStores(sheet, options, scenario.inputs.pilotSeed.value);
  const tracking = trackingChart(sheet, options, protocol);
  const at = sheet.at(0, sheet.layout.columns, CHART_ROWS);
  sheet.charts.push(() => ({ ...tracking.chart(), at }));
  sheet.row += CHART_ROWS;
  addAssumptions(sheet, scenario, analysis);
  sheet.heading("What the pilot is worth");
  for (const { label, value, note } of worthOf(options.chosen))
    addValue(sheet, label, "money", value, note);
  const signature = sheet.line(
    "Agreed by: ______________________________     Date: ______________",
    {
      verticalAlign: "bottom",
    },
  );
  sheet.raise(signature.row, 36);
  sheet.endPage();

  addStoreTable(sheet, options);
  tracking.addData();
  return { sheet: sheet.finish({ sheet: "Pilot plan", names: "PilotPlan" }, taken), protocol };
}

function addValue(
  sheet: SheetBuilder,
  label: string,
  quantity: Quantity,
  value: Expression,
  note?: string,
  extras?: RowExtras,
): void {
  addStep(sheet, NO_CHECKS, step(label, quantity, value, note), extras);
}

function addRule(
  sheet: SheetBuilder,
  { pilots, figures: { breakEven } }: Planned,
  { bar, otherBars }: Protocol,
): void {
  const orNone = (value: Part<number>): Expression => (value instanceof CellError ? "none" : value);
  sheet.heading("The rule, fixed in advance");
  const note = bar instanceof CellError ? bar.message : "Otherwise, do not roll out";
  addValue(sheet, "Roll out if the measured effect is above", "effect", orNone(bar), note, {
    bold: true,
    name: "bar",
  });
  addValue(
    sheet,
    "Standard error to expect",
    "spread",
    pilots.chosen.stdError,
    "From dummy pilots in these stores' history",
  );
  for (const [noisier, other] of otherBars) {
    const label = `Threshold if the pilot is ${noisier < 1 ? "twice" : "half"} as precise`;
    addValue(
      sheet,
      label,
      "effect",
      orNone(other),
      noisier < 1 ? undefined : "The pilot's own error sets the final threshold",
    );
  }
  if (typeof breakEven === "number")
    addValue(
      sheet,
      "Break-even effect",
      "effect",
      breakEven,
      "The threshold differs, since the result is weighed against the prior",
    );
}

function addStores(sheet: SheetBuilder, options: PilotOptions, seed: number): void {
  const { regions, ruledOut } = options.history;
  const names = drawnNames(options);
  sheet.heading("The stores that get the change");
  for (let from = 0; from < names.length; from += NAMES_IN_A_ROW)
    sheet.line(names.slice(from, from + NAMES_IN_A_ROW).join(", "), { bold: true });
  const within = `bands of size${regions ? ` in each “${regions.name}”` : ""}`;
  sheet.line(
    `Drawn at random within ${within}, from seed ${seed}. Every store and its group are listed under this page.`,
    STYLES.note,
  );
  if (ruledOut.length === 0) return;
  const out =
    ruledOut.length > NAMES_IN_A_ROW
      ? counted(ruledOut.length, "store")
      : ruledOut.map((name) => `“${name}”`).join(", ");
  sheet.line(`Ruled out before the draw: ${out}.`, STYLES.note);
}

function addAssumptions(sheet: SheetBuilder, scenario: Scenario, { prior }: Planned): void {
  const { terms } = sheet.layout;
  const { economics } = scenario;
  sheet.heading("What the rule rests on");
  const source = prior.experiments
    ? `From ${prior.experiments} past experiments`
    : "90% sure, before the pilot";
  addValue(sheet, "Lowest likely effect", "effect", prior.low, source);
  addValue(sheet, "Highest likely effect", "effect", prior.high, source);
  for (const { spec, value } of inputRows(scenario)) {
    if (spec.section === "prior" || spec.key === "pilotSeed") continue;
    addValue(sheet, spec.label, "number", value, unitIn(terms, spec.unit), {
      numberFormat: inputFormat(spec, [value], terms),
    });
  }
  if (economics.kind === "table" || economics.stores) {
    const what = economics.kind === "table" ? "a table of profits" : "a list of stores";
    sheet.line(
      `The other figures come from ${what}, as it stood when this plan was made.`,
      STYLES.note,
    );
  }
}
