import { error, request } from "../../core/diagnostic";
import { storeColumnSpecs } from "../../scenario/inputs/specs";
import type { DataRange } from "../../cells/data-range";
import type { Economics, PresetId, StoreList } from "../../scenario/scenario";
import { columnsOf } from "../../sampling/dependence";
import type { Readings } from "../state/readings";
import type { Choice, Draft, OwnModelChoice, TableChoice } from "../state/state";
import { NO_RANGE, type Composer } from "./composer";

export const MODEL_ROLES = ["effect", "decision", "profit"] as const;

export function composeEconomics(choice: Choice, draft: Draft, composer: Composer): Economics {
  const { model, stores } = draft;
  if (choice === "ownModel") {
    const grid = composer.part("economics", NO_RANGE, () => payoffGrid(model, composer.readings));
    const presentDecision = model?.source === "cells" ? model.sampled?.values.decision : undefined;
    return { kind: "table", grid, scale: model?.scale ?? "difference", presentDecision };
  }
  const list =
    stores && composer.part("storeList", undefined, () => storeList(choice, stores, composer));
  return { kind: "preset", preset: choice, stores: list };
}

/** Whether one of the three cells shows another value than when the model was sampled. */
export function modelHasMoved(model: OwnModelChoice, readings: Readings): boolean {
  const { sampled } = model;
  if (!sampled) return false;
  return MODEL_ROLES.some((role) => {
    const reading = readings.get(model[role] ?? "");
    const [now, then] = [reading && (reading.values[0][0] ?? 0), sampled.values[role]];
    // A circular model does not settle on quite the same number twice.
    return typeof now !== "number" || Math.abs(now - then) > 1e-9 * Math.abs(then);
  });
}

function payoffGrid(model: OwnModelChoice | undefined, readings: Readings): DataRange {
  if (model?.source === "table") {
    if (!model.table)
      throw request("select-payoff-table", "Select your table of profits in the sheet.");
    const reading = readings.get(model.table.anchor);
    if (!reading)
      throw error("payoff-table-deleted", "The table of profits was deleted. Select it again.");
    const { values, area } = reading;
    return model.table.effectsRun === "down" ? { values: columnsOf(values) } : { values, area };
  }
  if (!model || MODEL_ROLES.some((role) => !model[role])) {
    throw request("select-model-cells", "Point at the three cells of your model.");
  }
  if (!model.sampled)
    throw request("sample-model", "Sample your model: PATRO turns it into a table of profits.");
  const reading = readings.get(model.sampled.anchor);
  if (!reading) throw error("sample-deleted", "The sampled table was deleted. Sample again.");
  if (modelHasMoved(model, readings)) {
    throw request("model-changed", "Your model has changed since it was sampled. Sample again.");
  }
  return { values: reading.values, area: reading.area };
}

function storeList(preset: PresetId, choice: TableChoice, composer: Composer): StoreList {
  const { optional } = composer.table("storeList", choice, "the store list");
  const columns = storeColumnSpecs({ kind: "preset", preset }).flatMap(({ key }) => {
    const column = optional(key);
    return column ? [[key, column.range] as const] : [];
  });
  if (columns.length === 0) {
    throw request(
      "choose-store-figure",
      "Choose the column of at least one figure that differs by store.",
    );
  }
  return { names: optional("names")?.range, columns: Object.fromEntries(columns) };
}
