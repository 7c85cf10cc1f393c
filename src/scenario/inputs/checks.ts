import { isBlank, type Cell } from "../../cells/cell";
import { error, type Diagnostic } from "../../core/diagnostic";
import { brief } from "../../core/errors";
import { boundInWords, isInOrder, keysOf, type InputSpec, type Ordering } from "./input-spec";
import { inputSpecs, orderings, storeColumnSpecs } from "./specs";
import type { Scenario, StoreList } from "../scenario";

function fault(about: string, code: string, message: string | undefined): Diagnostic[] {
  return message ? [{ ...error(code, message), about }] : [];
}

/** What is wrong with one value, if anything. */
export function checkValue(spec: InputSpec, value: Cell | undefined): string | undefined {
  if (isBlank(value) && spec.optional) return undefined;
  if (typeof value !== "number" || !Number.isFinite(value)) return `${spec.label} needs a number.`;
  const { minimum = -Infinity, exclusive, maximum = Infinity } = spec;
  const isWithin = (exclusive ? value > minimum : value >= minimum) && value <= maximum;
  if (isWithin && (!spec.whole || Number.isInteger(value))) return undefined;
  const isSlip = spec.quantity === "percent" && Math.abs(value) > 1 && Math.abs(value) < 100;
  const advice = isSlip
    ? ` In a cell, ${brief(value)} means ${brief(100 * value)}%: give ${brief(value)}%.`
    : "";
  return `${spec.label} must be ${boundInWords(spec)}.${advice}`;
}

/** Every error in the single numbers and the store list. It calls no worksheet function. */
export function checkInputs(scenario: Scenario): Diagnostic[] {
  const stores = storeListOf(scenario);
  const errors = inputSpecs(scenario).flatMap((spec) =>
    fault(spec.key, "bad-input", checkValue(spec, scenario.inputs[spec.key]?.value)),
  );
  const inList = fault("storeList", "bad-store-list", stores && checkStoreList(scenario, stores));
  if (inList.length > 0) return [...errors, ...inList];
  for (const ordering of orderings(scenario)) {
    if (errors.some(({ about }) => keysOf(ordering).includes(about!))) continue;
    errors.push(...checkOrdering(scenario, ordering));
  }
  return errors;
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

function checkOrdering(scenario: Scenario, ordering: Ordering): Diagnostic[] {
  const stores = storeListOf(scenario);
  const { key, message } = ordering;
  const listed = stores && keysOf(ordering).some((name) => stores.columns[name]);
  for (let row = 0; row < (listed ? storeCount(stores) : 1); row++) {
    const value = (name: string): number =>
      (stores?.columns[name]?.values[row][0] as number | undefined) ?? scenario.inputs[name].value;
    if (isInOrder(ordering, value)) continue;
    if (!listed) return fault(key, "out-of-order", message);
    return fault("storeList", "out-of-order", `${storeName(stores, row)}: ${message}`);
  }
  return [];
}

export function storeName(stores: StoreList, row: number): string {
  const name = stores.names?.values[row][0];
  const named = !isBlank(name) && typeof name !== "object";
  return `Store ${row + 1} of the list${named ? ` (${name})` : ""}`;
}
