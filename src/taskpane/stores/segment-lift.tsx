import type { ReactElement } from "react";
import { withStoreChoice } from "../../decision/record/drafts";
import { NO_SPLIT } from "../../decision/stores/splits";
import { normalQuantile } from "../../numerics/normal";
import type { SegmentLifts } from "../../scenario/stores/results";
import type { Chart } from "../charts/chart";
import { ChartView } from "../charts/chart-view";
import { Menu } from "../controls/choices";
import { useSession } from "../session";

const REACH = normalQuantile(0.95);

/** In the pilot's step it shows only where the segments plainly differ. */
export function SegmentLift({ always }: { always?: boolean }): ReactElement | null {
  const segments = useSession().answer?.evidence?.segments;
  return segments && (always || segments.differ) ? (
    <ChartView chart={describeSegments(segments)} />
  ) : null;
}

export function SegmentMenu(): ReactElement | null {
  const { composition, change } = useSession();
  const { splits, split } = composition.stores;
  const options = splits.map(({ key, name }): [string, string] => [key, name]);
  options.unshift([NO_SPLIT, "Nothing: one lift for all the stores"]);
  if (options.every(([key]) => key !== split)) options.unshift([split, "Choose again"]);
  if (options.length === 1) return null;
  return (
    <>
      <Menu
        label="The lift may differ by"
        hint="Choose by what you expected beforehand. Among many splits, one always looks good by chance."
        options={options}
        value={split}
        onChange={(segments) => change((now) => withStoreChoice(now, { segments }))}
      />
      <SegmentLift always />
    </>
  );
}

function describeSegments({ name, rows }: SegmentLifts): Chart {
  const isPooled = rows.every(({ pooled }) => pooled);
  return {
    kind: "intervals",
    title: `Lift by ${name}`,
    summary: isPooled
      ? "Each is pooled with the prior and the others, so that noise is not taken for a difference. The lines hold 90%."
      : "As measured, with 90% intervals. Once there is a prior, each is pooled with the others.",
    x: { title: "Effect", quantity: "effect" },
    y: { title: name },
    rows: rows.flatMap(({ name, measured, pooled }) => {
      const { mean, sd } =
        (isPooled ? pooled : measured && { mean: measured.estimate, sd: measured.stdError }) ?? {};
      if (mean === undefined || sd === undefined) return [];
      return [{ name, estimate: mean, lower: mean - REACH * sd, upper: mean + REACH * sd }];
    }),
  };
}
