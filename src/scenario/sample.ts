import type { Area } from "../cells/area";
import type { Matrix } from "../cells/cell";
import type { DataRange } from "../cells/data-range";
import { isoDate, serialOf } from "../cells/dates";
import { SCALES } from "../core/evidence/scales";
import { seededRandom } from "../numerics/random";
import { shownEffect } from "./percent";
import { PRESETS } from "./presets";
import type { PresetId, Scenario } from "./scenario";

const STORES = 24;
/** Every fourth store got the change. */
const ONE_IN = 4;
const [WEEKS_BEFORE, WEEKS_DURING] = [18, 8];
const FIRST_WEEK = serialOf(2026, 1, 5);
const [TREATED, CONTROL] = ["Pilot", "Control"];
/** Of the logs of the stores' sizes. */
const SIZE_SD = 0.3;
const SEED = 3;

/** The first week of the pilot, as Excel counts dates. */
export const SAMPLE_START = FIRST_WEEK + 7 * WEEKS_BEFORE;
export const SAMPLE_NOTICE = "Generated sample data: these stores and their results are made up.";

/**
 * A weekly export: a header row, then a row for each week and store. The same on every call. The
 * stores differ in size and share a season, and each drifts in its own way. Season, drift and noise
 * are in proportion to the effect, so that every preset's pilot is about equally clear.
 */
export function samplePilot(preset: PresetId): Matrix {
  const {
    sample: { level, effect },
    scale,
    outcome,
  } = PRESETS[preset];
  const share = scale === "difference" ? effect / level : shownEffect(scale, effect);
  const growth = 1 + SCALES[scale].sign * share;
  const draw = seededRandom(SEED).normal;
  const sizes = Array.from({ length: STORES }, () => Math.exp(SIZE_SD * draw()));
  const meanSize = sizes.reduce((a, b) => a + b) / STORES;
  const drifts = sizes.map(() => 0);

  const rows: Matrix = [["Week", "Store", "Group", outcome]];
  for (let week = 0; week < WEEKS_BEFORE + WEEKS_DURING; week++) {
    const season = Math.sin(week / 3) + 0.5 * draw();
    sizes.forEach((size, store) => {
      const treated = store % ONE_IN === 0;
      drifts[store] += 0.3 * draw();
      const departure = share * (season + drifts[store] + 0.5 * draw());
      const usual = level * (size / meanSize) * Math.exp(departure);
      const value = treated && week >= WEEKS_BEFORE ? usual * growth : usual;
      rows.push([
        FIRST_WEEK + 7 * week,
        `Store ${String(store + 1).padStart(2, "0")}`,
        treated ? TREATED : CONTROL,
        Number(value.toFixed(level < 100 ? 1 : 0)),
      ]);
    });
  }
  return rows;
}

/** The preset's business example on the generated pilot. `table` is where a workbook has that. */
export function sampleScenario(preset: PresetId, table?: Area): Scenario {
  const rows = samplePilot(preset).slice(1);
  const column = (index: number): DataRange => ({
    values: rows.map((row) => [row[index]]),
    area: table && {
      ...table,
      row: table.row + 1,
      rows: rows.length,
      column: table.column + index,
      columns: 1,
    },
  });
  return {
    ...PRESETS[preset].example,
    evidence: {
      kind: "data",
      call: {
        name: "ESTIMATE_LIFT",
        periods: column(0),
        unitIds: column(1),
        groups: column(2),
        outcomes: column(3),
        start: [isoDate(SAMPLE_START)],
        treatedLabel: [TREATED],
        controlLabel: [CONTROL],
      },
    },
  };
}
