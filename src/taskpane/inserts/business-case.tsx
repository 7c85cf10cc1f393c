import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { serialOf } from "../../cells/dates";
import { periodsPerYear } from "../../decision/horizon";
import { ofKind } from "../../scenario/analysis/results";
import { checkValue } from "../../scenario/inputs/checks";
import { PERIODS_PER_YEAR } from "../../scenario/inputs/horizon-specs";
import { Remark, Stack } from "../controls/layout";
import { NumberField } from "../controls/number-field";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { SheetButtons } from "./sheet-buttons";
import type { Planner } from "./use-insert";

/** It asks how many periods make a year only where neither the inputs nor the data's dates say. */
export function InsertBusinessCase(): ReactElement {
  const { answer, composition, draft, change } = useSession();
  const by = draft.caseBy ?? "year";
  const [asking, setAsking] = useState(false);
  const field = draft.fields[PERIODS_PER_YEAR.key];
  const typed = field && "value" in field ? field.value : undefined;
  const known = periodsPerYear(composition.scenario, answer);
  const perYear = known ?? typed;
  const problem = checkValue(PERIODS_PER_YEAR, perYear);

  const planner: Planner = async (scenario, analysis, taken) => {
    const { businessCaseSheet } = await import("../../sheets/business-case-sheet");
    const now = new Date();
    const start = serialOf(now.getFullYear(), now.getMonth() + 2, 1);
    const options = { by, start, taken, periodsPerYear: perYear };
    return businessCaseSheet(scenario, ofKind("decided", analysis)!, options);
  };
  const other = by === "year" ? "quarter" : "year";
  return (
    <Stack>
      {!known && (asking || (answer && field)) && (
        <NumberField spec={{ ...PERIODS_PER_YEAR, section: undefined }} invalid={problem} />
      )}
      {problem ? (
        <TaskButton
          label="Inserting"
          unavailable={!answer?.analysis}
          work={async () => setAsking(true)}
        >
          Insert business case
        </TaskButton>
      ) : (
        <SheetButtons sheet="businessCase" planner={planner}>
          Insert business case
        </SheetButtons>
      )}
      <Remark>
        It shows the cash by {by}.{" "}
        <Link
          inline
          style={{ font: "inherit" }}
          onClick={() => change((now) => ({ ...now, caseBy: other }))}
        >
          Show it by {other}
        </Link>
      </Remark>
    </Stack>
  );
}
