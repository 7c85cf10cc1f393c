import type { Cell } from "../../cells/cell";
import { excel, rowAbove, whole } from "../../formula/excel";
import {
  data,
  input,
  step,
  type Data,
  type Expression,
  type Quantity,
  type Step,
} from "../../formula/expression";
import { FINDINGS, rosterHours } from "../../scenario/calculation/findings";
import { storeListOf } from "../../scenario/inputs/checks";
import { hasAction, wordingOf } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { runningTotals } from "../../scenario/stores/choice";
import type { RankedStore, StoreChoice } from "../../scenario/stores/results";
import type { ChoiceSteps } from "../../scenario/stores/choice-steps";
import type { SheetTable } from "../layout/table";

/** Every store in rank order, with the two columns that are charted. */
export interface PlanTable extends SheetTable {
  outlay: Data | Step;
  gain: Data | Step;
}

const [YES, NO] = ["Roll out", "Leave"];

type Key =
  | "name"
  | "rank"
  | "verdict"
  | "gain"
  | "outlay"
  | "action"
  | "today"
  | "staffHours"
  | "segment"
  | "totalOutlay"
  | "totalGain";
type Column = (label: string, quantity: Quantity) => Data | Step;

/** It ranks the stores again whenever an input changes. */
export function livePlan(scenario: Scenario, { each }: ChoiceSteps, rows: number): PlanTable {
  const { names, segments, columns } = storeListOf(scenario)!;
  const hours = rosterHours(scenario);
  const rank = data("Rank", { values: Array.from({ length: rows }, (_, row) => [row + 1]) });
  const place = step("Row of the list", "count", excel`MATCH(${rank},${whole(each.rank)},0)`);
  const pick = (column: Expression): Expression => excel`INDEX(${whole(column)},${place})`;
  const of =
    (value: Expression): Column =>
    (label, quantity) =>
      step(label, quantity, value);
  const action = (column: Step): Column =>
    wordingOf(scenario.economics).actionKind === "whole"
      ? of(excel`ROUND(${pick(column)},0)`)
      : of(pick(column));
  const running =
    (added: Expression): Column =>
    (label, quantity) => {
      const total = step(label, quantity, undefined);
      total.value = excel`${rowAbove(total, rank, 0)}+${added}`;
      return total;
    };
  const table = planTable(scenario, rows, {
    name: of(names ? pick(data("Store", names)) : excel`"Store "&${place}`),
    rank: () => rank,
    verdict: of(excel`IF(${pick(each.rollOut)},${YES},${NO})`),
    gain: of(pick(each.gain)),
    outlay: of(pick(each.outlay)),
    action: action(each.action),
    today: action(each.today),
    staffHours: of(excel`${pick(each.action)}*${columns.openHours ? pick(hours) : hours}`),
    segment: of(segments && pick(data("Segment", segments))),
    totalOutlay: running(pick(each.outlay)),
    totalGain: running(excel`${pick(each.gain)}-IF(${rank}=1,${input("rolloutCost")},0)`),
  });
  return { ...table, columns: [...table.columns, place] };
}

export function fixedPlan(scenario: Scenario, choice: StoreChoice): PlanTable {
  const totals = runningTotals(scenario, choice);
  const quantities = new Map<Data, Quantity>();
  const of =
    (cell: (store: RankedStore, index: number) => Cell): Column =>
    (label, quantity) => {
      const column = data(label, {
        values: choice.ranked.map((store, index) => [cell(store, index)]),
      });
      quantities.set(column, quantity);
      return column;
    };
  const isWhole = wordingOf(scenario.economics).actionKind === "whole";
  const inUse = (action: Cell): Cell =>
    isWhole && typeof action === "number" ? Math.round(action) : action;
  const hoursAt = (row: number): number =>
    Number(
      storeListOf(scenario)!.columns.openHours?.values[row][0] ?? scenario.inputs.openHours.value,
    );
  const table = planTable(scenario, choice.ranked.length, {
    name: of(({ name }) => name),
    rank: of((_, index) => index + 1),
    verdict: of(({ rollOut }) => (rollOut ? YES : NO)),
    gain: of(({ gain }) => gain),
    outlay: of(({ outlay }) => outlay),
    action: of(({ action }) => inUse(action)),
    today: of(({ today }) => inUse(today)),
    staffHours: of(({ action, row }) => Number(action) * hoursAt(row)),
    segment: of(({ segment }) => segment ?? null),
    totalOutlay: of((_, index) => totals[index].outlay),
    totalGain: of((_, index) => totals[index].gain),
  });
  return { ...table, quantities };
}

function planTable(scenario: Scenario, rows: number, columns: Record<Key, Column>): PlanTable {
  const { actionName, actionKind } = wordingOf(scenario.economics);
  const action = actionKind === "whole" ? "count" : "action";
  const outlay = columns.totalOutlay("Cumulative outlay", "amount");
  const gain = columns.totalGain("Cumulative gain", "money");
  return {
    title: "Plan for each store",
    note: "In order of gain for each unit of outlay. A store's gain is after its own costs, and the cumulative gain after the one-off rollout cost too.",
    rows,
    columns: [
      columns.name("Store", "text"),
      columns.rank("Rank", "count"),
      columns.verdict("Verdict", "text"),
      columns.gain("Expected gain if rolled out", "money"),
      columns.outlay("Outlay", "amount"),
      ...(hasAction(scenario.economics)
        ? [
            columns.action(`${actionName} to plan`, action),
            columns.today(`${actionName} today`, action),
          ]
        : []),
      ...(rosterHours(scenario) ? [columns.staffHours(FINDINGS.staffHours.label, "count")] : []),
      ...(storeListOf(scenario)!.segments ? [columns.segment("Segment", "text")] : []),
      outlay,
      gain,
    ],
    outlay,
    gain,
  };
}
