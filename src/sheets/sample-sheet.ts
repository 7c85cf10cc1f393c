import type { Area } from "../cells/area";
import { shortDate } from "../cells/dates";
import { PRESETS } from "../scenario/presets";
import { SAMPLE_NOTICE, SAMPLE_START, samplePilot, sampleScenario } from "../scenario/sample";
import type { PresetId, Scenario } from "../scenario/scenario";
import { contentOfCell } from "./layout/sheet-builder";
import { STYLES } from "./layout/styles";
import { uniqueSheetName } from "./names";
import { DATE_FORMAT, emptyPlan, type SheetPlan, type TakenNames } from "./plan";

export interface SampleSheet {
  plan: SheetPlan;
  /** The table, with its header row. */
  area: Area;
  /** The preset's example, reading its evidence from this sheet. */
  scenario: Scenario;
}

/** A blank row keeps the notice apart from the table, so that selecting one cell finds the table. */
const HEADER_ROW = 3;

export function sampleSheet(preset: PresetId, taken: TakenNames): SampleSheet {
  const rows = samplePilot(preset);
  const name = uniqueSheetName("Pilot data", taken);
  const at = { row: HEADER_ROW, column: 0, rows: rows.length, columns: rows[0].length };
  const plan: SheetPlan = {
    ...emptyPlan(name),
    blocks: [
      {
        row: 0,
        column: 0,
        cells: [
          [`${PRESETS[preset].story} The pilot started on ${shortDate(SAMPLE_START)}.`],
          [SAMPLE_NOTICE],
        ],
      },
      { row: at.row, column: 0, cells: rows.map((row) => row.map(contentOfCell)) },
    ],
    formats: [
      { at: { row: 1, column: 0, rows: 1, columns: 1 }, ...STYLES.notice },
      { at: { ...at, rows: 1 }, ...STYLES.header },
      { at: { ...at, columns: 1 }, numberFormat: DATE_FORMAT, align: "left" },
      { at: { ...at, column: at.columns - 1, columns: 1 }, align: "right" },
    ],
    columnWidths: [12, 12, 12, 18],
  };
  const area = { ...at, sheet: name };
  return { plan, area, scenario: sampleScenario(preset, area) };
}
