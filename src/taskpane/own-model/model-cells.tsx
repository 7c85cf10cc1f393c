import type { ReactElement } from "react";
import { addressOf } from "../../cells/area";
import { proposedChoices } from "../../sampling/choices";
import type { ModelCells as Cells } from "../../sampling/model";
import type { Workbook } from "../../workbook/workbook";
import { isLogScale } from "../../scenario/percent";
import { shown } from "../../workbook/wording";
import { optionsOf, Radios } from "../controls/choices";
import { Paragraph, Remark, Row } from "../controls/layout";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { selectedCell } from "../../decision/tables/choosing";
import { readArea, type Reading } from "../../decision/tables/readings";
import type { OwnModelChoice } from "../../decision/record/record";
import { DecisionKindMenu } from "./decision-kind";
import { withoutRanges } from "../../decision/record/sampling-ranges";
import { useModel } from "./use-model";

type Role = keyof Cells;

const ROLES: Record<Role, { title: string; help: string }> = {
  effect: { title: "Effect cell", help: "The input that the change moves, such as demand." },
  decision: { title: "Decision cell", help: "What you then choose: an order, staff or a price." },
  profit: { title: "Profit cell", help: "The formula that depends on both." },
};

const HOLDINGS = optionsOf({
  effect: "The effect itself: 0 means no change",
  level: "Today's level, which the effect moves",
});

/** The cells through which PATRO sees the user's model. */
export function ModelCells(): ReactElement {
  const [model, patch] = useModel();
  return (
    <>
      <Remark>Select each cell in the sheet, then press its button.</Remark>
      <ModelCell role="effect" />
      {model.effect && (
        <Radios
          label="What does the effect cell hold?"
          hint={
            isLogScale(model.scale)
              ? "The effect itself is a log here, as in =400*EXP(B1)."
              : undefined
          }
          options={HOLDINGS}
          value={model.holds}
          onChange={(holds) => patch({ holds, sampled: undefined })}
        />
      )}
      {model.decisionKind !== "none" && <ModelCell role="decision" />}
      <DecisionKindMenu />
      <ModelCell role="profit" />
    </>
  );
}

function ModelCell({ role }: { role: Role }): ReactElement {
  const { workbook, watcher, watched, numbers, change } = useSession();
  const [model, patch] = useModel();
  const reading = watched.readings.get(model[role] ?? "");
  const { title, help } = ROLES[role];
  async function take(): Promise<void> {
    const chosen = await readArea(workbook, await selectedCell(workbook));
    const anchor = await workbook.anchor(chosen.area);
    watcher.remember(anchor, chosen);
    patch({
      [role]: anchor,
      sampled: undefined,
      ...(await evidentFrom(workbook, role, chosen, model)),
    });
    change(withoutRanges);
  }
  const value = reading?.values[0][0] ?? null;
  const now = typeof value === "number" ? numbers.show(value) : shown(value);
  return (
    <div>
      <Row spread>
        <Paragraph>{title}</Paragraph>
        <TaskButton
          aria-label={`Use selection as the ${title.toLowerCase()}`}
          label="Reading"
          work={take}
        >
          Use selection
        </TaskButton>
      </Row>
      <Remark>{reading ? `${addressOf(reading.area)}, now ${now}` : help}</Remark>
    </div>
  );
}

/** What a newly chosen cell says of itself. */
async function evidentFrom(
  workbook: Workbook,
  role: Role,
  { area, values: [[value]], shown: [text] }: Reading,
  { decisionKind, scale }: OwnModelChoice,
): Promise<Partial<OwnModelChoice>> {
  // Only 0 leaves no doubt: 1 may be a multiplier or an uplift, and the user must say which.
  if (role === "effect" && value) return { holds: undefined };
  if (role === "effect") {
    const isShare = scale === "difference" && text.includes("%");
    return { holds: "effect", scale: isShare ? "relative" : scale };
  }
  if (role === "profit") return {};
  const choices = proposedChoices(await workbook.validationList(area), value);
  if (choices) return { decisionKind: "listed", choices };
  return decisionKind === "listed" ? { decisionKind: "any", choices: undefined } : {};
}
