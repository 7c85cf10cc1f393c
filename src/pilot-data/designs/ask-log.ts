import { excel } from "../../formula/excel";
import { sumOf } from "../../numerics/vectors";
import { mentions, wordsOf } from "../table/header-words";
import { repeats } from "../table/profile";
import type { Column } from "../table/table";
import { amountsOf, reachOf } from "../table/variation";
import type { Outcomes } from "./contrast";
import { cellsOf, derived, lookedUp, type Derived } from "./derived";
import type { Interview } from "./interview";

const BASES = { e: Math.E, ten: 10 };

/** The amounts behind a column of logs. A lift is a share of those, and a share of their logs is far smaller. */
export function askLog(pilot: Interview, column: Column): Outcomes | undefined {
  if (!mayBeLog(column)) return undefined;
  const amounts = amountsOf(column);
  const example = amounts.find(Number.isFinite)!;
  const standsFor = (base: number): string =>
    `${Number(example.toPrecision(5))} stands for ${Number((base ** example).toPrecision(4)).toLocaleString("en-US")}`;
  const [evident] = evidentBases(column);
  const sizes = evident === "ten" ? undefined : unevenSizes(pilot, amounts);
  const [answer] = pilot.ask({
    key: "log",
    title: `Does “${column.name}” hold logs?`,
    request: `Say whether “${column.name}” holds logs.`,
    hint: sizes && "A few stores are far larger than the rest, and would decide the lift.",
    options: [
      { value: "e", text: `Natural logs: ${standsFor(BASES.e)}` },
      ...(sizes ? [{ value: "alike", text: "Natural logs, and each store counts alike" }] : []),
      { value: "ten", text: `Logs to base 10: ${standsFor(BASES.ten)}` },
      { value: "no", text: "No, use the figures as they are" },
    ],
    evident: evident && !sizes ? [evident] : [],
  });
  if (answer === undefined || answer === "no") return undefined;

  const cells = cellsOf("Outcomes", column.range);
  const less = answer === "alike" ? sizes : undefined;
  const log = less ? excel`${cells}-${less.formula}` : cells;
  const base = answer === "ten" ? BASES.ten : BASES.e;
  const undone = answer === "ten" ? excel`POWER(10,${log})` : excel`EXP(${log})`;
  const outcomes = derived(
    column.range,
    column.range.values.map(([cell], row) => [
      Number.isNaN(amounts[row])
        ? cell
        : base ** (amounts[row] - Number(less?.values[row][0] ?? 0)),
    ]),
    excel`IF(${cells}="","",IFERROR(${undone},${cells}))`,
  );
  return { name: `${answer === "ten" ? "10^" : "exp"}(${column.name})`, column, outcomes };
}

/** Beside each row, by how much its store's mean log exceeds the usual, if a few stores outweigh the rest. */
function unevenSizes({ roles: { store, time } }: Interview, logs: number[]): Derived | undefined {
  if (!store || !time || !repeats(store)) return undefined;
  const own = new Map([...store.labels.keys()].map((key) => [key, [] as number[]]));
  logs.forEach((log, row) => Number.isFinite(log) && own.get(store.keys[row]!)?.push(log));
  const stores = [...own].filter(([, some]) => some.length > 0);
  const means = stores.map(([, some]) => sumOf(some, (log) => log) / some.length);
  const effective =
    sumOf(means, (log) => Math.exp(log)) ** 2 / sumOf(means, (log) => Math.exp(2 * log));
  if (effective > means.length / 4) return undefined;
  const usual = sumOf(means, (log) => log) / means.length;
  // Only the rough size is taken off. The exact mean would carry the pilot's own periods into its past.
  const names = stores.map(([key]) => store.labels.get(key)!.label);
  return lookedUp(
    store.range,
    ["Store", "Sized store", "Its size, in logs"],
    names,
    means.map((log) => Math.round(log - usual)),
  );
}

export function mayBeLog(column: Column): boolean {
  if (!column.fractional || reachOf(column) > 30) return false;
  // Statisticians shorten the log of sales to "lsales".
  const isNamed = wordsOf(column.header).some(
    (word, place, { length }) =>
      /^(?:ln|lg$|logs?$|logged|log(?!i))/.test(word) ||
      (word === "l" && place === 0 && length > 1) ||
      (word.startsWith("l") && mentions(word.slice(1), "outcome")),
  );
  return isNamed || evidentBases(column).length > 0;
}

/** The header names the base, or the logs are of whole numbers. Excel's LOG is to base 10, and R's is not. */
function evidentBases(column: Column): string[] {
  const words = wordsOf(column.header).join(" ");
  if (/\blog 10\b/.test(words)) return ["ten"];
  if (/\bln\b/.test(words)) return ["e"];
  const logs = [...new Set(amountsOf(column).slice(0, 400))].filter((log) => log % 1 > 0);
  const areWhole = (base: number): boolean => {
    const amounts = logs.map((log) => base ** log).filter((amount) => amount < 1e9);
    return (
      amounts.length >= 8 && amounts.every((it) => it > 1.5 && Math.abs(it - Math.round(it)) < 0.01)
    );
  };
  return Object.entries(BASES).flatMap(([name, base]) => (areWhole(base) ? name : []));
}
