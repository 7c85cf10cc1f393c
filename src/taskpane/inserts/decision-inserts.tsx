import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { sensitivityOf } from "../../scenario/analysis/sensitivity";
import { storeListOf } from "../../scenario/inputs/checks";
import { hasAction } from "../../scenario/presets";
import { planningOf } from "../../scenario/scenario";
import { listToChooseFrom } from "../../scenario/stores/choice-steps";
import { Stack } from "../controls/layout";
import { Notice } from "../controls/notice";
import { InsertPilotPlan } from "../planning/insert-plan";
import { useSession } from "../session";
import { adoptExample, holdsOwnEntries } from "../../decision/record/drafts";
import { InsertBusinessCase } from "./business-case";
import { FormulaChoice } from "./formula-choice";
import { SheetButtons } from "./sheet-buttons";

export function DecisionInserts(): ReactElement {
  const { record, composition } = useSession();
  const { formulas } = record;
  const isChoosing = listToChooseFrom(composition.scenario) !== undefined;
  if (planningOf(composition.scenario)) {
    return (
      <Stack>
        <BorrowedFigures />
        <InsertPilotPlan />
      </Stack>
    );
  }
  return (
    <Stack>
      <BorrowedFigures />
      <FormulaChoice />
      <SheetButtons
        sheet="decision"
        primary
        planner={async (scenario, analysis, taken, progress) =>
          (await import("../../sheets/decision-sheet")).decisionSheet(scenario, analysis, {
            formulas,
            taken,
            sensitivity: isChoosing ? undefined : await sensitivityOf(scenario, analysis, progress),
          })
        }
      >
        Insert decision sheet
      </SheetButtons>
      {composition.scenario.evidence.kind !== "planned" && <InsertBusinessCase />}
      {storeListOf(composition.scenario) &&
        (isChoosing || hasAction(composition.scenario.economics)) && (
          <SheetButtons
            sheet="storePlan"
            planner={async (scenario, analysis, taken) => {
              const sheets = await import("../../sheets/store-plan-sheet");
              const plan = formulas === "live" ? sheets.storePlanSheet : sheets.plainStorePlanSheet;
              return plan(scenario, analysis, taken);
            }}
          >
            Insert per-store plan
          </SheetButtons>
        )}
    </Stack>
  );
}

/** An example's figures that are left among the user's own would pass for theirs. */
function BorrowedFigures(): ReactElement | null {
  const { draft, change, composition } = useSession();
  const { borrowed, priorUnconfirmed } = composition;
  if (borrowed.length === 0 || priorUnconfirmed || !holdsOwnEntries(draft)) return null;
  const keys = borrowed.map(({ key }) => key);
  return (
    <Notice kind="warning">
      Still the example's: {borrowed.map(({ label }) => label.toLowerCase()).join(", ")}.
      <Button onClick={() => change((now) => adoptExample(now, keys))}>
        These are right for us
      </Button>
    </Notice>
  );
}
