import { listed } from "../cells/errors";
import { blocksAnswer, note, warning, type Diagnostic } from "../core/diagnostic";
import type { Interview } from "../pilot-data/designs/interview";
import { pilotDesignOf } from "../pilot-data/designs/over-time/history";
import { labelKey } from "../pilot-data/labels";
import { findColumn, tableOf, type Table } from "../pilot-data/table/table";
import { inputSpecs } from "../scenario/inputs/specs";
import { assumptionsOf, changedInputs, changesSince } from "../scenario/planning/agreed";
import type { PilotOptions } from "../scenario/planning/options";
import type { Protocol } from "../scenario/planning/protocol";
import { datesInWords } from "../scenario/planning/wording";
import type { Scenario } from "../scenario/scenario";
import { termsOf } from "../scenario/terms";
import { numbersFor, type Numbers } from "./numbers";
import { withField } from "./record/drafts";
import { columnsNow, interpreted, proposePilot, type PilotSetup } from "./tables/pilot-choice";
import type { Readings } from "./tables/readings";
import type { AgreedPlan, Draft } from "./record/record";

/** The plan whose pilot is under way. Until its results are read, nothing is planned anew. */
export function awaitedPlan({ evidence, plan }: Draft): AgreedPlan | undefined {
  return evidence === "planned" ? plan : undefined;
}

export function agreedPlan(
  sheet: string,
  scenario: Scenario,
  options: PilotOptions,
  { bar }: Protocol,
): AgreedPlan {
  const { history, chosen, drawn } = options;
  return {
    sheet,
    stores: drawn.map(({ store }) => store.name),
    first: history.period(0).time,
    last: history.period(chosen.length - 1).time,
    dates: datesInWords(options),
    bar: typeof bar === "number" ? bar : undefined,
    ...assumptionsOf(scenario),
  };
}

/** A pilot's table, to be read with the plan's stores and dates. */
export function proposeFromPlan(
  table: Table,
  { plan, planning }: Pick<Draft, "plan" | "planning">,
): PilotSetup {
  if (!plan) return proposePilot(table);
  const planned = { stores: plan.stores, first: plan.first, last: plan.last };
  const proposed = { ...proposePilot(table), planned };
  const asBefore = planning && asHistoryWas(table, planning);
  if (!asBefore) return proposed;
  // A column that marks the pilot stores tells what was really done, which may not be the plan.
  const marks = Object.entries(proposed.columns).filter(([role]) =>
    ["group", "start"].includes(role),
  );
  if (marks.length > 0 && proposed.design === asBefore.design) {
    const columns = { ...asBefore.columns, ...Object.fromEntries(marks) };
    const marked = { ...asBefore, columns, planned };
    const stores = new Set(interpreted(table, marked).ran?.stores.map(labelKey));
    const shared = plan.stores.filter((store) => stores.has(labelKey(store))).length;
    if (2 * shared > stores.size) return marked;
  }
  return { ...asBefore, planned };
}

/** The results are read as the history was, if they have its columns. Another outcome would be another test. */
function asHistoryWas(
  table: Table,
  planning: NonNullable<Draft["planning"]>,
): PilotSetup | undefined {
  const design = pilotDesignOf(planning.design);
  // The pilot's periods come after the column that was the last.
  const chosen = (planning.chosen ?? []).filter((role) => role !== "last");
  const columns = columnsNow(table, { ...planning, chosen });
  const picks = Object.entries(columns).filter(([role]) =>
    design.roles.some(({ key }) => key === role),
  );
  if (picks.some(([, pick]) => !findColumn(table, pick))) return undefined;
  const answers = Object.entries(planning.answers).filter(([key]) =>
    ["combine", "inOrder"].includes(key),
  );
  return {
    design: design.id,
    columns: Object.fromEntries(picks),
    answers: Object.fromEntries(answers),
    chosen,
  };
}

/** The entries with the prior and the economics as the plan has them. Tables are left as they are. */
export function withPlannedFigures(draft: Draft, scenario: Scenario): Draft {
  const { inputs } = draft.plan!;
  const prior = "priorLow" in inputs ? "range" : draft.history ? "history" : draft.prior;
  // Any other box that the plan lacks is one that a table stood in for, and emptying it helps nobody.
  const optional = inputSpecs(scenario).filter((spec) => spec.optional);
  return changedInputs(draft.plan!, scenario).reduce<Draft>(
    (each, key) => {
      if (key in inputs) return withField(each, key, { value: inputs[key] });
      return optional.some((spec) => spec.key === key) ? withField(each, key, { text: "" }) : each;
    },
    { ...draft, prior },
  );
}

/** Once a planned pilot has been run: whether it, and what it is judged by, are as agreed. */
export function sincePlan(
  { evidence, pilot, plan }: Draft,
  scenario: Scenario,
  readings: Readings,
  { separators }: Numbers,
): Diagnostic[] {
  const generated = evidence === "data" && pilot?.generated;
  if (!plan || evidence === "planned" || generated || scenario.diagnostics?.some(blocksAnswer))
    return [];
  const numbers = numbersFor(separators, termsOf(scenario));
  const reading = evidence === "data" && pilot && readings.get(pilot.anchor);
  const ran = reading ? interpreted(tableOf(reading), pilot).ran : undefined;
  return [
    ...(ran ? againstPlan(plan, ran, numbers) : []),
    ...changesSince(plan, scenario, numbers.show),
  ];
}

function againstPlan(
  plan: AgreedPlan,
  ran: NonNullable<Interview["ran"]>,
  numbers: Numbers,
): Diagnostic[] {
  const [planned, used] = [plan.stores, ran.stores].map((stores) => new Set(stores.map(labelKey)));
  const dropped = plan.stores.filter((store) => !used.has(labelKey(store)));
  const added = ran.stores.filter((store) => !planned.has(labelKey(store)));
  const departures = [
    dropped.length > 0 && `it lacks the planned ${listed(dropped)}`,
    added.length > 0 && `it adds ${listed(added)}`,
    ran.first !== plan.first && "it starts at another time",
    ran.last < plan.last && "it ends early",
    ran.last > plan.last && "it runs on for longer",
  ].filter(Boolean);
  if (departures.length > 0) {
    const message = `This pilot departs from the plan on “${plan.sheet}”, for ${plan.dates}: ${departures.join("; ")}.`;
    return [warning("departs-from-plan", message)];
  }
  const bar =
    plan.bar === undefined
      ? ""
      : ` Its threshold, at the error then expected, was ${numbers.show(plan.bar, "effect")}.`;
  return [
    note("as-planned", `The stores and dates are those of the plan on “${plan.sheet}”.${bar}`),
  ];
}
