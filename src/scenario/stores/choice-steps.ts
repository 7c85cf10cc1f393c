import { CellError, type Cell, type Matrix } from "../../cells/cell";
import { data, input, minus, patro, plus, step } from "../../formula/expression";
import type { Expression, Formula, Step } from "../../formula/expression";
import { fieldsOf, type Fields } from "../../formula/fields";
import { sumOf } from "../../numerics/vectors";
import type { ModelSteps } from "../calculation/economics";
import { storeCount, storeListOf } from "../inputs/checks";
import type { Scenario, StoreList } from "../scenario";
import { ofSegment, type SegmentSteps } from "./segment-steps";

/** Which of a list's stores to roll out to. */
export interface ChoiceSteps {
  segments?: SegmentSteps;
  /** Columns with a row for each store, in the list's order. */
  each: Record<"rollOut" | "gain" | "action" | "today" | "rank" | "outlay", Step> & {
    effects: Step[];
  };
  /** These take the place of the figures for all the stores or none. */
  figures: Record<
    "decision" | "expectedGain" | "chanceOfLoss" | "gainLow" | "gainHigh",
    Expression
  >;
  stores: Expression;
  outlay: Expression;
  gainOfAll: Expression;
  /** Of the chosen stores, in today's money, with the one-off rollout cost. */
  cost: Expression;
}

/**
 * The list, where its stores can differ in whether the change pays. A list that gives each store's
 * share of the whole rollout cost is an earlier release's, and was made for all or none.
 */
export function listToChooseFrom(scenario: Scenario): StoreList | undefined {
  const list = storeListOf(scenario);
  if (!list || list.allOrNone || list.columns.rolloutCost || scenario.evidence.kind === "planned")
    return undefined;
  const isGiven = (key: string): boolean => !!list.columns[key] || scenario.inputs[key]?.value > 0;
  return list.segments || ["storeCost", "runningCost"].some(isGiven) ? list : undefined;
}

/** `decided` gives the belief about the effect, for stores that are in no segments. */
export function choiceSteps(
  scenario: Scenario,
  { members, extent }: ModelSteps,
  decided: Fields,
  bySegment?: SegmentSteps,
): ChoiceSteps | undefined {
  const list = listToChooseFrom(scenario);
  if (!list || !members) return undefined;
  const { inputs } = scenario;
  const segments = list.segments && bySegment;
  const count = storeCount(list);
  const segmentOfStore = list.segments && data("Segment", list.segments);
  const believed = (key: "mean" | "sd"): Expression =>
    segments && segmentOfStore
      ? ofSegment(segmentOfStore, segments, segments[key])
      : decided(`posterior_${key}`);
  const effects = [
    step("Best estimate of a store's effect", "effect", believed("mean")),
    step("Its standard deviation", "spread", believed("sd")),
  ];
  const oneOff = list.columns.storeCost
    ? data("One-off cost for each store", list.columns.storeCost)
    : inputs.storeCost && input("storeCost");
  const outlay = step("Outlay", "amount", inEachRow(oneOff ?? extent.rolloutCost, members));
  const before = [members, ...effects];
  const after = [input("rolloutCost"), inputs.budget && input("budget"), outlay];
  const column = (field: string): Formula => patro("ROLLOUT_LIST", ...before, field, ...after);
  const total = fieldsOf("ROLLOUT_LIST", before, after);
  const gain = step("Expected gain", "money", column("expected_gain"));
  const rollOut = step("Chosen", "text", column("roll_out"));
  const stores = step("Stores chosen", "count", total("stores"));
  const [mean, sd] = effects;
  const today = patro("DECIDE", members, mean, sd, sd, mean, "current_action");

  return {
    segments,
    each: {
      effects,
      outlay,
      gain,
      rollOut,
      action: step("To plan", "action", column("action")),
      today: step("Today", "action", today),
      rank: step("Rank", "count", column("rank")),
    },
    figures: {
      decision: verdictOn(stores, count),
      expectedGain: total("total_gain"),
      chanceOfLoss: total("chance_of_loss"),
      gainLow: total("gain_low"),
      gainHigh: total("gain_high"),
    },
    stores,
    outlay: total("total_outlay"),
    gainOfAll: minus(weightedSum(gain, 1), input("rolloutCost")),
    cost: plus(input("rolloutCost"), weightedSum(rollOut, extent.rolloutCost)),
  };
}

function verdictOn(stores: Step, count: number): Formula {
  const [none, all] = [
    "Do not roll out",
    count === 1 ? "Roll out" : `Roll out to all ${count} stores`,
  ];
  const some = ["Roll out to ", ` of ${count} stores`];
  const inWords = (chosen: Cell): Cell => {
    if (typeof chosen !== "number") return chosen;
    return chosen === 0 ? none : chosen === count ? all : some.join(String(chosen));
  };
  return {
    kind: "formula",
    operands: [stores, none, all, ...some],
    write: ([chosen, none, all, from, to]) =>
      `IF(${chosen}=0,${none},IF(${chosen}=${count},${all},${from}&${chosen}&${to}))`,
    compute: ([chosen]) => [[inWords(chosen![0][0])]],
  };
}

/** One value, or a column of them, as a column as long as `rows`. */
function inEachRow(value: Expression, rows: Step): Formula {
  return {
    kind: "formula",
    operands: [value, rows],
    write: ([each, column]) => `(${each})+0*ISTEXT(${column})`,
    compute: ([each, column]) => column!.map((_, row) => each![row % each!.length]),
  };
}

/** TRUE counts as 1. One weight stands for all. */
function weightedSum(column: Step, weights: Expression): Formula {
  const added = (cells: Matrix, by: Matrix): Cell =>
    [...cells, ...by].find(([cell]) => cell instanceof CellError)?.[0] ??
    sumOf(cells, ([cell], row) => Number(cell) * Number(by[row % by.length][0]));
  return {
    kind: "formula",
    operands: [column, weights],
    write: ([cells, by]) => `SUMPRODUCT(${cells}*(${by}))`,
    compute: ([cells, by]) => [[added(cells!, by!)]],
  };
}
