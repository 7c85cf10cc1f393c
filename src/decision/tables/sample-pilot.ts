import { SAMPLE_START } from "../../scenario/sample";
import type { PresetId } from "../../scenario/scenario";
import { takeTable, type Access } from "./choosing";
import { proposePilot } from "./pilot-choice";
import type { PilotChoice } from "../record/record";

/** Adds a sheet of generated pilot data, and takes it as a user's selection would be taken. */
export async function insertSamplePilot(access: Access, preset: PresetId): Promise<PilotChoice> {
  const { sampleSheet } = await import("../../sheets/sample-sheet");
  const { plan, area } = sampleSheet(preset, (await access.workbook.describe()).taken);
  await access.workbook.insertSheet(plan);
  const { table, choice } = await takeTable(access, area);
  const setup = proposePilot(table);
  return {
    ...choice,
    ...setup,
    answers: { ...setup.answers, start: [SAMPLE_START] },
    generated: true,
  };
}
