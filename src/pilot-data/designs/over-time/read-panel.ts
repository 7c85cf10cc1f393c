import type { DataRange } from "../../../cells/data-range";
import { counted } from "../../../cells/errors";
import { request, warning } from "../../../core/diagnostic";
import { mayLabelSummary, roleOf, summariesAmong } from "../../labels";
import type { Periods } from "../../table/time";
import { askBlocks, type Blocks } from "../ask-blocks";
import { contrastsOf, type Contrast } from "../contrast";
import { unpivoted } from "../derived";
import type { Interview } from "../interview";
import { withoutSlips } from "./left-out";
import { askOrder } from "./order";
import { withOwnEnds } from "./own-ends";
import { isWide, type Panel, type PanelDesign } from "./panel";
import { askRepeats, hasRepeats, namesSpanArms } from "./repeats";
import { withoutSettling } from "./settling";
import { askWhen } from "./when";
import { askWho, type Who } from "./who";

export function panelDesign(layout: Omit<PanelDesign, "read">): PanelDesign {
  return { ...layout, read: (pilot) => readPanel(pilot, layout.panel(pilot)) };
}

function readPanel(pilot: Interview, laidOut: Panel): Contrast[] {
  const { time, periods } = askOrder(pilot, laidOut) ?? {};
  if (!time || !periods) {
    if (pilot.questions.length > 0) pilot.summary = "Stores over time.";
    return [];
  }
  const panel = { ...laidOut, time };
  const { store } = panel;
  if (namesSpanArms(pilot, panel, periods)) return [];
  const asked = askWho(pilot, panel, periods);
  const when = askWhen(pilot, panel, periods, asked);
  const { measures: all, combine } = when.start
    ? askRepeats(pilot, panel, periods)
    : { ...panel, combine: undefined };
  const blocks = askBlocks(pilot, { ...asked, store }, when.allRows && all[0].column);
  const spelt = when.spells
    ? withOwnEnds(asked, { ...panel, measures: all }, periods, when.spells)
    : { who: asked, measures: all };
  const settled = withoutSettling(pilot, { ...panel, measures: spelt.measures }, periods, {
    who: asked,
    when,
  });
  const { measures, who, words } = withoutSlips(
    pilot,
    { ...panel, measures: settled.measures },
    periods,
    spelt.who,
  );

  const stores = new Set(
    store.keys.filter((_, row) => isWide(panel) || periods.ranks[row] !== undefined),
  );
  for (const key of [undefined, ...summariesAmong([...store.labels.keys()])]) stores.delete(key);
  const pair = stores.size === 2;
  const changed = pair ? `“${String(who.stores[0])}”` : who.stores.length;
  pilot.summary =
    `${pair ? "Two series" : counted(stores.size, "store")} over ${counted(periods.inOrder.length, periods.noun)}` +
    (measures[0].name && ` of ${measures[0].name}`) +
    (who.stores.length > 0
      ? `; ${changed} got the change${when.words}${blocks?.words ?? ""}.`
      : ".") +
    settled.words +
    words;

  if (when.allRows)
    return withoutBaseline(pilot, { ...panel, measures }, periods, who, pair, blocks);
  const { start, end } = when;
  if (!start) return [];
  return contrastsOf(who.arms, measures, (arm, { outcomes, per }) => ({
    name: "ESTIMATE_LIFT",
    outcomes,
    groups: who.groups.range,
    unitIds: store.range,
    periods: time.range,
    start,
    end,
    treatedLabel: arm.labels,
    // A list of stores needs no second one: the rest are the controls.
    controlLabel: who.againstRest || who.controlLabel.length === 0 ? undefined : who.controlLabel,
    combine,
    per,
    blocks: blocks?.column.range,
  }));
}

/** All the rows are from the pilot, so each store's are averaged and the arms compared. */
function withoutBaseline(
  pilot: Interview,
  panel: Panel,
  periods: Periods,
  who: Who,
  pair: boolean,
  blocks?: Blocks,
): Contrast[] {
  const { measures, store, time } = panel;
  const column = (range: DataRange): DataRange =>
    isWide(panel) ? unpivoted(range, measures[0].outcomes) : range;
  const total = [store, time]
    .filter(({ range }) => range.values[0].length > 1)
    .flatMap(({ range }) => range.values[0])
    .find((header) => mayLabelSummary(header) && !roleOf(header));
  if (total) {
    const message = `“${String(total)}” sums up other columns. Leave it out.`;
    pilot.report(request("total-in-block", message));
  }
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
  return contrastsOf(who.arms, measures, (arm, { outcomes, per }) => ({
    name: "ESTIMATE_BY_GROUP",
    outcomes: column(outcomes),
    groups: column(who.groups.range),
    treatedLabel: arm.labels,
    controlLabel: who.controlLabel,
    ...(pair
      ? { blocks: column(time.range) }
      : blocks?.whole
        ? { unitIds: column(blocks.column.range) }
        : { unitIds: column(store.range), blocks: blocks && column(blocks.column.range) }),
    per,
  }));
}
