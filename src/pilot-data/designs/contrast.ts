import type { DataRange } from "../../cells/data-range";
import type { LabelValue } from "../labels";
import type { FigureKind } from "../table/figure-kind";
import type { Column } from "../table/table";
import type { Call } from "./call";
import type { Categories } from "./categories";

/** One arm against the control, on one measure. No other arm takes part in its call. */
export interface Contrast {
  arm: Arm;
  measure: Measure;
  call: Call;
}

/** Those who got one change: a group's label, several that the user pooled, or a list of stores. */
export interface Arm {
  name: string;
  labels: LabelValue[];
}

export interface Measure {
  /** Empty where the table does not say. */
  name: string;
  /** Where it has a column of its own. */
  column?: Column;
  /** Where its column tells more than its name. */
  kind?: FigureKind;
  categories?: Categories;
}

export interface Outcomes extends Measure {
  outcomes: DataRange;
  per?: DataRange;
}

export function armOf(labels: LabelValue[]): Arm {
  return { name: labels.join(" + "), labels };
}

/** Each arm on each measure. The verdict rests on the first measure. */
export function contrastsOf<Kind extends Measure>(
  arms: Arm[],
  measures: Kind[],
  call: (arm: Arm, measure: Kind) => Call,
): Contrast[] {
  return measures.flatMap((measure) =>
    arms.map((arm) => ({ arm, measure, call: call(arm, measure) })),
  );
}

/** One for each arm, on the measure that the verdict rests on. */
export function optionsOf(contrasts: Contrast[]): Contrast[] {
  return contrasts.filter(({ measure }) => measure === contrasts[0].measure);
}

/** One arm's scorecard. */
export function measuresOf(contrasts: Contrast[], arm: Arm): Contrast[] {
  return contrasts.filter((contrast) => contrast.arm === arm);
}
