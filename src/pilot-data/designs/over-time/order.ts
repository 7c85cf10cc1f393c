import { error } from "../../../core/diagnostic";
import { memoize } from "../../../core/memoize";
import { mayLabelSummary, type LabelValue } from "../../labels";
import { mentions } from "../../table/header-words";
import { seriesOf, type Series } from "../../table/profile";
import { periodsOf, type Periods } from "../../table/time";
import { lookedUp } from "../derived";
import type { Interview } from "../interview";
import { isWide, type Panel } from "./panel";

/**
 * The periods in order, with the series that a function can put in that order. Where their names do
 * not give it, as over a year's end, the user may confirm the table's own order.
 */
export function askOrder(
  pilot: Interview,
  panel: Panel,
): { time: Series; periods: Periods } | undefined {
  const { time } = panel;
  const periods = periodsOf(time);
  const names = [...time.labels.values()]
    .map(({ label }) => label)
    .filter((label) => !mayLabelSummary(label));
  if (!("problem" in periods) && !countsTwice(names, periods)) return { time, periods };

  const places = names.map((_, index) => index + 1);
  const titles = ["Period", "Named period", "Its number"];
  const numbered = memoize(time, "numbered", () =>
    seriesOf(lookedUp(time.range, titles, names, places), time.header, time.name),
  );
  const problem = "problem" in periods ? periods : undefined;
  const named = problem?.code === "year-end" || names.every((name) => /\d/.test(String(name)));
  if (!named || !risesInEachStore(panel, numbered)) {
    const words = problem?.problem ?? "counts the periods before the pilot and in it separately.";
    return void pilot.report(error(problem?.code ?? "mixed-periods", `“${time.name}” ${words}`));
  }
  const [inOrder] = pilot.ask({
    key: "inOrder",
    title: "Do the periods stand in the order of time?",
    hint: "Their names alone do not settle it. If they do not, sort them or use dates.",
    request: "Say whether the periods stand in the order of time.",
    options: [{ value: true, text: `Yes, “${names[0]}” came first and “${names.at(-1)}” last` }],
    several: true,
  });
  if (!inOrder) return undefined;
  const counted = periodsOf(numbered) as Periods;
  return {
    time: numbered,
    periods: {
      ...counted,
      inOrder: counted.inOrder.map((period, rank) => ({ ...period, text: String(names[rank]) })),
      // A start from another column is not written in these numbers.
      timeOf: () => undefined,
    },
  };
}

/** As "Pre week 1" and "Pilot week 1" do, which would be read as one week. */
function countsTwice(names: LabelValue[], { inOrder }: Periods): boolean {
  return names.length > inOrder.length && names.some((name) => mentions(String(name), "before"));
}

function risesInEachStore(panel: Panel, { range }: Series): boolean {
  if (panel.start) return false;
  const wide = isWide(panel);
  const latest = new Map<string | undefined, number>();
  return range.values.flat().every((place, row) => {
    const store = wide ? "" : panel.store.keys[row];
    if (typeof place !== "number") return true;
    const before = latest.get(store) ?? 0;
    latest.set(store, place);
    return place >= before;
  });
}
