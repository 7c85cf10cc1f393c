import { isBlank } from "../../cells/cell";
import { excel } from "../../formula/excel";
import { figureKindOf, type FigureKind } from "../table/figure-kind";
import { mentions, wordsOf } from "../table/header-words";
import { outcomesIn } from "../table/outcomes";
import type { Column } from "../table/table";
import { askLog, mayBeLog } from "./ask-log";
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
  const first = withKind(askLog(pilot, outcome) ?? measureOf(outcome));
  const rest = others.map(measureOf).map(withKind);
  if (per) return [ratioOf(first, per), first, ...rest].slice(0, MOST_MEASURES);

  const all = [outcome, ...others];
  const successes = all.find(({ header }) => mentions(header, "successes"));
  const trials = all.find((it) => it !== successes && mentions(it.header, "trials"));
  const isPair = successes && trials && !successes.fractional && !trials.fractional;
  if (isPair && successes === outcome) pilot.doubtful.push("per");
  const ratios = isPair ? [ratioOf(measureOf(successes), trials)] : [];
  const made = [...ratios, ...salesFrom([first, ...rest])];
  return [...[first, ...rest].slice(0, MOST_MEASURES - made.length), ...made];
}

const PURCHASES = /\b(?:transactions|orders|baskets|tickets)\b/;
const THEIR_VALUE =
  /^(?:(?:average|avg|mean) (?:basket|ticket|transaction|order|spend)(?: value)?|basket value|atv|aov|abv)$/;

/** Purchases times their average value, in a table that has no sales or margin of its own. */
function salesFrom(measures: Outcomes[]): Outcomes[] {
  if (measures.some(({ kind }) => kind === "sales" || kind === "profit")) return [];
  const find = (wanted: FigureKind, words: RegExp): Column | undefined =>
    measures.find(
      ({ kind, name, column }) =>
        kind === wanted &&
        words.test(wordsOf(name).join(" ")) &&
        column!.range.values.every(([cell]) => typeof cell === "number" || isBlank(cell)),
    )?.column;
  const [count, value] = [find("traffic", PURCHASES), find("ratio", THEIR_VALUE)];
  if (!count || !value) return [];
  const [counts, values] = [
    cellsOf("Purchases", count.range),
    cellsOf("Their average value", value.range),
  ];
  const outcomes = derived(
    count.range,
    count.range.values.map(([many], row) => {
      const [each] = value.range.values[row];
      return [typeof many === "number" && typeof each === "number" ? many * each : ""];
    }),
    excel`IF(ISNUMBER(${counts})*ISNUMBER(${values}),${counts}*${values},"")`,
  );
  return [
    { name: `${count.name} × ${value.name}`, kind: "sales", factors: [count, value], outcomes },
  ];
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
