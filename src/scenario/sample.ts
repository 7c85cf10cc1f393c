import type { Matrix } from "../cells/cell";
import { normalQuantile } from "../numerics/normal";
import type { Area } from "../cells/area";
import { PRESETS } from "./presets";
import type { DataRange } from "../cells/data-range";
import type { PresetId, Scenario } from "./scenario";

const STORES_PER_ARM = 12;
const WEEKS = 4;
const [TREATED, CONTROL] = ["Pilot", "Control"];

export const SAMPLE_NOTICE = "Generated sample data: these stores and their results are made up.";

/** A header row, then a row for each store and week. The same on every call. */
export function samplePilot(preset: PresetId): Matrix {
  const { sample, scale, outcome } = PRESETS[preset];
  const draw = seededNormal(sample.seed);
  const rows: Matrix = [["Store", "Group", "Period", outcome]];
  for (let store = 1; store <= 2 * STORES_PER_ARM; store++) {
    const treated = store % 2 === 1;
    const effect = treated ? sample.effect : 0;
    const usual = sample.storeSd * draw() + (scale === "log_reduction" ? -effect : effect);
    for (let week = 1; week <= WEEKS; week++) {
      const departure = usual + sample.weekSd * draw();
      const value =
        scale === "difference" ? sample.level + departure : sample.level * Math.exp(departure);
      rows.push([
        `Store ${String(store).padStart(2, "0")}`,
        treated ? TREATED : CONTROL,
        `Week ${week}`,
        Number(value.toPrecision(3)),
      ]);
    }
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
        name: "ESTIMATE_BY_GROUP",
        unitIds: column(0),
        groups: column(1),
        outcomes: column(3),
        treatedLabel: [TREATED],
        controlLabel: [CONTROL],
      },
    },
  };
}

/** Park and Miller's minimal standard generator, which never gives 0 or 1. */
function seededNormal(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  const uniform = (): number => (state = (state * 48271) % modulus) / modulus;
  // A small seed's first draw is always near 0.
  uniform();
  return () => normalQuantile(uniform());
}
