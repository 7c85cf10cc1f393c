import type { ReactElement } from "react";
import { CellError } from "../../cells/cell";
import { ofKind, RULE_NAMES, type Analysis, type Rule } from "../../scenario/analysis/results";
import { explain } from "../../scenario/analysis/explain";
import { figureWording } from "../../scenario/calculation/figures";
import { hasAction, wordingOf } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { Charts } from "../charts/charts";
import { Diagnostics } from "../controls/diagnostics";
import { Figures, FigureTable } from "../controls/figures";
import { Paragraph, Remark, Section } from "../controls/layout";
import { useSession } from "../session";

interface Answered {
  scenario: Scenario;
  analysis: Analysis;
}

const RIVALS: Rule[] = ["significance", "plug_in", "patro"];

export function Why(): ReactElement {
  const { answer, composition } = useSession();
  if (!answer?.analysis) return <Remark>The reasons show here once there is an answer.</Remark>;
  const answered = { scenario: composition.scenario, analysis: answer.analysis };
  return (
    <>
      <Diagnostics about="answer" />
      <Reasoning {...answered} />
      <Rivals {...answered} />
      <Charts {...answered} />
    </>
  );
}

function Reasoning({ scenario, analysis }: Answered): ReactElement {
  const { numbers } = useSession();
  const { prior } = analysis;
  const { figures: verdict, evidence } = ofKind("decided", analysis) ?? {};
  const wording = figureWording(scenario);
  const { rollout, operational, interaction } = explain(scenario, analysis);
  const shifted = hasAction(scenario.economics);
  const range = `${numbers.show(prior.low, "effect")} to ${numbers.show(prior.high, "effect")}`;
  return (
    <Section title={verdict ? "From the pilot to the verdict" : "Once the pilot is run"}>
      <Remark>{wordingOf(scenario.economics).effectMeaning}</Remark>
      {verdict && evidence && (
        <Figures
          figures={[
            {
              ...wording.posteriorMean,
              value: verdict.posteriorMean,
              note: `The pilot's ${numbers.show(evidence.estimate, "effect")}, weighed against the ${range} that you expected`,
            },
            { ...wording.breakEven, value: verdict.breakEven },
            { ...wording.chanceAboveBreakEven, value: verdict.chanceAboveBreakEven },
            ...(shifted
              ? [
                  { ...wording.rolloutEffect, value: verdict.rolloutEffect },
                  { ...wording.planningEffect, value: verdict.planningEffect },
                ]
              : []),
          ]}
        />
      )}
      {shifted && (
        <Remark>
          PATRO shifts the best estimate twice: once to test whether to roll out, and once to set
          the plan.
        </Remark>
      )}
      {[rollout, operational, interaction].map(
        (sentence) => sentence && <Paragraph key={sentence}>{sentence}</Paragraph>,
      )}
    </Section>
  );
}

function Rivals({ scenario, analysis }: Answered): ReactElement {
  const { numbers } = useSession();
  const { comparison } = analysis;
  const title = "What other ways of deciding would lose";
  if (comparison instanceof CellError) {
    return (
      <Section title={title}>
        <Remark>{comparison.message}</Remark>
      </Section>
    );
  }
  const { regret: least, improvement } = comparison.patro;
  const shifted = hasAction(scenario.economics);
  const rows = RIVALS.filter((rule) => shifted || rule !== "plug_in").map((rule) => {
    const { regret } = comparison[rule];
    const known = rule !== "patro" && typeof regret === "number" && typeof least === "number";
    return [RULE_NAMES[rule], regret, known ? regret - least : ""];
  });
  const columns = [
    { title: "Rule" },
    { title: "Expected loss", quantity: "money" as const },
    { title: "More than PATRO", quantity: "money" as const },
  ];
  return (
    <Section title={title}>
      <FigureTable label="Expected loss by rule" columns={columns} rows={rows} />
      {shifted && (
        <Paragraph>
          {explain(scenario, analysis).worth}
          {typeof improvement === "number" &&
            ` PATRO saves ${numbers.show(improvement, "share")} of plug-in's loss.`}
        </Paragraph>
      )}
      <Remark>
        Loss is the profit missed against knowing the true effect, averaged over all that a pilot of
        this size might show. A significance test rolls out only on a result that differs from zero
        at the 5% level and is above break-even, and plans for that result.{" "}
        {shifted && " Plug-in treats the best estimate as certain."}
      </Remark>
    </Section>
  );
}
