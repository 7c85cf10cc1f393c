import { Checkbox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { addressOf } from "../../cells/area";
import { callFunction } from "../../functions/call";
import type { EvidenceSummary } from "../../scenario/analysis/results";
import { presentValues, type ModelCells, type OwnModel, type Prior } from "../../sampling/model";
import { proposeRanges } from "../../sampling/propose";
import type { SamplingRanges } from "../../sampling/ranges";
import { sampleToSheet } from "../../sampling/sample";
import type { Progress, Workbook } from "../../workbook/workbook";
import { MODEL_ROLES, modelHasMoved } from "../compose/economics";
import { Group, Remark } from "../controls/layout";
import { Notice } from "../controls/notice";
import { NumberField } from "../controls/number-field";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";
import { withField } from "../state/drafts";
import type { Draft, OwnModelChoice } from "../state/state";
import { AutoSaveNotice } from "../status";
import { useModel } from "./use-model";

const ENDS = {
  effectLow: "Lowest effect to try",
  effectHigh: "Highest effect to try",
  decisionLow: "Lowest decision to try",
  decisionHigh: "Highest decision to try",
};
type End = keyof typeof ENDS;
const END_KEYS = Object.keys(ENDS) as End[];

/** Proposes what to try, and turns the user's model into a payoff table. */
export function Sampling(): ReactElement | null {
  const { workbook, watched, draft, change, answer, numbers } = useSession();
  const [model, patch] = useModel();
  const [notes, setNotes] = useState<string[]>([]);
  if (MODEL_ROLES.some((role) => !model[role])) return null;
  const proposed = END_KEYS.some((key) => draft.fields[key]);
  const table = watched.readings.get(model.sampled?.anchor ?? "");

  async function propose(progress: Progress): Promise<void> {
    const { prior, evidence } = answer ?? {};
    if (!prior) throw new Error("Give what you expected in step 2 first: the ranges come from it.");
    const after = evidence && (await afterPilot(prior, evidence));
    const found = await proposeRanges(
      workbook,
      await locate(workbook, model),
      prior,
      progress,
      after,
    );
    const { ranges } = found;
    change((now) =>
      END_KEYS.reduce((next, key) => withField(next, key, { value: ranges[key] }), now),
    );
    patch({ wholeDecisions: ranges.wholeDecisions });
    setNotes(found.notes);
  }

  async function sample(progress: Progress): Promise<string> {
    const cells = await locate(workbook, model);
    const sampled = await sampleToSheet(workbook, cells, rangesOf(draft), progress);
    const { area } = sampled.grid;
    const values = await presentValues(workbook, cells);
    // The table goes with these two as they were, even if the user changed them meanwhile.
    const { holds, scale } = model;
    patch({ holds, scale, sampled: { anchor: await workbook.anchor(area), values } });
    setNotes(sampled.notes);
    return `Sampled your model onto the new sheet “${area.sheet}”. Your own cells are as they were.`;
  }

  async function keep(): Promise<void> {
    const values = await presentValues(workbook, await locate(workbook, model));
    patch({ sampled: { ...model.sampled!, values } });
  }

  return (
    <Group title="Sample the model">
      <Remark>
        PATRO tries values in the effect and decision cells, notes the profit, and puts both cells
        back. Leave the sheet alone meanwhile.
      </Remark>
      <AutoSaveNotice />
      <TaskButton
        appearance={proposed ? "secondary" : "primary"}
        label="Trying your model"
        work={propose}
      >
        {proposed ? "Propose ranges again" : "Propose ranges"}
      </TaskButton>
      {proposed && (
        <>
          {END_KEYS.map((key) => (
            <NumberField
              key={key}
              spec={{ key, label: ENDS[key] }}
              invalid={
                endOf(draft, key) === undefined
                  ? `Type a number such as ${numbers.pattern}.`
                  : undefined
              }
            />
          ))}
          <Checkbox
            label="The decision is a whole number"
            checked={model.wholeDecisions ?? false}
            onChange={(_, { checked }) => patch({ wholeDecisions: checked === true })}
          />
          <TaskButton appearance="primary" label="Sampling your model" work={sample}>
            {model.sampled ? "Sample again" : "Sample my model"}
          </TaskButton>
        </>
      )}
      {table && (
        <Remark>
          Using the table at {addressOf(table.area)}. Sample again after any change to your model.
        </Remark>
      )}
      {table && !watched.stale && modelHasMoved(model, watched.readings) && (
        <TaskButton label="Reading" work={keep}>
          I only changed the decision cell
        </TaskButton>
      )}
      {notes.map((note) => (
        <Notice key={note} kind="warning">
          {note}
        </Notice>
      ))}
    </Group>
  );
}

/** The table must also reach a result that lies far from what was expected. */
async function afterPilot(prior: Prior, evidence: EvidenceSummary): Promise<Prior | undefined> {
  const { stdError, estimate, df } = evidence;
  const args = [prior.mean, prior.sd, stdError, estimate, [["mean", "sd"]], df];
  const [[mean, sd]] = await callFunction("POSTERIOR", args);
  return typeof mean === "number" && typeof sd === "number" ? { mean, sd } : undefined;
}

/** The three cells where they are at this moment. */
async function locate(workbook: Workbook, model: OwnModelChoice): Promise<OwnModel> {
  if (!model.holds) throw new Error("Say first what the effect cell holds.");
  const cells: Partial<ModelCells> = {};
  for (const role of MODEL_ROLES) {
    const area = await workbook.locate(model[role]!);
    if (!area) throw new Error(`The ${role} cell was deleted. Select it again.`);
    cells[role] = area;
  }
  return { ...(cells as ModelCells), effectCellHolds: model.holds, scale: model.scale };
}

function rangesOf(draft: Draft): SamplingRanges {
  const ends = END_KEYS.map((key) => {
    const end = endOf(draft, key);
    if (end === undefined) throw new Error(`${ENDS[key]} needs a number.`);
    return [key, end];
  });
  return { ...Object.fromEntries(ends), wholeDecisions: draft.model?.wholeDecisions ?? false };
}

function endOf({ fields }: Draft, key: End): number | undefined {
  const field = fields[key];
  return field && "value" in field ? field.value : undefined;
}
