import type { ScaleName } from "../../core/evidence/scales";
import { excel } from "../../formula/excel";
import { step, type Expression, type Step } from "../../formula/expression";
import type { CallOf } from "../../pilot-data/designs/call";
import { operandsOf } from "../../scenario/calculation/evidence";
import { isLogScale } from "../../scenario/percent";
import type { Check } from "../layout/gate";
import { welch, type Moments, type PlainEstimate } from "./welch";

/** An arm as a table of figures gives it, with what those figures must be. */
type Reported = Moments & { checks: Check[] };

/** Gives one of an arm's figures a cell, by the end of its argument's name. */
type Figure = (key: string, label: string) => Step;

/** ESTIMATE_FROM_SUMMARY and ESTIMATE_FROM_COUNTS. A log applies to the mean, by the delta method. */
export function reportedEstimate(
  call: CallOf<"ESTIMATE_FROM_SUMMARY" | "ESTIMATE_FROM_COUNTS">,
  scale: ScaleName,
): PlainEstimate {
  const operands = operandsOf(call);
  const read = call.name === "ESTIMATE_FROM_COUNTS" ? fromCounts : fromSummary;
  const arms = ["Treated", "Control"].map((arm) => {
    const given = read(
      (key, label) => step(`${arm} ${label}`, "number", operands[arm.toLowerCase() + key]),
      arm,
    );
    return isLogScale(scale) ? inLogs(given, arm) : given;
  });
  const [treated, control] = arms;
  const found = welch(treated, control, scale);
  const varies = {
    label: "The outcomes vary",
    holds: excel`${treated.variance}+${control.variance}>0`,
    message: "The outcomes must vary within an arm, or their noise cannot be measured.",
  };
  return { ...found, checks: [...treated.checks, ...control.checks, varies, ...found.checks] };
}

function fromSummary(figure: Figure): Reported {
  const [mean, sd] = [figure("Mean", "mean"), figure("Sd", "standard deviation")];
  const count = figure("N", "stores");
  return {
    count,
    mean,
    variance: excel`${sd}^2`,
    checks: [
      numeric(mean, "a number", 1),
      numeric(sd, "a number, 0 or more", excel`${sd}>=0`),
      wholeNumber(count, 2),
    ],
  };
}

function fromCounts(figure: Figure, arm: string): Reported {
  const [successes, count] = [figure("Successes", "successes"), figure("Trials", "trials")];
  const mean = step(`${arm} rate`, "number", excel`${successes}/${count}`);
  const variance = excel`${mean}*(${count}-${successes})/(${count}-1)`;
  return {
    count,
    mean,
    variance: step(`${arm} variance`, "number", variance, "Of that many 1s and 0s"),
    checks: [
      wholeNumber(successes, 0),
      wholeNumber(count, 2),
      {
        label: `${successes.label} fit the trials`,
        holds: excel`${successes}<=${count}`,
        message: `${successes.label} must be at most the trials.`,
      },
    ],
  };
}

function inLogs({ count, mean, variance, checks }: Reported, arm: string): Reported {
  const message = "This effect is measured in logs, so each arm's mean must be above 0.";
  return {
    count,
    mean: excel`LN(${mean})`,
    variance: excel`${variance}/${mean}^2`,
    checks: [...checks, { label: `${arm} mean above 0`, holds: excel`${mean}>0`, message }],
  };
}

function wholeNumber(figure: Step, lowest: number): Check {
  const holds = excel`AND(${figure}=INT(${figure}),${figure}>=${lowest})`;
  return numeric(figure, `a whole number, ${lowest} or more`, holds);
}

function numeric(figure: Step, demand: string, holds: Expression): Check {
  return {
    label: figure.label,
    holds: excel`AND(ISNUMBER(${figure}),${holds})`,
    message: `${figure.label} must be ${demand}, and not stored as text.`,
  };
}
