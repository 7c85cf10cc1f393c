import { excel } from "../../formula/excel";
import { figureKindOf } from "../table/figure-kind";
import { mentions, wordsOf } from "../table/header-words";
import { outcomesIn } from "../table/outcomes";
import type { Column } from "../table/table";
import { amountsOf, reachOf } from "../table/variation";
import type { Outcomes } from "./contrast";
import { cellsOf, derived } from "./derived";
import type { Interview } from "./interview";

/** More would not fit a scorecard. */
const MOST_MEASURES = 6;

/** The outcome, and then the table's other measures, from the likeliest down. */
export function measuresIn(pilot: Interview): Outcomes[] {
  const { per, ...roles } = pilot.roles;
  const outcome = pilot.column("outcome");
  const ranked = outcomesIn(pilot.table, roles);
  const candidates = ranked.filter(({ column }) => column !== outcome);
  const withKind = (measure: Outcomes): Outcomes => {
    const { figure } = ranked.find(({ column }) => column === measure.column) ?? {};
    return { ...measure, kind: figureKindOf(measure.column!.header, figure) };
  };
  // Only the user knows what the decision turns on, so the choice stays in sight.
  if (candidates.length > 0) pilot.doubtful.push("outcome");
  const others = candidates
    .filter(({ column, figure }) => figure !== "aside" && !mayBeLog(column))
    .map(({ column }) => column);
  const first = withKind(askLog(pilot, outcome));
  const rest = others.map(measureOf).map(withKind);
  if (per) return [ratioOf(first, per), first, ...rest].slice(0, MOST_MEASURES);

  const all = [outcome, ...others];
  const successes = all.find(({ header }) => mentions(header, "successes"));
  const trials = all.find((it) => it !== successes && mentions(it.header, "trials"));
  const isPair = successes && trials && !successes.fractional && !trials.fractional;
  if (isPair && successes === outcome) pilot.doubtful.push("per");
  const ratios = isPair ? [ratioOf(measureOf(successes), trials)] : [];
  return [...[first, ...rest].slice(0, MOST_MEASURES - ratios.length), ...ratios];
}

function measureOf(column: Column): Outcomes {
  return { name: column.name, column, outcomes: column.range };
}

function ratioOf(measure: Outcomes, perColumn: Column): Outcomes {
  return {
    ...measure,
    name: `${measure.name} per ${perColumn.name}`,
    kind: "ratio",
    perColumn,
    per: perColumn.range,
  };
}

const BASES = { e: Math.E, ten: 10 };

/** A lift is a share of the amounts, and a share of their logs is many times smaller. */
function askLog(pilot: Interview, column: Column): Outcomes {
  if (!mayBeLog(column)) return measureOf(column);
  const [example] = amountsOf(column).filter(Number.isFinite);
  const standsFor = (base: number): string =>
    `${Number(example.toPrecision(5))} stands for ${Number((base ** example).toPrecision(4)).toLocaleString("en-US")}`;
  const [base] = pilot.ask({
    key: "log",
    title: `Does “${column.name}” hold logs?`,
    request: `Say whether “${column.name}” holds logs.`,
    options: [
      { value: "e", text: `Natural logs: ${standsFor(BASES.e)}` },
      { value: "ten", text: `Logs to base 10: ${standsFor(BASES.ten)}` },
      { value: "no", text: "No, use the figures as they are" },
    ],
    evident: evidentBases(column).slice(0, 1),
  });
  if (base !== "e" && base !== "ten") return measureOf(column);
  const [cells, amounts] = [cellsOf("Outcomes", column.range), amountsOf(column)];
  const undone = base === "e" ? excel`EXP(${cells})` : excel`POWER(10,${cells})`;
  const outcomes = derived(
    column.range,
    column.range.values.map(([cell], row) => [
      Number.isNaN(amounts[row]) ? cell : BASES[base] ** amounts[row],
    ]),
    excel`IF(${cells}="","",IFERROR(${undone},${cells}))`,
  );
  return { name: `${base === "e" ? "exp" : "10^"}(${column.name})`, column, outcomes };
}

function mayBeLog(column: Column): boolean {
  if (!column.fractional || reachOf(column) > 30) return false;
  const isNamed = wordsOf(column.header).some((word) =>
    /^(?:ln|logs?$|logged|log(?!i))/.test(word),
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
