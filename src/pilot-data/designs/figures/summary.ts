import type { DataRange } from "../../../cells/data-range";
import { sqrt, times } from "../../../formula/expression";
import type { LabelValue } from "../../labels";
import { mentions, type Topic } from "../../table/header-words";
import { contrastsOf } from "../contrast";
import { calculated } from "../derived";
import type { Design } from "../design";
import { askFigures, likelyFigures, NAMES_ROLE, proposeNames } from "./figures";

const TOPICS: Topic[] = ["mean", "spread", "size"];
const isError = (name: string): boolean => mentions(name, "standardError") || /^s\.e\./i.test(name);
const isSpread = (name: string): boolean =>
  mentions(name, "spread") || isError(name) || /^s\.d\./i.test(name);
const isVariance = (name: string): boolean => /\bvar(?:iance)?\b/i.test(name);

/** Each arm's mean, spread and size, as another tool reports them. */
export const summaryFigures: Design = {
  id: "summary",
  title: "A summary: mean, standard deviation and size",
  roles: [NAMES_ROLE],

  recognises(table) {
    const figures = likelyFigures(table, TOPICS);
    if (!figures || figures.names.length < 3 || figures.arms.labels.size < 2) return false;
    return figures.names.some(isSpread) && !mentions(figures.arms.header, "store");
  },

  propose: proposeNames,

  read(pilot) {
    const { arms, controlLabel, compared, ask } = askFigures(pilot, TOPICS);
    const mean = ask({
      key: "mean",
      what: "the mean",
      candidates: (names) => names.filter((name) => mentions(name, "mean") && !isSpread(name)),
    });
    const spread = ask({
      key: "spread",
      what: "the standard deviation",
      candidates(names) {
        const deviations = names.filter(
          (name) => isSpread(name) && !isError(name) && !isVariance(name),
        );
        return deviations.length > 0 ? deviations : names.filter(isSpread);
      },
    });
    const size = ask({
      key: "size",
      what: "the number of stores or customers",
      candidates: (names) =>
        names.filter(
          (name) =>
            (mentions(name, "size") || mentions(name, "trials")) &&
            ![mean.name, spread.name].includes(name),
        ),
    });
    const kind = isError(spread.name)
      ? "standard error"
      : isVariance(spread.name)
        ? "variance"
        : "standard deviation";
    pilot.summary = `Each group's mean, ${kind} and size${compared}.`;
    if ([mean, spread, size].some(({ cells }) => cells.size === 0)) return [];

    const sd = (arm: LabelValue): DataRange => {
      const [Spread, Size] = [spread.cells.get(arm)!, size.cells.get(arm)!];
      if (kind === "variance") return calculated({ Spread }, sqrt);
      if (kind === "standard deviation") return Spread;
      return calculated({ Spread, Size }, (error, count) => times(error, sqrt(count)));
    };
    const [control] = controlLabel;
    return contrastsOf(arms, [{ name: mean.name }], ({ labels: [treated] }) => ({
      name: "ESTIMATE_FROM_SUMMARY",
      treatedMean: mean.cells.get(treated)!,
      treatedSd: sd(treated),
      treatedN: size.cells.get(treated)!,
      controlMean: mean.cells.get(control)!,
      controlSd: sd(control),
      controlN: size.cells.get(control)!,
    }));
  },
};
