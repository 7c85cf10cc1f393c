import { analyse } from "../../src/scenario/analysis/analyse";
import { answerTo } from "../decision/measured-pilot";
import { storeHistories } from "../support/store-histories";
import { longestBlock, milliseconds, report } from "./measure";

const MEASURES = ["Gross margin", "Sales", "Units", "Visitors", "Average basket"];

export async function scorecard() {
  const histories = MEASURES.map((_, seed) => storeHistories(seed + 1, 500, 104));
  const rows = histories[0].flatMap((weeks, store) =>
    weeks.map((_, week) => [
      `S${store + 1}`,
      week + 1,
      store < 25 ? "Pilot" : "Control",
      ...histories.map((history) => history[store][week]),
    ]),
  );
  const { scenario, evidence } = await answerTo(
    [["Store", "Week", "Group", ...MEASURES], ...rows],
    {
      start: [97],
    },
  );
  if (evidence.scorecard.length !== MEASURES.length) throw new Error("A measure was not scored.");

  // A scorecard is remembered by its calls, so each run takes copies of them.
  const afresh = () => {
    const others = scenario.evidence.others.map((measure) => {
      const call = { ...measure.call() };
      return { ...measure, call: () => call };
    });
    return analyse({ ...scenario, evidence: { ...scenario.evidence, others } });
  };
  const what = "A verdict with a scorecard of 5 measures, 500 stores by 104 weeks";
  report(what, await milliseconds(afresh, 3), "ms", "about 1,000");
  report("  longest block", await longestBlock(afresh), "ms", "at most 200");
  report("  again, after an input changes", await milliseconds(() => analyse(scenario), 3), "ms");
}
