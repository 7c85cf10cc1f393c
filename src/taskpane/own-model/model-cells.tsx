import type { ReactElement } from "react";
import { addressOf } from "../../cells/area";
import { shown } from "../../workbook/wording";
import { MODEL_ROLES } from "../compose/economics";
import { optionsOf, Radios } from "../controls/choices";
import { Paragraph, Remark, Row } from "../controls/layout";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { selectedCell } from "../state/choosing";
import { readArea } from "../state/readings";
import { useModel } from "./use-model";

type Role = (typeof MODEL_ROLES)[number];

const ROLES: Record<Role, { title: string; help: string }> = {
  effect: { title: "Effect cell", help: "The input that the change moves, such as demand." },
  decision: { title: "Decision cell", help: "What you then choose: an order, staff or a price." },
  profit: { title: "Profit cell", help: "The formula that depends on both." },
};

const HOLDINGS = optionsOf({
  effect: "The effect itself: 0 means no change",
  level: "Today's level, which the effect moves",
});

/** The three cells through which PATRO sees the user's model. */
export function ModelCells(): ReactElement {
  const [model, patch] = useModel();
  return (
    <>
      <Remark>Select each cell in the sheet, then press its button.</Remark>
      {MODEL_ROLES.map((role) => (
        <ModelCell key={role} role={role} />
      ))}
      {model.effect && (
        <Radios
          label="What does the effect cell hold?"
          options={HOLDINGS}
          value={model.holds}
          onChange={(holds) => patch({ holds, sampled: undefined })}
        />
      )}
    </>
  );
}

function ModelCell({ role }: { role: Role }): ReactElement {
  const { workbook, watcher, watched, numbers } = useSession();
  const [model, patch] = useModel();
  const reading = watched.readings.get(model[role] ?? "");
  const { title, help } = ROLES[role];
  async function take(): Promise<void> {
    const chosen = await readArea(workbook, await selectedCell(workbook));
    const anchor = await workbook.anchor(chosen.area);
    watcher.remember(anchor, chosen);
    // Only 0 leaves no doubt: 1 may be a multiplier or an uplift, and the user must say which.
    const holds = chosen.values[0][0] ? undefined : "effect";
    patch({ [role]: anchor, sampled: undefined, ...(role === "effect" && { holds }) });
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
