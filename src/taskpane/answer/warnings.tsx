import type { ReactElement } from "react";
import type { Analysis } from "../../scenario/analysis/results";
import { Notice } from "../controls/notice";

export function warningsOf({ warnings, doubts }: Analysis): string[] {
  return warnings ? [...doubts, warnings] : doubts;
}

export function Warnings({ analysis }: { analysis: Analysis }): ReactElement[] {
  return warningsOf(analysis).map((warning) => (
    <Notice key={warning} kind="caution">
      {warning}
    </Notice>
  ));
}
