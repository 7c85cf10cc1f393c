import { chain, MAX_MEMBERS } from "../../core/models/chain";
import { memoize } from "../../core/memoize";
import type { Cell, Matrix } from "../cell";
import { refusal } from "../errors";
import type { Scheduler } from "../scheduler";
import { isBlankOrZero } from "../parameter";
import { blockOf } from "./block";
import { effectWording, readPreset, type StoredModel, type StoredPreset } from "./preset-text";
import { Settings, settingsText } from "./settings-text";

export const CHAIN = "chain";
const KEYS = ["members", "rollout_cost", "total_rollout_cost"];
const MEMBERS_AT_A_TIME = 500;

/** The cells of a range that hold a member, and where each is. */
interface Listing {
  cells: Cell[];
  places: (index: number) => string;
}

export interface Members {
  cells: Cell[];
  presets: StoredPreset[];
}

export async function readMemberRange(range: Matrix, scheduler: Scheduler): Promise<Members> {
  const listing = filledCells(range);
  return {
    cells: listing.cells,
    presets: await scheduler.result(() => readMembers(listing, listing)),
  };
}

/** The chain's own text above those of its members. */
export function chainBlock({ cells, presets }: Members, rolloutCost: number): Matrix {
  const numbers = [presets.length, rolloutCost, totalCost(presets, rolloutCost)];
  const head = settingsText(CHAIN, KEYS, numbers, effectWording(presets[0].effectUnit));
  return [head, ...cells].map((cell) => [cell]);
}

export function readChain(where: string, range: Matrix): StoredModel {
  const settings = new Settings(where, range[0][0] as string, KEYS);
  const [count, rolloutCost, total] = settings.values;
  if (!Number.isInteger(count) || count < 1 || count > MAX_MEMBERS)
    settings.refuse("it must have 1 to 20,000 members");
  if (rolloutCost < 0) settings.refuse("its rollout_cost is negative");
  const cells = blockOf(where, range, count + 1, 1)
    .flat()
    .slice(1);
  const members = readMembers(range, { cells, places: (index) => `${where}'s row ${index + 2}` });
  if (Math.abs(totalCost(members, rolloutCost) - total) > 1e-9 * total) {
    settings.refuse("its total_rollout_cost is not the sum of its own and its members'");
  }
  const { effectUnit } = members[0];
  settings.requireClosing(effectWording(effectUnit));
  return {
    model: chain(
      members.map(({ model }) => model),
      rolloutCost,
    ),
    effectUnit,
  };
}

function filledCells(range: Matrix): Listing {
  const width = range[0].length;
  const cells: Cell[] = [];
  const positions: number[] = [];
  for (let row = 0; row < range.length; row++) {
    for (let column = 0; column < width; column++) {
      if (isBlankOrZero(range[row][column])) continue;
      if (cells.length === MAX_MEMBERS)
        throw refusal("models may hold at most 20,000 models, but it holds more.");
      cells.push(range[row][column]);
      positions.push(row * width + column);
    }
  }
  if (cells.length === 0) throw refusal("models must hold at least one model, but it is blank.");
  const places = (index: number): string =>
    `The cell of models in row ${Math.floor(positions[index] / width) + 1}` +
    (width > 1 ? `, column ${(positions[index] % width) + 1}` : "");
  return { cells, places };
}

/** `owner` belongs to this call, and holds what has been read while the work is paused. */
function readMembers(owner: object, { cells, places }: Listing): StoredPreset[] {
  const members: StoredPreset[] = [];
  for (let from = 0; from < cells.length; from += MEMBERS_AT_A_TIME) {
    const read = (): StoredPreset[] =>
      cells
        .slice(from, from + MEMBERS_AT_A_TIME)
        .map((cell, i) => readPreset(places(from + i), cell));
    members.push(...memoize(owner, `members ${from}`, read));
  }
  const { wording } = members[0].effectUnit;
  const odd = members.findIndex(({ effectUnit }) => effectUnit.wording !== wording);
  if (odd < 0) return members;
  throw refusal(
    `${places(odd)} has its effect in ${members[odd].effectUnit.wording}, but the first model's is in ` +
      `${wording}. A chain's members share one effect, so their units must agree.`,
  );
}

function totalCost(members: StoredPreset[], rolloutCost: number): number {
  const total = members.reduce((sum, { values }) => sum + values.rolloutCost, rolloutCost);
  // It is there to be read, so it is shown without the sum's rounding noise.
  return Number(total.toPrecision(12));
}
