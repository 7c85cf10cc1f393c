import type { Call } from "../pilot-data/designs/call";
import type { FigureKind } from "../pilot-data/table/figure-kind";

/** Something that the pilot measured beside what the verdict rests on. */
export interface OtherMeasure {
  name: string;
  kind: FigureKind;
  /** A category is `within` the verdict's measure, or is `beside` the one category that it rests on. */
  category?: "within" | "beside";
  /** Always the same object. A category's is costly to make, so it waits until it is needed. */
  call(): Call;
}
