import { CellError } from "../../cells/cell";
import { note, request, warning, type Diagnostic } from "../../core/diagnostic";
import type { FigureKind } from "../../pilot-data/table/figure-kind";
import type { Scenario } from "../scenario";
import type { Lift, Score } from "./results";
import { liftsIn } from "./scorecard";

type Measured = Score & Lift;

const NEARER_THE_MONEY: Partial<Record<FigureKind, FigureKind[]>> = {
  profit: [],
  sales: ["profit"],
};

/** What the verdict's measure may hide. */
export function measureDoubts(scenario: Scenario, scores: Score[] = []): Diagnostic[] {
  const { evidence, economics } = scenario;
  if (evidence.kind !== "data") return [];
  const isLift = economics.kind === "preset" && economics.preset === "salesLift";
  const isPriceTest = economics.kind === "preset" && economics.preset === "priceTest";
  const lifts = liftsIn(scores);
  const own = scores[0]?.lift instanceof CellError ? undefined : lifts[0];
  const others = lifts.filter((each) => each !== own);
  const found = [
    // A change in price is expected to move units one way and money the other.
    own && !isPriceTest && disagreement(own, others),
    isPriceTest &&
      (evidence.figure === "sales" || evidence.figure === "profit") &&
      priceTwice(evidence.outcome!),
    own && isLift && betterMeasure(own, others),
    isLift && evidence.figure === "ratio" && ratioAsSales(evidence.outcome!, others),
  ].flatMap((each) => (each ? { ...each, about: "evidence" } : []));
  const mix = evidence.marginsWanted && shiftedMix(others);
  return mix ? [...found, { ...mix, about: "economics" }] : found;
}

/** A measure that is only noise would disagree half the time, so its interval must leave out 0. */
function opposes({ lower, upper }: Lift, { estimate }: Lift): boolean {
  return estimate > 0 ? upper < 0 : lower > 0;
}

function disagreement(own: Measured, others: Measured[]): Diagnostic | undefined {
  const against = others.filter(
    (other) =>
      (other.category
        ? other.category === "beside"
        : other.kind !== "other" && own.kind !== "other") && opposes(other, own),
  );
  if (against.length === 0) return undefined;
  return warning(
    "measures-disagree",
    `The measures disagree: ${moved(own)}, but ${against.map(moved).join(" and ")}. The verdict rests on “${own.name}”.`,
    { measures: against.map(({ name }) => name) },
  );
}

/** Going by one measure, the gain takes profit to move by the same percentage. */
function betterMeasure(own: Measured, others: Measured[]): Diagnostic | undefined {
  const [best] = (NEARER_THE_MONEY[own.kind] ?? ["profit", "sales"]).flatMap((wanted) =>
    others.filter(({ kind, category }) => kind === wanted && !category),
  );
  if (!best || (own.estimate >= best.lower && own.estimate <= best.upper)) return undefined;
  if (own.kind !== "other" && opposes(best, own)) return undefined;
  return warning(
    "better-measure",
    `The verdict rests on “${own.name}”, but “${best.name}” is nearer to the money and tells another story: ${moved(best)}.`,
    { measure: best.name },
  );
}

function priceTwice(name: string): Diagnostic {
  return warning(
    "price-twice",
    `“${name}” looks like money, which already holds the change in price. A price test must measure units sold. If you have only money, choose Sales lift and measure the margin.`,
  );
}

function ratioAsSales(name: string, others: Measured[]): Diagnostic {
  const lead = `“${name}” is an average or a rate. The gain takes sales to move by the same percentage`;
  const counts = others.filter(({ kind, category }) => kind === "traffic" && !category);
  return counts.length > 0
    ? note(
        "ratio-as-sales",
        `${lead}, and counts no change in ${counts.map((each) => `“${each.name}”`).join(" or ")} beyond that.`,
      )
    : warning(
        "ratio-as-sales",
        `${lead}, which holds only if the number of customers did not change.`,
      );
}

/** Total sales stand for the margin only while every category moves alike. */
function shiftedMix(others: Measured[]): Diagnostic | undefined {
  const parts = others.filter(({ category }) => category === "within");
  const higher = parts.find((one) => parts.some(({ upper }) => upper < one.lower));
  if (!higher) return undefined;
  const lower = parts.reduce((least, next) => (next.upper < least.upper ? next : least));
  return request(
    "category-margins",
    `The mix of sales changed: ${moved(higher)}, while ${moved(lower)}. Give each category's margin, so that the verdict rests on what was earned.`,
  );
}

function moved({ name, estimate }: Measured): string {
  const percent = Number(Math.abs(100 * estimate).toPrecision(2));
  return `“${name}” ${estimate < 0 ? "fell" : "rose"} ${percent}%`;
}
