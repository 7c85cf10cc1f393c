import { listed } from "../../cells/errors";
import { error, note, warning, type Diagnostic } from "../../core/diagnostic";
import type { Evaluator } from "../../functions/evaluator";
import { fisherTail } from "../../numerics/student";
import { sumOf } from "../../numerics/vectors";
import { wordingOf } from "../presets";
import { segmentsOf, type Scenario } from "../scenario";
import { storeListOf } from "../inputs/checks";
import { listToChooseFrom } from "./choice-steps";
import type { SegmentLift, SegmentLifts } from "./results";
import { measuredSegments, type SegmentSteps } from "./segment-steps";

/** Noise alone spreads the segments so far once in this many pilots. */
const RARELY = 500;
/** A gap under this share of the largest lift would seldom turn a store's verdict. */
const LEAST_GAP = 0.25;

/** `steps` are given once the prior is known. */
export async function readSegments(
  scenario: Scenario,
  values: Evaluator,
  steps?: SegmentSteps,
): Promise<SegmentLifts | undefined> {
  const split = segmentsOf(scenario);
  if (!split) return undefined;
  const { estimate, stdError } = measuredSegments(split, wordingOf(scenario.economics).scale);
  // Each segment reads all the data again, so its result is kept for as long as the data stands.
  const estimates = (estimate.value.known ??= await values.range(estimate));
  const errors = (stdError.value.known ??= await values.range(stdError));
  const [means, sds] = steps ? [await values.range(steps.mean), await values.range(steps.sd)] : [];
  const rows = split.segments.map(({ name, pilotStores }, row): SegmentLift => {
    const [[estimate], [stdError]] = [estimates[row], errors[row]];
    const [mean, sd] = [means?.[row]?.[0], sds?.[row]?.[0]];
    const isMeasured = typeof estimate === "number" && typeof stdError === "number";
    return {
      name,
      pilotStores,
      measured: isMeasured ? { estimate, stdError } : undefined,
      pooled: typeof mean === "number" && typeof sd === "number" ? { mean, sd } : undefined,
    };
  });
  const differ = plainlyDiffer(rows.flatMap(({ measured }) => measured ?? []));
  const diagnostics = doubts(scenario, split.name, rows, differ);
  return {
    name: split.name,
    rows,
    differ,
    diagnostics: diagnostics.map((it) => ({ ...it, about: "evidence" })),
  };
}

/** Cochran's Q. The standard errors are the widened ones, so they are taken as known. */
function plainlyDiffer(results: NonNullable<SegmentLift["measured"]>[]): boolean {
  if (results.length < 2) return false;
  const centre =
    sumOf(results, (it) => it.estimate / it.stdError ** 2) /
    sumOf(results, (it) => it.stdError ** -2);
  const freedom = results.length - 1;
  const q = sumOf(results, (it) => ((it.estimate - centre) / it.stdError) ** 2);
  const estimates = results.map(({ estimate }) => estimate);
  const gap = Math.max(...estimates) - Math.min(...estimates);
  return (
    fisherTail(q / freedom, freedom, 1e6) < 1 / RARELY &&
    gap > LEAST_GAP * Math.max(...estimates.map(Math.abs))
  );
}

function doubts(
  scenario: Scenario,
  name: string,
  rows: SegmentLift[],
  differ: boolean,
): Diagnostic[] {
  const list = storeListOf(scenario);
  const isUsed = list?.segments !== undefined && listToChooseFrom(scenario) !== undefined;
  const found: Diagnostic[] = [];
  if (differ) {
    const ordered = rows
      .filter((it) => it.measured)
      .sort((a, b) => b.measured!.estimate - a.measured!.estimate);
    const fact = `The lift plainly differs by “${name}”: it is highest in “${ordered[0].name}” and lowest in “${ordered.at(-1)!.name}”.`;
    found.push(
      isUsed
        ? note("segments-differ", `${fact} Each store is judged on its own segment's.`)
        : warning(
            "segments-differ",
            `${fact} A verdict for all the stores or none takes it to be the same in each.`,
          ),
    );
  }
  const unmeasured = rows.filter(({ measured }) => !measured).map((it) => it.name);
  if (!isUsed || unmeasured.length === 0) return found;
  if (unmeasured.length === rows.length)
    return [
      error(
        "no-segment-measured",
        `No part of “${name}” has enough stores to measure its lift. In step 3, take one lift for all the stores.`,
      ),
    ];
  const message = `The pilot has too few stores to measure the lift in ${listed(unmeasured)}. Those stores take the others' average, and are less sure.`;
  return [...found, warning("segment-not-measured", message)];
}
