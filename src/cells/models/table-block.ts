import { InputError } from "../../core/errors";
import type { Extent } from "../../core/models/extent";
import { orderedGrid, requireSize, type PayoffGrid } from "../../core/models/table/grid";
import { payoffTable } from "../../core/models/table/payoff-table";
import { type Cell, isBlank, type Matrix } from "../cell";
import { refusal, shown } from "../errors";
import { snakeCase } from "../names";
import { ambiguity, numberReader } from "../numbers";
import { blockOf } from "./block";
import type { StoredModel } from "./preset-text";
import { Settings, settingsText } from "./settings-text";

export const TABLE = "payoff table";
const KEYS = ["choices", "effects", "units", "rollout_cost", "periods"];
const CLOSING = "effect in the units of the first row";
/** Version 2 is for listed choices, which a reader of version 1 must not interpolate. */
const LISTED = { version: 2, closing: `only the rows can be chosen; ${CLOSING}` };

/** The user's grid as plain numbers and labels, with the model's text in its corner. */
export function tableBlock(
  range: Matrix,
  { units, rolloutCost, periods }: Required<Extent>,
  listed?: boolean,
): Matrix {
  const table = readCells("grid", range);
  const { closing, version } = orderedGrid({ ...table, listed }).labels
    ? LISTED
    : { closing: CLOSING, version: 1 };
  const { choices, effects, profits } = table;
  const values = [choices.length, effects.length, units, rolloutCost, periods];
  const corner = settingsText(TABLE, KEYS, values, closing, version);
  return [[corner, ...effects], ...choices.map((choice, row) => [choice, ...profits[row]])];
}

export function readTable(where: string, range: Matrix): StoredModel {
  const settings = new Settings(where, range[0][0] as string, KEYS, LISTED.version);
  const listed = settings.version === LISTED.version;
  settings.requireClosing(listed ? LISTED.closing : CLOSING);
  const [choices, effects, units, rolloutCost, periods] = settings.values;
  try {
    requireSize(choices, effects);
    const table = readCells(where, blockOf(where, range, choices + 1, effects + 1));
    return { model: payoffTable({ ...table, listed, units, rolloutCost, periods }) };
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    throw refusal(
      `${where} is a payoff table whose ${snakeCase(thrown.argument)} ${thrown.problem}`,
    );
  }
}

function readCells(name: string, range: Matrix): PayoffGrid {
  requireSize(range.length - 1, range[0].length - 1);
  const [[, ...effects], ...rows] = range;
  const read = numberReader([effects, ...rows]);
  const numberIn = (row: number, column: number): number => {
    const cell = range[row][column];
    const value = read(cell);
    if (typeof value === "number") return value;
    const place = `row ${row + 1}, column ${column + 1}`;
    if (value === "ambiguous") throw refusal(ambiguity(`${name}'s ${place}`, cell));
    const wanted =
      column === 0 ? "a choice" : `a number for ${row === 0 ? "an effect" : "a profit"}`;
    throw refusal(`${name} must hold ${wanted} in its ${place}, but that cell is ${shown(cell)}.`);
  };
  // Beside a choice such as "None", a text such as "10%" is a label too.
  const labelled = rows.some(([cell]) => isLabel(cell) && read(cell) === "not a number");
  return {
    effects: effects.map((_, column) => numberIn(0, column + 1)),
    choices: rows.map(([cell], row) => (labelled && isLabel(cell) ? cell : numberIn(row + 1, 0))),
    profits: rows.map((_, row) => effects.map((_, column) => numberIn(row + 1, column + 1))),
  };
}

function isLabel(cell: Cell): cell is string | boolean {
  return typeof cell === "boolean" || (typeof cell === "string" && !isBlank(cell));
}
