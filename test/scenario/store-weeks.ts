import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PRESETS } from "../../src/scenario/presets";

/** Generated: for each preset, 24 like stores over four weeks that are all from the pilot. */
const OUTCOMES = JSON.parse(readFileSync(join(__dirname, "store-weeks.json"), "utf8"));

export const STORE_WEEKS_PRESETS = Object.keys(OUTCOMES);

/** A header, then a row for each store and week. Every other store got the change. */
export const storeWeeks = (preset: string): any[][] => [
  ["Store", "Group", "Period", PRESETS[preset].outcome],
  ...OUTCOMES[preset].map((outcome, row) => [
    `Store ${String(1 + (row >> 2)).padStart(2, "0")}`,
    row % 8 < 4 ? "Pilot" : "Control",
    `Week ${1 + (row % 4)}`,
    outcome,
  ]),
];

/** The preset's example, with each store's weeks averaged. */
export function storeWeeksScenario(preset: string): any {
  const [unitIds, groups, , outcomes] = [0, 1, 2, 3].map((column) => ({
    values: storeWeeks(preset)
      .slice(1)
      .map((row) => [row[column]]),
  }));
  const labels = { treatedLabel: ["Pilot"], controlLabel: ["Control"] };
  const call = { name: "ESTIMATE_BY_GROUP", outcomes, groups, unitIds, ...labels };
  return { ...PRESETS[preset].example, evidence: { kind: "data", call } };
}
