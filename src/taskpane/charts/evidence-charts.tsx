import { useMemo, type ReactElement } from "react";
import type { Picture } from "../../pilot-data/picture";
import { useSession } from "../session";
import { ChartView } from "./chart-view";
import { describeEvidence } from "./describe-evidence";

/** What the pilot's estimate rests on. */
export function EvidenceCharts({ picture }: { picture: Picture }): ReactElement {
  const { numbers } = useSession();
  const charts = useMemo(() => describeEvidence(picture, numbers), [picture, numbers]);
  return (
    <>
      {charts.map((chart) => (
        <ChartView key={chart.title} chart={chart} />
      ))}
    </>
  );
}
