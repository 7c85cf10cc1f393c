import { isBlank, type Cell } from "../../cells/cell";
import { boundInWords, type InputSpec, type Ordering } from "./input-spec";
import { inputSpecs, orderings, storeColumnSpecs } from "./specs";
import type { Scenario, StoreList } from "../scenario";

/** What stands in the way of an answer, and where to show it. */
export interface Problem {
  /** The key of an `InputSpec`, or `economics`, `storeList`, `prior`, `evidence` or `answer`. */
  key: string;
  message: string;
}

/** What is wrong with one value, if anything. */
export function checkValue(spec: InputSpec, value: Cell | undefined): string | undefined {
  if (isBlank(value) && spec.optional) return undefined;
  if (typeof value !== "number" || !Number.isFinite(value)) return `${spec.label} needs a number.`;
  if (spec.minimum === undefined) return undefined;
  const allowed = spec.exclusive ? value > spec.minimum : value >= spec.minimum;
  return allowed ? undefined : `${spec.label} must be ${boundInWords(spec)}.`;
}

/** Every problem with the single numbers and the store list. It calls no worksheet function. */
export function checkInputs(scenario: Scenario): Problem[] {
  const stores = storeListOf(scenario);
  const problems = inputSpecs(scenario).flatMap((spec) => {
    const message = checkValue(spec, scenario.inputs[spec.key]?.value);
    return message ? [{ key: spec.key, message }] : [];
  });
  const listProblem = stores && checkStoreList(scenario, stores);
  if (listProblem) return [...problems, { key: "storeList", message: listProblem }];
  for (const ordering of orderings(scenario)) {
    const keys = [...ordering.greater, ordering.lesser];
    if (problems.some(({ key }) => keys.includes(key))) continue;
    problems.push(...checkOrdering(scenario, ordering));
  }
  return problems;
}

export function storeListOf({ economics }: Scenario): StoreList | undefined {
  return economics.kind === "preset" ? economics.stores : undefined;
}

export function storeCount(stores: StoreList): number {
  return Object.values(stores.columns)[0]?.values.length ?? 0;
}

function checkStoreList(scenario: Scenario, stores: StoreList): string | undefined {
  const specs = storeColumnSpecs(scenario.economics);
  const count = storeCount(stores);
  const stranger = Object.keys(stores.columns).find((key) => !specs.some((s) => s.key === key));
  if (stranger) return `The store list has a column, ${stranger}, that this model does not use.`;
  if (count === 0) return "The store list needs at least one column of numbers.";
  const ranges = [...Object.values(stores.columns), ...(stores.names ? [stores.names] : [])];
  if (ranges.some(({ values }) => values.length !== count || values[0].length !== 1)) {
    return "Each part of the store list must be one column, and all of the same length.";
  }
  const gap = ranges[0].values.findIndex((_, row) =>
    ranges.every(({ values }) => isBlank(values[row][0])),
  );
  if (gap >= 0)
    return `The store list has an empty row after store ${gap}. Fill it in or delete it.`;
  for (const spec of specs) {
    for (const [row, [cell]] of (stores.columns[spec.key]?.values ?? []).entries()) {
      const message = checkValue(spec, cell);
      const stored = typeof cell === "string" && !isBlank(cell) ? ` It holds text: "${cell}".` : "";
      if (message) return `${storeName(stores, row)}: ${message}${stored}`;
    }
  }
  return undefined;
}

function checkOrdering(scenario: Scenario, ordering: Ordering): Problem[] {
  const stores = storeListOf(scenario);
  const { key, greater, lesser, message } = ordering;
  const listed = stores && [...greater, lesser].some((name) => stores.columns[name]);
  for (let row = 0; row < (listed ? storeCount(stores) : 1); row++) {
    const value = (name: string): number =>
      (stores?.columns[name]?.values[row][0] as number | undefined) ?? scenario.inputs[name].value;
    if (greater.reduce((sum, name) => sum + value(name), 0) > value(lesser)) continue;
    return [
      listed
        ? { key: "storeList", message: `${storeName(stores, row)}: ${message}` }
        : { key, message },
    ];
  }
  return [];
}

function storeName(stores: StoreList, row: number): string {
  const name = stores.names?.values[row][0];
  const named = !isBlank(name) && typeof name !== "object";
  return `Store ${row + 1} of the list${named ? ` (${name})` : ""}`;
}
