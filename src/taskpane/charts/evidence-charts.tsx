import { useMemo, type ReactElement } from "react";
import type { Picture } from "../../pilot-data/picture";
import { Notice } from "../controls/notice";
import { useLatest } from "../hooks/use-latest";
import { useSession } from "../session";
import { ChartView, loadDraw } from "./chart-view";
import { describeEvidence } from "./describe-evidence";

/** What the pilot's estimate rests on. */
export function EvidenceCharts({ picture }: { picture: Picture }): ReactElement {
  const { numbers } = useSession();
  const charts = useMemo(() => describeEvidence(picture, numbers), [picture, numbers]);
  const { result: draw, failure } = useLatest(true, loadDraw);
  if (failure) return <Notice kind="error">The charts could not be drawn: {failure}</Notice>;
  return (
    <>{draw && charts.map((chart) => <ChartView key={chart.title} chart={chart} draw={draw} />)}</>
  );
}
