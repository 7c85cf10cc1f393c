import { CellError, type Matrix } from "../../cells/cell";
import { memoize } from "../../core/memoize";
import type { ScaleName } from "../../core/evidence/scales";
import { data, patro, step, times } from "../../formula/expression";
import type { Data, Expression, Formula, Step } from "../../formula/expression";
import type { Segmentation } from "../../pilot-data/stores/segments";
import { fieldsOfCall } from "../calculation/evidence";
import { wordingOf } from "../presets";
import { segmentsOf, type Scenario } from "../scenario";
import { allowanceShare, allowingFor, storeSpread } from "./allowance";

/** The columns of a table with a row for each segment. */
export interface MeasuredSegments {
  counter: Data;
  names: Data;
  pilotStores: Data;
  /** Both are empty text where a segment cannot be measured. */
  estimate: Step & { value: Formula };
  stdError: Step & { value: Formula };
}

export interface SegmentSteps extends MeasuredSegments {
  /** The standard error that is pooled: 0 for a segment that was not measured. */
  weighed: Step;
  mean: Step;
  sd: Step;
}

export function measuredSegments(split: Segmentation, scale: ScaleName): MeasuredSegments {
  return memoize(split, scale, () => {
    const { segments } = split;
    const column = (label: string, cells: (string | number)[]): Data =>
      data(label, { values: cells.map((cell) => [cell]) });
    const counter = column(
      "Number",
      segments.map((_, index) => index + 1),
    );
    const measured = (
      label: string,
      quantity: Step["quantity"],
      field: string,
    ): Step & { value: Formula } => {
      const fields = segments.map(({ call }) => (call ? fieldsOfCall(call, scale)(field) : ""));
      return { ...step(label, quantity, undefined), value: oneToARow(counter, fields) };
    };
    return {
      counter,
      names: column(
        split.name,
        segments.map(({ name }) => name),
      ),
      pilotStores: column(
        "Pilot stores",
        segments.map(({ pilotStores }) => pilotStores),
      ),
      estimate: measured("As measured", "effect", "estimate"),
      stdError: measured("Its standard error", "spread", "effective_std_error"),
    };
  });
}

/** `whole` is the standard error of the whole pilot. */
export function segmentSteps(
  scenario: Scenario,
  { priorMean, priorSd }: Record<"priorMean" | "priorSd", Expression>,
  whole: Expression,
): SegmentSteps | undefined {
  const split = segmentsOf(scenario);
  if (!split) return undefined;
  const measured = measuredSegments(split, wordingOf(scenario.economics).scale);
  const spread = storeSpread(scenario, priorSd);
  const { counter, estimate, stdError } = measured;
  const shares = split.segments.map(({ call, pilotStores }) =>
    call?.name === "ESTIMATE_LIFT" ? Number(allowanceShare(pilotStores).toPrecision(12)) : 0,
  );
  const allowance = shares.some(Boolean) ? times(spread, oneToARow(counter, shares)) : undefined;
  const weighed = step(
    allowance ? "The same, allowing for stores differing" : "The same, or 0 for none",
    "spread",
    // Data that has an error must not leave the segments on the prior alone.
    ifMeasured(stdError, allowingFor(stdError, allowance), times(0, whole)),
  );
  const pooled = (field: string): Formula => ({
    kind: "formula",
    operands: [
      {
        ...patro("SEGMENT_EFFECTS", priorMean, priorSd, weighed, estimate, field),
        wholeColumn: true,
      } as Formula,
      counter,
    ],
    write: ([column, row]) => `INDEX(${column},${row},1)`,
    compute: ([column]) => column!,
  });
  return {
    ...measured,
    weighed,
    mean: step("Best estimate, pooled", "effect", pooled("mean")),
    sd: step("Still unsure by", "spread", pooled("sd")),
  };
}

/** For each store, the value of its segment. */
export function ofSegment(segmentOfStore: Data, { names }: SegmentSteps, values: Step): Formula {
  return {
    kind: "formula",
    operands: [segmentOfStore, names, values],
    write: (texts) => `XLOOKUP(${texts.join(",")})`,
    compute([stores, segments, found]) {
      const rowOf = new Map(segments!.map(([name], row) => [name, row % found!.length]));
      return stores!.map(([name]) => found![rowOf.get(name)!]);
    },
  };
}

/** A column whose rows each have a formula of their own. One that fails gives empty text. */
function oneToARow(counter: Data, rows: Expression[]): Formula {
  return {
    kind: "formula",
    operands: [counter, ...rows],
    write: (texts) => `IFERROR(CHOOSE(${texts.join(",")}),"")`,
    compute: ([, ...cells]) =>
      (cells as Matrix[]).map(([[cell]]) => [cell instanceof CellError ? "" : cell]),
  };
}

function ifMeasured(stdError: Step, then: Expression, otherwise: Expression): Formula {
  return {
    kind: "formula",
    operands: [stdError, then, otherwise],
    write: ([error, ...cases]) => `IF(ISNUMBER(${error}),${cases.join(",")})`,
    compute: ([errors, allowed, none]) =>
      errors!.map(([error], row) => (typeof error === "number" ? allowed![row] : none![0])),
  };
}
