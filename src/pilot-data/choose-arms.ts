import { type Cell, CellError, isBlank, type Matrix } from "../cells/cell";
import { listed, passedOn, refusal, shown } from "../cells/errors";
import { type Diagnostic, note } from "../core/diagnostic";
import type { Label } from "./ranges/label-line";
import { conventionalControl, labelKey } from "./labels";

export interface StatedLabels {
  treatedLabel?: Matrix;
  controlLabel?: Matrix;
}

export interface Arms {
  treated: Label[];
  control: Label[];
}

/**
 * Which labels are compared. `used` are those on rows that have an outcome. Where the labels are
 * the stores' own ids, one arm's list leaves all the rest to the other.
 */
export function chooseArms(
  all: Label[],
  used: Label[],
  stated: StatedLabels,
  areIds = false,
): Arms {
  const named = used.filter(({ kind }) => kind === "name");
  // "None" is missing beside "Test" and "Control", but it is the other arm beside "Promo" alone.
  const found = named.length < 2 ? used : named;
  const summary = `${found.length === 1 ? "only the label" : `${found.length} labels:`} ${labelList(found, 6)}`;
  if (found.length < 2) {
    throw refusal(
      `groups must hold two labels beside the outcomes, but it holds ${found.length ? summary : "none"}.`,
    );
  }

  const [treatedCells, controlCells] = statedCells(stated, used);
  const byKey = new Map(all.map((label) => [label.key, label]));
  const treated = matching("treated_label", treatedCells, byKey, summary);
  const control = matching("control_label", controlCells, byKey, summary);
  const shared = treated.find((label) => control.includes(label));
  if (shared)
    throw refusal(
      `treated_label and control_label must differ, but both hold ${shown(shared.cell)}.`,
    );
  if (treated.length > 0 && control.length > 0) return { treated, control };

  const given = new Set([...treated, ...control]);
  const rest = found.filter((label) => !given.has(label));
  if (given.size > 0) {
    if (rest.length === 1 || (areIds && rest.length > 0))
      return treated.length > 0 ? { treated, control: rest } : { treated: rest, control };
    const [listing, other] =
      treated.length > 0 ? ["treated_label", "control_label"] : ["control_label", "treated_label"];
    if (rest.length === 0) {
      throw refusal(
        `${listing} takes in all ${summary}. Leave at least one out, for the other arm.`,
      );
    }
    throw refusal(`Give ${other} too: groups holds ${summary}.`);
  }
  const conventional =
    found.length === 2 ? conventionalControl(found[0].cell, found[1].cell) : undefined;
  if (conventional !== undefined)
    return { treated: [found[1 - conventional]], control: [found[conventional]] };
  const wanted =
    found.length === 2 || areIds
      ? "treated_label to say which is the pilot"
      : "treated_label and control_label";
  throw refusal(`Give ${wanted}: groups holds ${summary}.`);
}

export function armsNote({ treated, control }: Arms): Diagnostic {
  return note(
    "arms",
    `Compared ${labelList(treated, 8)} (treated) with ${labelList(control, 8)} (control).`,
  );
}

export function labelList(labels: Label[], most?: number): string {
  return listed(
    labels.map(({ cell }) => cell),
    most,
  );
}

/** A blank may arrive as 0. So 0 is no label when both are 0, or when no row has that label. */
function statedCells(
  { treatedLabel = [], controlLabel = [] }: StatedLabels,
  used: Label[],
): Cell[][] {
  const lists = [treatedLabel, controlLabel].map((range) =>
    [...new Set(range.flat())].filter((cell) => !isBlank(cell)),
  );
  const bothZero = lists.every((cells) => cells.length === 1 && cells[0] === 0);
  const zeroIsLabel = !bothZero && used.some(({ key }) => key === "0");
  return lists.map((cells) => cells.filter((cell) => cell !== 0 || zeroIsLabel));
}

function matching(
  name: string,
  cells: Cell[],
  byKey: Map<string, Label>,
  summary: string,
): Label[] {
  const find = (cell: Cell): Label | undefined => {
    const label = byKey.get(labelKey(cell));
    return label?.kind === "name" || label?.kind === "marker" ? label : undefined;
  };
  const labels = cells.flatMap((cell) => {
    if (cell instanceof CellError) throw passedOn(name, cell);
    // One cell may list several, as in "North, South".
    const parts = find(cell) || typeof cell !== "string" ? [cell] : cell.split(/[,;]/);
    const matches = parts.flatMap((part) => find(part) ?? []);
    if (matches.length === parts.length) return matches;
    throw refusal(`${name} ${shown(cell)} is not in groups, which holds ${summary}.`);
  });
  return [...new Set(labels)];
}
