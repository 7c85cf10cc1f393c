import { clamp, countUpTo } from "../../../numerics/axis";
import { gapsOf } from "../../../numerics/gaps";
import { peakBetween } from "../../../numerics/roots";
import { columnsOf } from "../../../numerics/vectors";
import { type Grid, roundingOf } from "./grid";

/** A finer axis has at least this many steps. On a MIN model that loses under 1% of the gain. */
const STEPS = 64;
/** Corners are believed where what they leave unexplained is under this share of their size. */
const UNEXPLAINED = 0.25;

/** A best guess at the table with more rows and columns, and how much higher each profit might be. */
export interface FinerGrid extends Grid {
  /** From reading between the rows, and between the columns. */
  doubts: Record<"choices" | "effects", number[][]>;
}

/** Whether the best choices meet corners, as MIN and MAX make them, in a table that has no steps. */
export function hasClearCorners(grid: Grid): boolean {
  const { choices, effects, profits, labels } = grid;
  // So large a table has nothing to fill in, and is slow to search.
  if (Math.min(choices.length, effects.length) > 2 * STEPS) return false;
  const rounding = roundingOf(grid);
  const columns = columnsOf(profits);
  const across = profits.map((row) => gapsOf(effects, row));
  const down = labels ? [] : columns.map((column) => gapsOf(choices, column));
  // The outermost gaps have only one side, so nothing in them can be explained.
  const inner = [...across, ...down].flatMap((gaps) => gaps.slice(1, -1));
  const total = (part: "corner" | "unexplained"): number =>
    Math.sqrt(inner.reduce((sum, gap) => sum + gap[part] ** 2, 0));
  if (total("unexplained") + rounding >= UNEXPLAINED * total("corner")) return false;
  return columns.some((values, column) => {
    const row = values.indexOf(Math.max(...values));
    const beside = [
      across[row][column - 1],
      across[row][column],
      down[column]?.[row - 1],
      down[column]?.[row],
    ];
    return beside.some((gap) => gap?.corner > rounding + gap?.unexplained);
  });
}

export function finerGrid(grid: Grid): FinerGrid {
  const effects = including(finerAxis(grid.effects, false), 0);
  const rows = grid.profits.map((row) => lineOf(grid.effects, row));
  const wider = rows.map(({ value }) => effects.map(value));
  const widerDoubts = rows.map(({ doubt }) => effects.map(doubt));
  if (grid.labels) {
    return { ...grid, effects, profits: wider, doubts: { choices: [], effects: widerDoubts } };
  }

  const columns = columnsOf(wider).map((column) => lineOf(grid.choices, column));
  const choices = finerChoices(grid.choices, columns[effects.indexOf(0)].value);
  const across = (part: keyof Line): number[][] =>
    choices.map((choice) => columns.map((column) => column[part](choice)));
  const nearestRow = (choice: number): number => {
    const row = gapAt(grid.choices, choice);
    return choice - grid.choices[row] < grid.choices[row + 1] - choice ? row : row + 1;
  };
  return {
    choices,
    given: grid.choices,
    effects,
    profits: across("value"),
    doubts: {
      choices: across("doubt"),
      effects: choices.map((choice) => widerDoubts[nearestRow(choice)]),
    },
  };
}

/** Whole numbers may be counts, so only whole numbers go between them. Today's best is among them. */
function finerChoices(given: number[], profitToday: (choice: number) => number): number[] {
  const whole = given.every(Number.isInteger);
  const choices = finerAxis(given, whole);
  const profits = choices.map(profitToday);
  const best = profits.indexOf(Math.max(...profits));
  const [from, to] = [choices[best - 1] ?? choices[best], choices[best + 1] ?? choices[best]];
  const peak = peakBetween(profitToday, from, to, 1e-12 * (to - from));
  const rounded = whole ? Math.round(peak) : Number(peak.toPrecision(10));
  const higher = profitToday(rounded) > profits[best] + 1e-9 * Math.abs(profits[best]);
  return higher ? including(choices, rounded) : choices;
}

/** The axis with round numbers in its gaps. */
function finerAxis(axis: number[], whole: boolean): number[] {
  const widest = (axis[axis.length - 1] - axis[0]) / STEPS;
  const power = 10 ** Math.floor(Math.log10(widest));
  const step = Math.max(
    whole ? 1 : 0,
    power * (widest >= 5 * power ? 5 : widest >= 2 * power ? 2 : 1),
  );
  return axis.flatMap((start, i) => {
    const first = Math.ceil(start / step + 0.4);
    const count = Math.floor((axis[i + 1] ?? start) / step - 0.4) - first + 1;
    const between = Array.from({ length: count }, (_, k) =>
      Number(((first + k) * step).toPrecision(15)),
    );
    return [start, ...between];
  });
}

/** A point that misses `value` only by rounding gives way to it. */
function including(axis: number[], value: number): number[] {
  const near = 1e-9 * (axis[axis.length - 1] - axis[0]);
  return [...axis.filter((x) => x < value - near), value, ...axis.filter((x) => x > value + near)];
}

type Line = Record<"value" | "doubt", (at: number) => number>;

function lineOf(x: number[], y: number[]): Line {
  const gaps = gapsOf(x, y);
  return {
    value(at) {
      const i = gapAt(x, at);
      const share = (at - x[i]) / (x[i + 1] - x[i]);
      return share === 1 ? y[i + 1] : y[i] + share * (y[i + 1] - y[i]) + gaps[i].bulge(at);
    },
    doubt(at) {
      const i = gapAt(x, at);
      return at === x[i] || at === x[i + 1] ? 0 : gaps[i].doubt(at);
    },
  };
}

function gapAt(axis: number[], at: number): number {
  return clamp(countUpTo(axis, at) - 1, 0, axis.length - 2);
}
