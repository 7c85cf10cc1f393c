import { type Cell, CellError, type Matrix, sameCells } from "../cell";
import { refusal, shown } from "../errors";
import type { Parameter } from "../parameter";
import { CHAIN, readChain } from "./chain-block";
import { PRESET_NAMES, readPreset, type StoredModel, type StoredPreset } from "./preset-text";
import { kindOf } from "./settings-text";
import { readTable, TABLE } from "./table-block";

/**
 * A sheet asks many questions of one model. Keeping the latest few, by their content, lets those
 * calls share what has been solved. No result depends on what is kept.
 */
const recent: { range: Matrix; stored: StoredModel }[] = [];
const KEPT_MODELS = 8;
/** A chain's member, one row of its block, takes over a kilobyte once it is read. */
const KEPT_ROWS = 10_000;

/** A preset's text, a range of those, or the block of one table or chain. */
export function modelParameter(description: string): Parameter<StoredModel> {
  return {
    description,
    optional: false,
    isWhole: (range) => startsBlock(range[0][0]),
    reader(name, range) {
      if (!startsBlock(range[0][0])) return (cell) => readCell(name, cell);
      // A copy, because the caller may go on to change its own.
      const block = range.map((row) => row.slice());
      const read = kindOf(block[0][0]) === TABLE ? readTable : readChain;
      return () => recalled(block, () => read(name, block));
    },
  };
}

/** A preset's text, and no table or chain. */
export function presetParameter(description: string): Parameter<StoredPreset> {
  return { description, optional: false, reader: (name) => (cell) => readPreset(name, cell) };
}

function readCell(name: string, cell: Cell): StoredModel | CellError {
  if (startsBlock(cell)) {
    return refusal(
      `${name} must start at the top-left cell of a table's or a chain's block, as B1# does.`,
    );
  }
  if (kindOf(cell) || cell instanceof CellError)
    return recalled([[cell]], () => readPreset(name, cell));
  return refusal(
    `${name} must be the result of ${PRESET_NAMES}, or of PAYOFF_TABLE or CHAIN, but it is ${shown(cell)}.`,
  );
}

function startsBlock(cell: Cell): boolean {
  const kind = kindOf(cell);
  return kind === TABLE || kind === CHAIN;
}

function recalled(range: Matrix, read: () => StoredModel): StoredModel {
  const index = recent.findIndex((entry) => sameCells(entry.range, range));
  const entry = index < 0 ? { range, stored: read() } : recent.splice(index, 1)[0];
  recent.unshift(entry);
  const older = (): number => recent.slice(1).reduce((rows, each) => rows + each.range.length, 0);
  while (recent.length > KEPT_MODELS || older() > KEPT_ROWS) recent.pop();
  return entry.stored;
}
