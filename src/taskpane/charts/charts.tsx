import { useMemo, type ReactElement } from "react";
import type { Analysis } from "../../scenario/analysis/results";
import { chartData } from "../../scenario/analysis/charts";
import { wordingOf } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { Remark } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useLatest } from "../hooks/use-latest";
import type { Numbers } from "../../decision/numbers";
import { useSession } from "../session";
import type { Chart } from "./chart";
import { ChartView } from "./chart-view";
import { describeCharts } from "./describe";

interface Subject {
  scenario: Scenario;
  analysis: Analysis;
  numbers: Numbers;
}

export function Charts({ scenario, analysis }: Omit<Subject, "numbers">): ReactElement {
  const { numbers } = useSession();
  const subject = useMemo(() => ({ scenario, analysis, numbers }), [scenario, analysis, numbers]);
  const { result, failure } = useLatest(subject, prepare);
  if (failure) return <Notice kind="error">The charts could not be drawn: {failure}</Notice>;
  if (!result) return <Remark>Drawing the charts…</Remark>;
  return (
    <>
      {result.map((chart) => (
        <ChartView key={chart.title} chart={chart} />
      ))}
      {analysis.kind === "decided" && (
        <Remark>To chart what a pilot is worth by its size, choose “Not run yet” in step 1.</Remark>
      )}
    </>
  );
}

async function prepare(
  { scenario, analysis, numbers }: Subject,
  signal: AbortSignal,
): Promise<Chart[]> {
  const data = await chartData(scenario, analysis, signal);
  const { effectUnit } = wordingOf(scenario.economics);
  return describeCharts({ data, analysis, effectUnit, numbers });
}
