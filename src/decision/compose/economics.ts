import { error, request } from "../../core/diagnostic";
import { columnsOf } from "../../numerics/vectors";
import type { Cell } from "../../cells/cell";
import type { Label } from "../../core/models/model";
import type { Economics, StoreList, TableEconomics } from "../../scenario/scenario";
import { MODEL_ROLES, type ModelCells } from "../../sampling/model";
import { stepIn } from "../record/sampling-ranges";
import { OWN_MODEL_CHOICE } from "../record/drafts";
import { mayBeEdited } from "../tables/model-sources";
import type { Readings } from "../tables/readings";
import type { Draft, Kind, OwnModelChoice } from "../record/record";
import { NO_RANGE, type Composer } from "./composer";

/** The cells that this model has. */
export function rolesOf({ decisionKind }: OwnModelChoice): (keyof ModelCells)[] {
  return MODEL_ROLES.filter((role) => role !== "decision" || decisionKind !== "none");
}

export function composeEconomics(
  kind: Kind,
  draft: Draft,
  composer: Composer,
  stores?: StoreList,
): Economics {
  const { model = OWN_MODEL_CHOICE } = draft;
  if (kind === "ownModel") {
    const { readings } = composer;
    const table = composer.part("economics", { grid: NO_RANGE }, () =>
      model.source === "table"
        ? existingTable(model, readings)
        : sampledTable(model, stepIn(draft), readings),
    );
    return { kind: "table", scale: model.scale, ...table };
  }
  return { kind: "preset", preset: kind, stores };
}

/** Whether the decision cell shows a percentage, as a drop-down of discounts does. */
export function decidesInPercent({ decision }: OwnModelChoice, readings: Readings): boolean {
  return isPercent(readings.get(decision ?? "")?.shown[0]);
}

const isPercent = (shown = ""): boolean => /\d\s?%$/.test(shown.trim());

type TableModel = Omit<TableEconomics, "kind" | "scale">;

function existingTable({ table }: OwnModelChoice, readings: Readings): TableModel {
  if (!table) throw request("select-payoff-table", "Select your table of profits in the sheet.");
  const reading = readings.get(table.anchor);
  if (!reading)
    throw error("payoff-table-deleted", "The table of profits was deleted. Select it again.");
  const { values, area } = reading;
  const grid = table.effectsRun === "down" ? { values: columnsOf(values) } : { values, area };
  const inPercent = table.effectsRun === "across" && isPercent(reading.shown[0]);
  return { grid, listed: table.listed, inPercent };
}

function sampledTable(
  model: OwnModelChoice,
  step: number | undefined,
  readings: Readings,
): TableModel {
  if (rolesOf(model).some((role) => !model[role])) {
    throw request("select-model-cells", "Point at the cells of your model.");
  }
  const { sampled } = model;
  if (!sampled || (sampled.step !== undefined && sampled.step !== step))
    throw request("sample-model", "Sample your model: PATRO turns it into a table of profits.");
  const reading = readings.get(sampled.anchor);
  if (!reading) throw error("sample-deleted", "The sampled table was deleted. Sample again.");
  if (sampled.stale) {
    throw request("model-changed", "Your model has changed since it was sampled. Sample again.");
  }
  const moved = rolesOf(model).find((role) => {
    const cell = readings.get(model[role]!);
    return !cell || !isSame(cell.values[0][0] ?? 0, sampled.values[role] ?? 0);
  });
  if (moved) {
    throw request(
      "model-moved",
      `Your model has changed since it was sampled: the ${moved} cell shows another value. ` +
        "Sample again, or check whether the table still holds.",
    );
  }
  const { values, listed, check, sources } = sampled;
  return {
    grid: { values: reading.values, area: reading.area },
    listed,
    sampled: { decision: values.decision, check, edited: mayBeEdited(sources, readings) },
    inPercent: decidesInPercent(model, readings),
  };
}

/** A circular model does not settle on quite the same number twice. */
function isSame(now: Cell, before: Label): boolean {
  if (typeof now !== "number" || typeof before !== "number") return now === before;
  return Math.abs(now - before) <= 1e-9 * Math.abs(before);
}
