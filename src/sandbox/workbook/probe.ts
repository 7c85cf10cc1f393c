import type { IUnitRange } from "@univerjs/core";
import { SetRangeValuesMutation } from "@univerjs/sheets";
import { sameJson } from "../../cells/same-json";
import type { Area } from "../../cells/area";
import type { Cell } from "../../cells/cell";
import type { Label } from "../../core/models/model";
import { Replay } from "../engine/replay";
import { rangeOf, type Spreadsheet } from "../engine/spreadsheet";
import { dataFromContent } from "../engine/values";

/**
 * The last trial is calculated in full, and the others by replaying it. The replay is trusted only
 * if it gives the last trial's result too.
 */
export async function probe(
  spreadsheet: Spreadsheet,
  inputs: Area[],
  trials: Label[][],
  output: Area,
): Promise<Cell[]> {
  const last = trials.at(-1);
  if (!last) return [];
  const [watched, ...dirty] = [output, ...inputs].map((area) => ({
    unitId: spreadsheet.book.getId(),
    sheetId: spreadsheet.sheet(area.sheet).getSheetId(),
    range: rangeOf(area),
  }));
  const calculateInFull = (trial: Label[]): Promise<void> =>
    spreadsheet.calculation.changeAtOnce(() => enter(spreadsheet, dirty, trial), dirty);
  const shown = (): Cell => spreadsheet.values(output)[0][0];

  await spreadsheet.calculation.settled();
  const replay = new Replay(spreadsheet.injector);
  await replay.record(() => calculateInFull(last));
  const replayed = trials.map((trial) => replay.run(dirty, trial, watched));
  const agrees = sameJson(replayed.at(-1), shown());
  if (agrees && replayed.every((result) => result !== undefined)) return replayed;

  const results: Cell[] = [];
  for (const trial of trials) {
    await calculateInFull(trial);
    results.push(shown());
  }
  return results;
}

/** Trials go in as mutations, which stay out of the user's undo history. */
function enter({ api }: Spreadsheet, inputs: IUnitRange[], trial: Label[]): void {
  inputs.forEach(({ unitId, sheetId, range }, index) =>
    api.syncExecuteCommand(SetRangeValuesMutation.id, {
      unitId,
      subUnitId: sheetId,
      cellValue: { [range.startRow]: { [range.startColumn]: dataFromContent(trial[index]) } },
    }),
  );
}
