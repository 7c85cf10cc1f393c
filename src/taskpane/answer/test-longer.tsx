import type { ReactElement } from "react";
import {
  LEAST_AMOUNT,
  NEXT_TO_NOTHING,
  SMALL_VALUE_OF_CERTAINTY,
} from "../../scenario/analysis/questions";
import type { Decided } from "../../scenario/analysis/results";
import { figureWording } from "../../scenario/calculation/figures";
import { hangsOnLasting } from "../../scenario/calculation/lasting";
import { furtherTestInWords } from "../../scenario/calculation/waiting";
import { EXTENSION } from "../../scenario/inputs/extension-specs";
import { Figures, type Shown } from "../controls/figures";
import { Paragraph, Section, Steady } from "../controls/layout";
import { NumberFields } from "../controls/number-field";
import type { Numbers } from "../../decision/numbers";
import { useSession } from "../session";
import { SAY } from "./turning-values";

const PRICED = ["extensionValue", "extensionForgone", "extensionNet"] as const;

export function TestLonger({ analysis }: { analysis?: Decided }): ReactElement {
  const { composition, draft, numbers } = useSession();
  const wording = figureWording(composition.scenario);
  const isAsked = EXTENSION.some(({ key }) => draft.fields[key]);
  return (
    <Section title="Should we test longer?">
      <Steady waiting={!analysis}>
        {analysis && <Paragraph>{advice(analysis, numbers)}</Paragraph>}
      </Steady>
      {(isAsked || !analysis || !isSettled(analysis)) && <NumberFields section="extension" extra />}
      {analysis?.figures.extensionNet !== undefined && (
        <Figures
          figures={PRICED.map((key) => ({
            ...wording[key],
            ...(key === "extensionValue" && { note: furtherTestInWords(analysis.lengthening) }),
            value: analysis.figures[key] as Shown,
          }))}
        />
      )}
    </Section>
  );
}

function isSettled({ figures }: Decided): boolean {
  return !hangsOnLasting(figures.mustLast) && addsLittle(figures);
}

function addsLittle({ valueOfCertainty, expectedGain }: Decided["figures"]): boolean {
  const stake = Math.abs(expectedGain);
  return (
    typeof valueOfCertainty === "number" && valueOfCertainty < SMALL_VALUE_OF_CERTAINTY * stake
  );
}

function advice(analysis: Decided, numbers: Numbers): string | undefined {
  const { valueOfCertainty, extensionNet, mustLast } = analysis.figures;
  const money = (value: number): string => numbers.show(Math.abs(value), "money");
  const hangs = hangsOnLasting(mustLast)
    ? ` ${SAY.hangsOnLasting(numbers.show(mustLast, "chance"))}`
    : "";
  if (typeof extensionNet === "number") {
    return SAY[extensionNet > 0 ? "testLonger" : "decideNow"](money(extensionNet)) + hangs;
  }
  if (typeof valueOfCertainty !== "number") return undefined;
  const isNothing = valueOfCertainty < LEAST_AMOUNT && addsLittle(analysis.figures);
  const most = isNothing ? NEXT_TO_NOTHING : money(valueOfCertainty);
  if (hangs) return SAY.mostPrecisionIsWorth(most) + hangs;
  return SAY[isSettled(analysis) ? "noFurtherTest" : "mostATestIsWorth"](most);
}
