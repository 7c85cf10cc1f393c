import { storeCount, storeListOf } from "../../scenario/inputs/checks";
import { topicOf, type Topic } from "../../scenario/inputs/specs";
import type { Session } from "../session";

export const STEP_TITLES: Record<Topic, string> = {
  evidence: "The pilot",
  prior: "What you expected",
  economics: "Your business",
};

/** A closed step in one line, or nothing while that is being worked out. */
export function stepSummary(step: Topic, session: Session): string | undefined {
  const { specs, borrowed } = session.composition;
  const line = SUMMARIES[step](session);
  const inStep = ({ key }: { key: string }): boolean => topicOf(key, specs) === step;
  const examples = borrowed.filter(inStep).length;
  if (line === undefined || examples === 0) return line;
  const all = examples === specs.filter((spec) => inStep(spec) && !spec.optional).length;
  return `${all ? "Example" : "Part example"}: ${line[0].toLowerCase()}${line.slice(1)}`;
}

const SUMMARIES: Record<Topic, (session: Session) => string | undefined> = {
  evidence({ answer, draft, numbers }) {
    if (draft.evidence === "planned") {
      const stores = answer?.measurement?.stores.length;
      return `Not run yet${stores ? `, with a history of ${numbers.show(stores)} stores` : ""}`;
    }
    if (!answer?.evidence) return undefined;
    const { estimate, stdError, scorecard } = answer.evidence;
    const lead =
      draft.evidence === "data" && draft.pilot?.generated
        ? "Sample: effect"
        : (scorecard?.[0].name ?? "Effect");
    return `${lead} ${numbers.show(estimate, "effect")}, standard error ${numbers.show(stdError, "spread")}`;
  },
  prior({ answer, numbers }) {
    if (!answer?.prior) return undefined;
    return `90% sure of ${numbers.show(answer.prior.low, "effect")} to ${numbers.show(answer.prior.high, "effect")}`;
  },
  economics({ composition: { scenario }, numbers }) {
    const list = storeListOf(scenario);
    if (list) return `A list of ${numbers.show(storeCount(list))} stores`;
    const { stores, rolloutCost } = scenario.inputs;
    if (!stores || !rolloutCost) return undefined;
    const count = stores.value === 1 ? "1 store" : `${numbers.show(stores.value)} stores`;
    return `${count}, ${numbers.show(rolloutCost.value, "amount")} to roll out`;
  },
};
