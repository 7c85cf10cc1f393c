import { addressOf } from "../../../cells/area";
import type { Cell } from "../../../cells/cell";
import type { PlacedRange } from "../../../cells/data-range";
import { shown } from "../../../cells/errors";
import { error, request } from "../../../core/diagnostic";
import { isNumeric } from "../../headers";
import { controlsInWords, labelKey, type LabelValue } from "../../labels";
import { mentions, type Topic } from "../../table/header-words";
import { labelsOf, repeats, seriesOf, type Series } from "../../table/profile";
import type { Column, Roles, Table } from "../../table/table";
import { isTime } from "../../table/time";
import { askArms, type Arms } from "../ask-arms";
import type { Role } from "../design";
import type { Interview } from "../interview";

/** A small table of figures that sum up each arm. The arms may run down or across. */
export interface Figures {
  arms: Series;
  names: string[];
  cell(arm: number, figure: number): PlacedRange;
}

/** One figure's cell for each label that is compared. */
export interface Figure {
  name: string;
  cells: Map<LabelValue, PlacedRange>;
}

export const NAMES_ROLE: Role = {
  key: "names",
  label: "Column that names the rows",
  request: "Choose the column that names the rows.",
  decides: ["armsRun", "treated", "control"],
};

/** More rows than this are a list of stores. */
const MOST_ROWS = 16;

export function proposeNames({ columns, rows }: Table): Roles {
  const names = columns.find((column) => !column.numeric) ?? (rows === 2 ? columns[0] : undefined);
  return {
    names: rows <= MOST_ROWS && names && !repeats(names) && !isTime(names) ? names : undefined,
  };
}

function figuresOf(table: Table, names: Column, across: boolean): Figures {
  const columns = table.columns.filter((column) => column !== names && column.numeric);
  const at = (row: number, index: number): PlacedRange => {
    const { values, area } = columns[index].range;
    return { values: [values[row]], area: { ...area, row: area.row + row, rows: 1 } };
  };
  const headers = columns.map(({ name }) => name);
  if (!across) return { arms: names, names: headers, cell: at };
  return {
    arms: seriesOf({ values: [headers] }, "", "The header row"),
    names: names.range.values.map(([cell]: Cell[]) =>
      typeof cell === "object" ? "" : String(cell),
    ),
    cell: (arm, figure) => at(figure, arm),
  };
}

/** The way round in which more of the figures are named for `topics`, or the arms are named. */
function runsAcross(table: Table, names: Column, topics: Topic[]): boolean {
  const signs = (across: boolean): number => {
    const figures = figuresOf(table, names, across);
    const named = topics.filter((topic) => figures.names.some((name) => mentions(name, topic)));
    return named.length + Number(controlsInWords(labelsOf(figures.arms)).length > 0);
  };
  return signs(true) > signs(false);
}

/** The figures of a table that might be one, as it most likely runs. */
export function likelyFigures(table: Table, topics: Topic[]): Figures | undefined {
  const { names } = proposeNames(table);
  return names && figuresOf(table, names, runsAcross(table, names, topics));
}

export interface FigureQuestion {
  key: string;
  /** To follow "Which figure is". */
  what: string;
  /** The figures that it evidently is. It is asked unless there is just one. */
  candidates(names: string[]): string[];
}

/** Asks which arms are compared. Gives their names, and a way to ask for each figure. */
export function askFigures(
  pilot: Interview,
  topics: Topic[],
): Arms & { compared: string; ask(question: FigureQuestion): Figure } {
  const { table } = pilot;
  const names = pilot.column("names");
  const [run] = pilot.ask({
    key: "armsRun",
    title: "Where are the groups?",
    options: [
      { value: "down", text: "A row for each" },
      { value: "across", text: "A column for each" },
    ],
    evident: [runsAcross(table, names, topics) ? "across" : "down"],
    decides: ["treated", "control", ...topics],
  });
  const figures = figuresOf(table, names, run === "across");
  const { arms, controlLabel } = askArms(pilot, figures.arms);
  const labels = [...arms.flatMap((arm) => arm.labels), ...controlLabel];
  if (labels.length > arms.length + 1) {
    const message = "Tick one group as the control, and one that got the change.";
    pilot.report(request("several-arms", message));
  }
  const options = arms.map(({ name }) => `“${name}”`).join(" and ");
  return {
    arms,
    controlLabel,
    compared: options && `: ${options} against “${controlLabel[0]}”`,
    ask({ key, what, candidates }) {
      const likely = candidates(figures.names);
      const [name = ""] = pilot.ask({
        key,
        title: `Which figure is ${what}?`,
        request: `Say which figure is ${what}.`,
        options: figures.names.filter(Boolean).map((value) => ({ value, text: value })),
        evident: likely.length === 1 ? likely : [],
      }) as string[];
      const index = name ? figures.names.indexOf(name) : -1;
      const cellOf = (label: LabelValue): PlacedRange =>
        figures.cell(figures.arms.keys.indexOf(labelKey(label)), index);
      const cells = new Map(index < 0 ? [] : labels.map((label) => [label, cellOf(label)]));
      const bad = [...cells.values()].find(({ values }) => !isNumeric(values[0][0]));
      if (bad) {
        const message = `${addressOf(bad.area)} must hold a number, but it is ${shown(bad.values[0][0])}.`;
        pilot.report(error("figure-not-a-number", message));
      }
      return { name, cells };
    },
  };
}
