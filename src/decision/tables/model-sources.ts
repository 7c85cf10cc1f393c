import type { Area } from "../../cells/area";
import type { Matrix } from "../../cells/cell";
import { checksum } from "../../numerics/checksum";
import { MOST_FOLLOWED_CELLS, sourcesOf } from "../../sampling/sources";
import type { Workbook } from "../../workbook/workbook";
import type { OwnModelChoice } from "../record/record";
import type { Readings } from "./reading";

// An edit can change what the model gives for another decision and leave today's profit as it is.
// So a check of the model holds only while all the cells behind the profit are as they were.

type Sources = NonNullable<OwnModelChoice["sampled"]>["sources"];

export async function keepSources(workbook: Workbook, profit: Area): Promise<Sources> {
  const sources = [];
  for (const area of await sourcesOf(workbook, profit)) {
    const fingerprint = await fingerprintOf(workbook, area, await workbook.read(area));
    sources.push({ anchor: await workbook.anchor(area), fingerprint });
  }
  return sources;
}

/** Of what was entered and what it gives. A circular model never quite repeats its last digits. */
export async function fingerprintOf(
  workbook: Workbook,
  area: Area,
  values: Matrix,
): Promise<number> {
  if (area.rows * area.columns > MOST_FOLLOWED_CELLS) return checksum(JSON.stringify(values));
  const rounded = values
    .flat()
    .map((cell) => (typeof cell === "number" ? cell.toPrecision(6) : cell));
  return checksum(JSON.stringify([await workbook.readContents(area), rounded]));
}

/** A model that an earlier release sampled has no sources, and may have been edited unseen. */
export function mayBeEdited(sources: Sources, readings: Readings): boolean {
  return !sources?.every(
    ({ anchor, fingerprint }) => readings.get(anchor)?.fingerprint === fingerprint,
  );
}
