import type { Call } from "../../pilot-data/designs/call";
import { levelsOf, type Levels } from "../../pilot-data/stores/levels";
import { rosterOf, type Roster } from "../../pilot-data/stores/roster";
import { mentions } from "../../pilot-data/table/header-words";
import type { FigureKind } from "../../pilot-data/table/figure-kind";
import { findColumn, tableOf, type Column, type Table } from "../../pilot-data/table/table";
import { isPercentScale } from "../../scenario/percent";
import { PRESETS } from "../../scenario/presets";
import type { DataEvidence, Evidence, PresetId } from "../../scenario/scenario";
import type { Draft, Kind } from "../record/record";
import type { Readings } from "../tables/readings";

/** What the pilot's own data says of its stores. */
export interface PilotStores {
  table: Table;
  roster: Roster;
  /** The columns that play no part in the estimate, or only that of its blocks. */
  spare: Column[];
  /** Where the outcome is one of the preset's inputs: that input's key, each store's value, and the call that reads them. */
  level?: { key: string; of: Levels["of"]; call: Call };
}

export function pilotStoresOf(
  kind: Kind,
  { pilot }: Draft,
  evidence: Evidence,
  readings: Readings,
): PilotStores | undefined {
  const reading = pilot && readings.get(pilot.anchor);
  if (evidence.kind !== "data" || !reading) return undefined;
  const table = tableOf(reading);
  const roster = rosterOf(evidence.call, table);
  if (!roster) return undefined;
  const used = Object.entries(pilot.columns).map(
    ([role, pick]) => role !== "block" && findColumn(table, pick),
  );
  return {
    table,
    roster,
    spare: table.columns.filter((column) => !used.includes(column)),
    level: kind === "ownModel" ? undefined : levelOf(kind, evidence, roster, table),
  };
}

/** From the measure that is the preset's own kind of figure: units must not pass for money. */
function levelOf(
  preset: PresetId,
  evidence: DataEvidence,
  roster: Roster,
  table: Table,
): PilotStores["level"] {
  const { outcomeLevel: key, outcome, scale } = PRESETS[preset];
  // An effect in units does not grow with the store.
  if (!key || !isPercentScale(scale)) return undefined;
  const { call, figure = "other", others = [] } = evidence;
  const wanted: FigureKind[] = mentions(outcome, "physical")
    ? ["units", "other"]
    : ["sales", "profit", "other"];
  const measures = [
    { kind: figure, call: () => call },
    ...others.filter(({ kind, category }) => kind !== "other" && !category),
  ];
  const [measure] = wanted.flatMap((kind) => measures.filter((each) => each.kind === kind));
  const measured = measure && rosterOf(measure.call(), table);
  const byKey = new Map(
    [...((measured && levelsOf(measured)?.of) ?? [])].map(([store, level]) => [store.key, level]),
  );
  const known = roster.stores.filter((store) => byKey.has(store.key));
  return known.length > 0
    ? {
        key,
        call: measured!.call,
        of: new Map(known.map((store) => [store, byKey.get(store.key)!])),
      }
    : undefined;
}
