import { counted, refusal, shown } from "../../cells/errors";
import { type Diagnostic, note } from "../../core/diagnostic";
import { sharedBlocks } from "../../core/evidence/arms";
import type { LabelLine } from "./label-line";

/** Each unit must lie in one block, and may be in both arms only if it has that block to itself. */
export function requireNested(units: LabelLine, blocks: LabelLine, armRows: Int32Array[]): void {
  const firstRow = new Int32Array(units.labels.length).fill(-1);
  const isTreated = new Uint8Array(units.labels.length);
  const unitsIn = new Int32Array(blocks.labels.length);
  for (const [arm, rows] of armRows.entries()) {
    for (const row of rows) {
      const unit = units.codes[row];
      if (firstRow[unit] < 0) {
        firstRow[unit] = row;
        isTreated[unit] = 1 - arm;
        unitsIn[blocks.codes[row]]++;
      } else if (blocks.codes[row] !== blocks.codes[firstRow[unit]]) {
        const { line } = blocks;
        const [one, other] = [firstRow[unit], row].map(
          (each) => `${shown(line.at(each))} in ${line.position(each)}`,
        );
        throw refusal(
          `${line.name} must give each unit one block, but the unit ${shown(units.line.at(row))} has ${one} and ${other}.`,
        );
      }
    }
  }
  for (const row of armRows[1]) {
    const unit = units.codes[row];
    if (isTreated[unit] && unitsIn[blocks.codes[row]] > 1) refuseSplit(units, firstRow[unit], row);
  }
}

export function refuseSplit({ line }: LabelLine, treatedRow: number, controlRow: number): never {
  throw refusal(
    `${line.name} puts the unit ${shown(line.at(controlRow))} in both arms: treated in ${line.position(treatedRow)}, ` +
      `control in ${line.position(controlRow)}. Each unit needs its own id and one label. If units were switched on and off, give their ids as blocks too.`,
  );
}

/** Each arm's members, less those whose block holds one arm only. `notes` gets their count. */
export function inSharedBlocks(
  members: number[][],
  blockOf: (member: number) => number,
  notes: Diagnostic[],
): number[][] {
  const [treated, control] = members.map((own) => own.map(blockOf));
  const shared = sharedBlocks(treated, control);
  const lopsided = new Set(treated.concat(control).filter((block) => !shared.has(block))).size;
  if (lopsided > 0) {
    notes.push(note("one-arm-blocks", `Left out ${counted(lopsided, "block")} with one arm only.`));
  }
  return members.map((own) => own.filter((member) => shared.has(blockOf(member))));
}
