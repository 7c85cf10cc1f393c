import { isWarning, messageOf } from "../core/diagnostic";
import { excel, joined, sentence } from "../formula/excel";
import { input, step, type Expression } from "../formula/expression";
import type { Decided } from "../scenario/analysis/results";
import {
  choseNone,
  NO_STORE_PAYS,
  wholeRollout,
  type Cases,
  type Rollout,
} from "../scenario/analysis/rollout";
import { figureWording } from "../scenario/calculation/figures";
import { horizonArguments, periodsIn } from "../scenario/calculation/horizon";
import { hangsOnLasting } from "../scenario/calculation/lasting";
import { listsHorizon } from "../scenario/inputs/specs";
import { leadingOption } from "../scenario/options/wording";
import type { Scenario } from "../scenario/scenario";
import { termsOf } from "../scenario/terms";
import { CASE_NAMES, gainRows, START, termRows, type Case } from "./business-case/inputs";
import { linksChanged } from "./business-case/links-changed";
import { scheduleOf, SPANS, type Schedule, type Span } from "./business-case/schedule";
import { addCashChart, addSummary, paybackOf } from "./business-case/summary";
import { TWO_LINES } from "./decision/diagnostics";
import { addTitle } from "./decision/verdict";
import { valueCheck } from "./forms/input-checks";
import { tableChangedWarnings } from "./forms/table-changed";
import { whenMade } from "./forms/when-made";
import { Gate, type Check } from "./layout/gate";
import { exactFormat, notationFor } from "./layout/number-formats";
import { addInput, addStep } from "./layout/rows";
import { SheetBuilder } from "./layout/sheet-builder";
import { STYLES } from "./layout/styles";
import { addWorkings } from "./layout/workings";
import { DATE_FORMAT, type SheetPlan, type TakenNames } from "./plan";

export interface CaseOptions {
  by: Span;
  /** The day on which the rollout starts, as Excel counts days. */
  start: number;
  /** Only where the scenario has no such input. */
  periodsPerYear?: number;
  /** Without it, the rollout is to every store. */
  rollout?: Rollout;
  taken: TakenNames;
}

const [MOST_PERIODS, MOST_SPANS] = [4000, 60];

/** The rollout's cash over time, in Excel's own formulas. Its present value is the verdict's gain. */
export function businessCaseSheet(
  given: Scenario,
  analysis: Decided,
  options: CaseOptions,
): SheetPlan {
  const { by, start, taken, rollout = wholeRollout(given, analysis) } = options;
  const inputs = { periodsPerYear: { value: options.periodsPerYear! }, ...given.inputs };
  const scenario = { ...given, inputs };
  const { rows, spans } = roomFor(scenario, by);
  const { rows: gainInputs, gains } = gainRows(scenario, rollout);
  const all = [{ spec: START, value: start }, ...gainInputs, ...termRows(scenario, rollout)];
  const horizon = horizonArguments({
    ...scenario,
    inputs: { discountRate: { value: 0 }, ...inputs },
  });
  const schedule = scheduleOf(horizon, gains, { rows, by });
  const gate = new Gate([
    ...all.map(({ spec }) => valueCheck({ ...spec, extra: true })),
    ...roomChecks(horizon.periods, rows, spans / SPANS[by].inYear),
  ]);
  const notation = notationFor(termsOf(scenario), analysis);
  const sheet = new SheetBuilder({ columns: Math.max(6, spans + 3), ...notation });

  addTitle({ sheet, scenario }, "Business case");
  addResults(sheet, gate, { scenario, schedule, gains, rollout }, analysis);
  addMustLast(sheet, scenario, analysis);
  const found = [
    whenMade(given, analysis),
    ...[analysis, analysis.evidence, analysis.prior].map((it) => it.diagnostics),
  ];
  // Which rows were meant matters too much to leave among the notes at the foot.
  const warnings = messageOf(
    [...found.flat(), analysis.gainReport ?? []]
      .flat()
      .filter((each) => isWarning(each) || each.code === "hidden-rows"),
  );
  if (warnings) sheet.name("caveats", sheet.line(warnings, STYLES.notice));
  const changed = [
    ...tableChangedWarnings(given).map(({ message }) => message),
    ...linksChanged(given, all),
  ];
  if (changed.length > 0)
    sheet.name("warnings", sheet.line(joined("&", changed), STYLES.warning, TWO_LINES));
  addSummary(sheet, gate, schedule, { by, spans });
  addCashChart(sheet, schedule);
  sheet.heading("Inputs: change a shaded cell and the sheet follows");
  for (const row of all) addInput(sheet, row);
  sheet.format(sheet.placeOf(input(START.key))!, { numberFormat: DATE_FORMAT });
  sheet.line(
    "The gain is the average over the pilot's length, and each wave is an equal share of the stores. " +
      "The sheet needs no add-in, and does not follow the pilot's data.",
    STYLES.note,
  );
  const notes = found[0].filter((it) => !isWarning(it) && it.code !== "hidden-rows");
  if (notes.length > 0) sheet.line(messageOf(notes), STYLES.note);
  sheet.endPage();
  addWorkings(sheet, gate, { tables: [schedule.table] });
  return sheet.finish({ sheet: "Business case", names: "Case" }, taken);
}

