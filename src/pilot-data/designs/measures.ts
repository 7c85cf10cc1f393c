import { figureKindOf } from "../table/figure-kind";
import { mentions } from "../table/header-words";
import { outcomesIn } from "../table/outcomes";
import type { Column } from "../table/table";
import { askLog, mayBeLog } from "./ask-log";
import { askMargin } from "./ask-margin";
import { askProduct } from "./ask-product";
import type { Outcomes } from "./contrast";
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
  const listed = [first, ...rest].slice(0, MOST_MEASURES - ratios.length);
  const measures = askProduct(pilot, askMargin(pilot, listed));
  return [...measures, ...ratios].slice(0, MOST_MEASURES);
}

function measureOf(column: Column): Outcomes {
  return { name: column.name, column, outcomes: column.range };
}

function ratioOf(measure: Outcomes, perColumn: Column): Outcomes {
  return {
    ...measure,
    name: `${measure.name} per ${perColumn.name}`,
    kind: "ratio",
    per: perColumn.range,
  };
}
