import { counted } from "../../../cells/errors";
import { error, warning } from "../../../core/diagnostic";
import { periodsOf, type Periods } from "../../table/time";
import type { Call } from "../call";
import { unpivoted } from "../derived";
import type { Interview } from "../interview";
import type { Panel } from "./panel";
import { askWhen } from "./when";
import { askWho, type Who } from "./who";

export function readPanel(pilot: Interview, panel: Panel): Call | undefined {
  const { outcomes, measure, store, time } = panel;
  const periods = periodsOf(time);
  if ("problem" in periods) {
    return void pilot.report(error(periods.code, `“${time.name}” ${periods.problem}`));
  }
  const who = askWho(pilot, panel, periods);
  const when = askWhen(pilot, panel, periods, who);
  const combine = when.start && askCombine(pilot, panel, periods);

  const stores = new Set(
    store.keys.filter((_, row) => isWide(panel) || periods.ranks[row] !== undefined),
  );
  stores.delete(undefined);
  const pair = stores.size === 2;
  const changed = pair ? `“${String(who.stores[0])}”` : who.stores.length;
  pilot.summary =
    `${pair ? "Two series" : counted(stores.size, "store")} over ${counted(periods.inOrder.length, periods.noun)}` +
    (measure ? ` of ${measure}` : "") +
    (who.stores.length > 0 ? `; ${changed} got the change${when.words}.` : ".");

  const ranges = { outcomes, groups: who.groups.range, unitIds: store.range };
  if (when.allRows) return withoutBaseline(pilot, panel, periods, who, pair);
  if (!when.start) return undefined;
  return {
    name: "ESTIMATE_LIFT",
    ...ranges,
    periods: time.range,
    start: when.start,
    end: when.end,
    treatedLabel: who.treatedLabel,
    // A list of stores needs no second one: the rest are the controls.
    controlLabel: who.groups === store ? undefined : who.controlLabel,
    combine,
  };
}

function isWide({ outcomes, store, time }: Panel): boolean {
  const across = ({ range }: Panel["store"]): boolean => range.values[0].length > 1;
  return outcomes.values[0].length > 1 && (across(store) || across(time));
}

/** Of a store that has several rows in one period. */
export function askCombine(pilot: Interview, panel: Panel, periods: Periods): string | undefined {
  if (!hasRepeats(panel, periods)) return undefined;
  const [combine] = pilot.ask({
    key: "combine",
    title: `A store has several figures for one ${periods.noun}. What makes its result?`,
    request: `Say how to combine a store's figures for one ${periods.noun}.`,
    hint: "If they are different measures, such as sales and units, keep the rows of only one.",
    options: [
      { value: "sum", text: "Their sum, as for sales by product or by till" },
      { value: "average", text: "Their average, as for waiting times or scores" },
    ],
  });
  return combine as string | undefined;
}

function hasRepeats(panel: Panel, { ranks }: Periods): boolean {
  const { keys } = panel.store;
  const lists = isWide(panel)
    ? [keys, ranks]
    : [
        keys.map((key, row) =>
          key === undefined || ranks[row] === undefined ? undefined : `${ranks[row]} ${key}`,
        ),
      ];
  return lists.some((list: unknown[]) => {
    const given = list.filter((each) => each !== undefined);
    return new Set(given).size < given.length;
  });
}

/** All the rows are from the pilot, so each store's are averaged and the arms compared. */
function withoutBaseline(
  pilot: Interview,
  panel: Panel,
  periods: Periods,
  who: Who,
  pair: boolean,
): Call {
  const { outcomes, store, time, block } = panel;
  const column = (range: Panel["outcomes"]): Panel["outcomes"] =>
    isWide(panel) ? unpivoted(range, outcomes) : range;
  const repeated = hasRepeats(panel, periods);
  if (pair && !repeated) {
    const message =
      `With one series for each arm, each ${periods.noun} counts as a trial of its own. That is fair only ` +
      "if customers were split evenly and at random. For stores, add the time before the pilot.";
    pilot.report(warning("rows-are-periods", message));
  } else if (repeated && !pair) {
    const message =
      `A store has several figures for one ${periods.noun}. They are averaged, not added up, ` +
      "so a change in their number is not counted. Add the time before the pilot to have them added up.";
    pilot.report(warning("rows-are-averaged", message));
  }
  return {
    name: "ESTIMATE_BY_GROUP",
    outcomes: column(outcomes),
    groups: column(who.groups.range),
    treatedLabel: who.treatedLabel,
    controlLabel: who.controlLabel,
    ...(pair
      ? { blocks: column(time.range) }
      : { unitIds: column(store.range), blocks: block && column(block.range) }),
  };
}
