import type { Cell } from "../../cells/cell";
import { excel, whole } from "../../formula/excel";
import {
  data,
  step,
  type Data,
  type Expression,
  type Quantity,
  type Step,
} from "../../formula/expression";
import type { Decided } from "../../scenario/analysis/results";
import { storeCount, storeListOf } from "../../scenario/inputs/checks";
import { isLogScale, shownEffect, shownEffectOf } from "../../scenario/percent";
import { wordingOf } from "../../scenario/presets";
import { segmentsOf, type Scenario } from "../../scenario/scenario";
import { fewPilotStores } from "../../scenario/stores/allowance";
import type { ChoiceSteps } from "../../scenario/stores/choice-steps";
import type { SheetTable } from "../layout/table";
import { fixedPlan, livePlan, type PlanTable } from "./plan-table";

/** How a sheet arrives at its choice of stores. */
export interface ChoiceForm {
  figures: Record<"stores" | "outlay" | "gainOfAll", Step>;
  plan: PlanTable;
  /** For the page, and what it is worked out from. */
  segments?: SheetTable;
  workings: SheetTable[];
}

function howPooled(scenario: Scenario): string {
  const isFew = segmentsOf(scenario)!.segments.some(({ call }) => fewPilotStores(call));
  const spread = scenario.inputs.storeSpread
    ? "the spread among the inputs"
    : "the prior's own spread";
  return (
    "Each segment's result is drawn towards the others' as far as noise could explain the gap. The stores of each segment are fixed." +
    (isFew ? ` With few pilot stores, it allows for stores that differ by ${spread}.` : "")
  );
}

export function liveChoice(scenario: Scenario, steps: ChoiceSteps): ChoiceForm {
  const count = storeCount(storeListOf(scenario)!);
  const { segments } = steps;
  const form = {
    figures: figuresOf(count, steps),
    plan: livePlan(scenario, steps, count),
    workings: [],
  };
  if (!segments) return form;
  const { counter, names, pilotStores, estimate, stdError, weighed, mean, sd } = segments;
  const { scale } = wordingOf(scenario.economics);
  const rows = counter.range.values.length;
  const row = excel`ROW(${names})-MIN(ROW(${whole(names)}))+1`;
  const of = (column: Step): Expression => excel`INDEX(${column},${row})`;
  const shown = (column: Step): Expression =>
    excel`IF(ISNUMBER(${of(column)}),${shownEffectOf(scale, of(column))},"none")`;
  const effect: Quantity = isLogScale(scale) ? "percent" : "effect";
  return {
    ...form,
    segments: {
      title: `Lift by ${names.label}`,
      note: howPooled(scenario),
      rows,
      columns: [
        names,
        pilotStores,
        step(estimate.label, effect, shown(estimate)),
        step(mean.label, effect, shown(mean)),
        step(sd.label, "spread", of(sd)),
      ],
    },
    workings: [
      {
        title: "Workings: the segments",
        rows,
        columns: [counter, estimate, stdError, weighed, mean, sd],
      },
    ],
  };
}

export function fixedChoice(scenario: Scenario, { choice, evidence }: Decided): ChoiceForm {
  const { segments } = evidence;
  const form = {
    figures: figuresOf(choice!.ranked.length, choice!),
    plan: fixedPlan(scenario, choice!),
    workings: [],
  };
  if (!segments || choice!.ranked[0].segment === undefined) return form;
  const { scale } = wordingOf(scenario.economics);
  const { name, rows } = segments;
  const effect: Quantity = isLogScale(scale) ? "percent" : "effect";
  const column = (
    label: string,
    quantity: Quantity,
    cell: (row: (typeof rows)[number]) => Cell,
  ): [Data, Quantity] => [data(label, { values: rows.map((row) => [cell(row)]) }), quantity];
  const quantities = new Map([
    column(name, "text", (row) => row.name),
    column("Pilot stores", "count", (row) => row.pilotStores),
    column("As measured", effect, ({ measured }) =>
      measured ? shownEffect(scale, measured.estimate) : "none",
    ),
    column("Best estimate, pooled", effect, ({ pooled }) => shownEffect(scale, pooled!.mean)),
    column("Still unsure by", "spread", ({ pooled }) => pooled!.sd),
  ]);
  const columns = [...quantities.keys()];
  return {
    ...form,
    segments: {
      title: `Lift by ${name}`,
      note: howPooled(scenario),
      rows: rows.length,
      columns,
      quantities,
    },
  };
}

function figuresOf(
  count: number,
  given: Record<keyof ChoiceForm["figures"], Expression>,
): ChoiceForm["figures"] {
  return {
    stores: step("Stores to roll out to", "count", given.stores, `Of the ${count} in the list`),
    outlay: step("Their outlay", "amount", given.outlay, "Besides the one-off rollout cost"),
    gainOfAll: step(
      "Expected gain with every store",
      "money",
      given.gainOfAll,
      "With none it is 0",
    ),
  };
}