/** The schedule's later years rest on periods that the pilot never saw. */
function addMustLast(sheet: SheetBuilder, scenario: Scenario, { figures, choice }: Decided): void {
  // It is worked out for all the stores, and would mislead beside the cash of some.
  if (choice || !hangsOnLasting(figures.mustLast)) return;
  const { label, quantity, note } = figureWording(scenario).mustLast;
  const share = step(label, quantity, figures.mustLast, `Fixed value. ${note}`);
  addStep(sheet, new Gate([]), share, { name: "mustLast" });
}

/** The schedule runs to the end of the year or quarter in which the horizon ends. */
function roomFor(scenario: Scenario, by: Span): { rows: number; spans: number } {
  if (listsHorizon(scenario.economics))
    throw new Error(
      "A business case needs one horizon for all the stores. Stop taking it from the store list.",
    );
  const [periods, perYear] = [Math.ceil(periodsIn(scenario)), scenario.inputs.periodsPerYear.value];
  if (!(perYear > 0)) throw new Error("A business case needs the number of periods in a year.");
  const spans = Math.ceil((periods * SPANS[by].inYear) / perYear);
  const last = Math.max(periods, Math.floor((spans * perYear) / SPANS[by].inYear));
  if (last > MOST_PERIODS || spans > MOST_SPANS) {
    throw new Error(
      `A business case has room for ${MOST_PERIODS} periods and ${MOST_SPANS} ${by}s, but this one needs ${last} and ${spans}. Check the horizon and the periods in a year.`,
    );
  }
  return { rows: last + 1, spans };
}

function roomChecks(periods: Expression, rows: number, years: number): Check[] {
  const whole = excel`ROUNDUP(${periods},0)`;
  return [
    {
      label: "The horizon fits the schedule",
      holds: excel`(${whole}<${rows})*(${whole}<=${years}*${input("periodsPerYear")})`,
      message:
        "The horizon runs past the end of this schedule. Change it in the pane, and update this sheet.",
    },
    {
      label: "The rollout fits the horizon",
      holds: excel`${input("rolloutLength")}<=${whole}`,
      message: "The rollout must take no longer than the payback horizon.",
    },
  ];
}

interface Worked {
  scenario: Scenario;
  schedule: Schedule;
  gains: Cases<Expression>;
  rollout: Rollout;
}

function addResults(
  sheet: SheetBuilder,
  gate: Gate,
  { scenario, schedule, gains, rollout }: Worked,
  analysis: Decided,
): void {
  const option = leadingOption(analysis);
  const { presentValue, earning, discount, cumulative } = schedule;
  const npv = step(
    "Net present value",
    "money",
    excel`SUM(${presentValue})`,
    "Expected, over the horizon",
  );
  const stores = sentence`${sheet.inWords(input("stores"), "count")} stores${rollout.about ? ` (${rollout.about})` : ""}`;
  const refusal = choseNone(analysis)
    ? `Do not roll out. ${NO_STORE_PAYS}, so this sheet is only for comparison. `
    : "";
  const headline = sentence`${refusal}Rolling out ${option ? `${option} ` : ""}to ${stores} has a net present value of ${sheet.inWords(npv, "money")}.`;
  const summary = sheet.line(excel`IF(${gate.open},${headline},${gate.problem})`, {
    ...STYLES.summary,
    bold: true,
    indent: 1,
  });
  sheet.name("summary", summary);
  sheet.raise(summary.row, refusal ? 51 : 34);

  const money = { numberFormat: exactFormat("money", sheet.layout) };
  const others = (Object.keys(gains) as Case[]).filter((key) => key !== "expected");
  const ending = { low: "Low", high: "High" };
  addStep(sheet, gate, npv, { name: "npv", bold: true, ...money });
  for (const key of others) {
    const value = excel`${npv}+(${gains[key]}-${gains.expected})*SUMPRODUCT(${earning},${discount})`;
    const note = figureWording(scenario)[key === "low" ? "gainLow" : "gainHigh"].note;
    addStep(sheet, gate, step(`Net present value: ${CASE_NAMES[key]}`, "money", value, note), {
      name: `npv${ending[key]}`,
      ...money,
    });
  }
  const payback = step(
    "Payback date",
    "count",
    paybackOf(schedule, cumulative.expected),
    "From then on the cumulative cash is not below 0",
  );
  addStep(sheet, gate, payback, { name: "paybackDate", bold: true, numberFormat: DATE_FORMAT });
  for (const key of others) {
    const date = step(
      `Payback date: ${CASE_NAMES[key]}`,
      "count",
      paybackOf(schedule, cumulative[key]!),
    );
    addStep(sheet, gate, date, { name: `paybackDate${ending[key]}`, numberFormat: DATE_FORMAT });
  }

  const verdict = step(
    choseNone(analysis) ? "The decision's gain with every store" : "The verdict's expected gain",
    "money",
    rollout.gains.expected,
  );
  const slack =
    1e-7 *
    Math.max(
      1,
      rollout.rolloutCost,
      ...Object.values(rollout.gains).map((it) => Math.abs(it ?? 0)),
    );
  const differs = "Fixed value. The net present value differs, because an input has changed since.";
  const text = excel`IF(ABS(${npv}-${verdict})<=${slack},"Fixed value. The net present value equals it.",${differs})`;
  addStep(sheet, gate, verdict, {
    name: "verdictGain",
    note: { text, length: differs.length },
    ...money,
  });
}
