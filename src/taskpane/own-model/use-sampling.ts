import { useState } from "react";
import { purposeOf } from "../../sampling/purpose-of";
import { proposeRanges } from "../../sampling/propose";
import type { ModelCells, OwnModel } from "../../sampling/model";
import { stepOf } from "../../sampling/ranges";
import { sampleModel, writeSample } from "../../sampling/sample";
import { recheck } from "../../sampling/staleness";
import type { Workbook } from "../../workbook/workbook";
import { shown } from "../../workbook/wording";
import { rolesOf } from "../../decision/compose/economics";
import type { Work } from "../hooks/use-tasks";
import { useSession } from "../session";
import type { OwnModelChoice } from "../../decision/record/record";
import {
  kindIn,
  rangesIn,
  typedEnds,
  withoutRanges,
  withRanges,
} from "../../decision/record/sampling-ranges";
import { keepSources } from "../../decision/tables/model-sources";
import { useModel } from "./use-model";

const UNCHANGED = "Your own cells are as they were.";

/** The three things that type into the user's cells, and what the last of them had to say. */
export function useSampling(): Record<"propose" | "sample" | "check", Work> & { notes: string[] } {
  const { workbook, watched, draft, change, composition } = useSession();
  const [model, patch] = useModel();
  const [notes, setNotes] = useState<string[]>([]);
  const prepare = () => Promise.all([locate(workbook, model), purposeOf(composition.scenario)]);

  return {
    notes,
    async propose(progress) {
      const [cells, purpose] = await prepare();
      const found = await proposeRanges(workbook, cells, kindIn(draft), purpose, progress);
      change((now) => withRanges(withoutRanges(now), found.ranges));
      setNotes(found.notes);
    },

    async sample(progress) {
      const [cells, purpose] = await prepare();
      const what = { ...kindIn(draft), typed: typedEnds(draft) };
      const sample = await sampleModel(workbook, cells, what, purpose, progress);
      const sources = await keepSources(workbook, cells.profit);
      const area = await writeSample(workbook, cells, sample);
      const { values, listed, check } = sample;
      const step = stepOf(sample.ranges.decisions);
      const sampled = { anchor: await workbook.anchor(area), values, listed, step, check, sources };
      // The table goes with the choices as they were, even if the user changed them meanwhile.
      change((now) => withRanges({ ...now, model: { ...model, sampled } }, sample.ranges));
      setNotes(sample.notes);
      return `Sampled your model onto the new sheet “${area.sheet}”. ${UNCHANGED}`;
    },

    async check(progress) {
      const [cells, purpose] = await prepare();
      const sampled = model.sampled!;
      const table = {
        grid: watched.readings.get(sampled.anchor)!.values,
        listed: !!sampled.listed,
      };
      const { decisions } = rangesIn(draft);
      const found = await recheck(workbook, cells, table, decisions, purpose, progress);
      if (!("change" in found)) {
        const sources = await keepSources(workbook, cells.profit);
        patch({ sampled: { ...sampled, ...found, sources, stale: undefined } });
        return `The table still matches your model wherever it was tried. ${UNCHANGED}`;
      }
      patch({ sampled: { ...sampled, stale: true } });
      const { decision, effect, before, now } = found.change;
      const where = cells.decision ? `a decision of ${shown(decision)} and ` : "";
      throw new Error(
        `The table is out of date. At ${where}an effect of ${shown(effect)} it holds ` +
          `${shown(before)}, but your model now gives ${shown(now)}. ${UNCHANGED}`,
      );
    },
  };
}

/** The model's cells where they are at this moment. */
async function locate(workbook: Workbook, model: OwnModelChoice): Promise<OwnModel> {
  if (!model.holds) throw new Error("Say first what the effect cell holds.");
  const cells: Partial<ModelCells> = {};
  for (const role of rolesOf(model)) {
    const area = await workbook.locate(model[role]!);
    if (!area) throw new Error(`The ${role} cell was deleted. Select it again.`);
    cells[role] = area;
  }
  return { ...(cells as ModelCells), effectCellHolds: model.holds, scale: model.scale };
}
