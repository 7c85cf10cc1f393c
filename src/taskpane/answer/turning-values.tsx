import { useMemo, type ReactElement } from "react";
import { answers, TORNADO_NOTE } from "../../scenario/analysis/questions";
import type { Decided } from "../../scenario/analysis/results";
import {
  byWidestSwing,
  sensitivityOf,
  type Sensitivity,
} from "../../scenario/analysis/sensitivity";
import type { Scenario } from "../../scenario/scenario";
import type { Chart } from "../charts/chart";
import { ChartView } from "../charts/chart-view";
import { FigureTable } from "../controls/figures";
import { Paragraph, Remark, Section, Steady } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useLatest } from "../hooks/use-latest";
import { inWords, type Numbers } from "../../decision/numbers";
import { useSession } from "../session";

interface Answered {
  scenario: Scenario;
  analysis: Decided;
  numbers: Numbers;
}

export const SAY = answers<string>((parts, ...values) => String.raw({ raw: parts }, ...values));

const COLUMNS = ["Input", "Now", "Turns it at"].map((title) => ({ title }));

async function search(
  { scenario, analysis, numbers }: Answered,
  signal: AbortSignal,
): Promise<{ sensitivity: Sensitivity; chart?: Chart }> {
  const sensitivity = (await sensitivityOf(scenario, analysis, { signal }))!;
  return { sensitivity, chart: tornado(sensitivity, numbers) };
}

export function TurningValues({ analysis }: { analysis?: Decided }): ReactElement {
  const { composition, numbers } = useSession();
  const { scenario } = composition;
  const subject = useMemo(
    () => analysis && { scenario, analysis, numbers },
    [scenario, analysis, numbers],
  );
  const { result, failure } = useLatest(subject, search);
  return (
    <Steady waiting={!result}>
      <Section title="What would change the verdict?">
        {failure && <Notice kind="error">{failure}</Notice>}
        {result && <Turns analysis={analysis!} sensitivity={result.sensitivity} />}
        {!result && !failure && (
          <Remark>{analysis ? "Working…" : "This shows once there is an answer."}</Remark>
        )}
      </Section>
      {result?.chart && <ChartView chart={result.chart} />}
    </Steady>
  );
}

function Turns({
  analysis,
  sensitivity,
}: {
  analysis: Decided;
  sensitivity: Sensitivity;
}): ReactElement {
  const { numbers } = useSession();
  const { figures, rollOut, prior } = analysis;
  const { influences, turningPrior, priorSearched } = sensitivity;
  const alone = figures.gainOnPilotAlone;
  const effect = (value?: number): string | undefined => inWords(numbers, value, "effect");
  const rows = influences.map(({ label, quantity, value, turnsAt, searched, change }) => {
    const share = change
      ? ` (${change > 0 ? "+" : ""}${numbers.show(Number(change.toPrecision(2)), "percent")})`
      : "";
    const brief = (each?: number): string | undefined =>
      each === undefined ? each : numbers.show(Number(each.toPrecision(3)), quantity);
    const turn =
      brief(turnsAt) ??
      (searched ? SAY.noneFound(brief(searched.from), brief(searched.to)) : "never");
    return [label, numbers.show(value, quantity), turn + share];
  });
  return (
    <>
      <FigureTable label="Turning values" columns={COLUMNS} rows={rows} />
      <Paragraph>
        {typeof alone === "number" &&
          SAY[alone > 0 ? "pilotAloneSaysYes" : "pilotAloneSaysNo"](
            numbers.show(Math.abs(alone), "money"),
          )}{" "}
        {priorSearched
          ? SAY.noPriorFound(SAY.noneFound(effect(priorSearched.from), effect(priorSearched.to)))
          : SAY.prior(rollOut, effect(turningPrior), effect(prior.mean)!)}
      </Paragraph>
    </>
  );
}

function tornado(sensitivity: Sensitivity, numbers: Numbers): Chart | undefined {
  const bars = byWidestSwing(sensitivity);
  if (bars.length === 0) return undefined;
  const [{ label, lower, higher }] = bars;
  const most = numbers.show(Math.max(Math.abs(lower.gain), Math.abs(higher.gain)), "money");
  return {
    kind: "bars",
    overlaid: true,
    title: "What moves the expected gain",
    summary: `“${label}” moves it most, by up to ${most}. ${TORNADO_NOTE}`,
    x: { title: "Change in the expected gain", quantity: "money" },
    y: { title: "Input" },
    categories: bars.map((bar) => bar.label),
    series: [
      { name: "If higher", values: bars.map((bar) => bar.higher.gain) },
      { name: "If lower", values: bars.map((bar) => bar.lower.gain) },
    ],
  };
}
