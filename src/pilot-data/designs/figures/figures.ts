import { addressOf } from "../../../cells/area";
import type { Cell } from "../../../cells/cell";
import type { PlacedRange } from "../../../cells/data-range";
import { shown } from "../../../cells/errors";
import { error, request } from "../../../core/diagnostic";
import { isNumeric } from "../../headers";
import { controlsInWords, labelKey } from "../../labels";
import { mentions, type Topic } from "../../table/header-words";
import { labelsOf, repeats, seriesOf, type Series } from "../../table/profile";
import type { Column, Roles, Table } from "../../table/table";
import { isTime } from "../../table/time";
import { askArms } from "../ask-arms";
import type { Role } from "../design";
import type { Interview } from "../interview";

/** A small table of figures that sum up each arm. The arms may run down or across. */
export interface Figures {
  arms: Series;
  names: string[];
  cell(arm: number, figure: number): PlacedRange;
}

/** One figure's cell in the treated arm, and in the control arm. */
export interface Figure {
  name: string;
  cells: PlacedRange[];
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
): { compared: string; ask(question: FigureQuestion): Figure } {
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
  const { treatedLabel, controlLabel } = askArms(pilot, figures.arms);
  const labels = [...treatedLabel, ...controlLabel];
  if (treatedLabel.length > 1 || controlLabel.length > 1) {
    pilot.report(
      request("several-arms", "Tick one group as the control, and one that got the change."),
    );
  }
  const arms = labels.map((label) => figures.arms.keys.indexOf(labelKey(label)));
  return {
    compared: labels.length === 2 ? `: “${labels[0]}” against “${labels[1]}”` : "",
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
      const cells = index < 0 ? [] : arms.map((arm) => figures.cell(arm, index));
      const bad = cells.find(({ values }) => !isNumeric(values[0][0]));
      if (bad) {
        const message = `${addressOf(bad.area)} must hold a number, but it is ${shown(bad.values[0][0])}.`;
        pilot.report(error("figure-not-a-number", message));
      }
      return { name, cells };
    },
  };
}
