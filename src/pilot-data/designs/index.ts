import { blocksAnswer, request } from "../../core/diagnostic";
import { described } from "../table/profile";
import type { Column, Roles, Table } from "../table/table";
import { checkFirstFigures } from "./checks";
import type { Contrast } from "./contrast";
import type { Design, Role } from "./design";
import { counts } from "./figures/counts";
import { countsByRow } from "./figures/counts-by-row";
import { summaryFigures } from "./figures/summary";
import { grouped } from "./grouped";
import { Interview, type Answers } from "./interview";
import { onAndOff } from "./on-and-off";
import { HISTORY_DESIGNS } from "./over-time/history";
import { long } from "./over-time/long";
import { oneSeries } from "./over-time/one-series";
import { periodsAcross } from "./over-time/periods-across";
import { storesAcross } from "./over-time/stores-across";
import { twoSeries } from "./over-time/two-series";
import { sideBySide } from "./side-by-side";

/** The first that recognises a table is proposed for it, or else the last. */
export const DESIGNS: Design[] = [
  summaryFigures,
  counts,
  countsByRow,
  periodsAcross,
  twoSeries,
  storesAcross,
  onAndOff,
  long,
  oneSeries,
  sideBySide,
  grouped,
];

export function designNamed(id: string): Design {
  return [...DESIGNS, ...HISTORY_DESIGNS].find((design) => design.id === id)!;
}

export function designFor(table: Table, among = DESIGNS): Design {
  return among.find((design) => design.recognises(table)) ?? among.at(-1)!;
}

/** A table as a design reads it. There are contrasts only if nothing stands in its way. */
export type Interpretation = Pick<
  Interview,
  "summary" | "questions" | "doubtful" | "diagnostics" | "ran" | "history"
> & { contrasts: Contrast[]; openRoles: OpenRole[] };

/** A role that has no column yet. Where there are `rivals`, only they are offered. */
export interface OpenRole {
  key: string;
  title: string;
  rivals: boolean;
  /** The user may answer the questions instead. */
  optional: boolean;
  options: { column: Column; text: string }[];
}

export function interpret(
  design: Design,
  table: Table,
  roles: Roles,
  answers: Answers,
): Interpretation {
  const lacking = design.roles.filter((role) => role.request && !roles[role.key]);
  const open = lacking.map((role) => openRoleOf(role, table, roles));
  const standIn = open.length === 1 && open[0].rivals && lacking[0].rivals!.meanwhile;
  const pilot = new Interview(
    table,
    standIn ? { ...roles, [open[0].key]: open[0].options[0].column } : roles,
    answers,
  );
  const contrasts = lacking.length === 0 || standIn ? design.read(pilot) : [];
  checkFirstFigures(pilot);
  // A role that has no rivals either means that the layout itself is in doubt.
  const first = open.find(({ rivals }) => !rivals) ?? open[0];
  if (first) {
    const message = lacking[open.indexOf(first)].request!;
    pilot.report(request("no-column", message, { role: first.key, asked: first.rivals }));
  }
  if (first?.rivals) pilot.summary = `${design.title}.`;
  const offered = design.roles.find(({ key }) => key === pilot.offered);
  if (offered?.rivals?.among(table, roles).length) open.push(openRoleOf(offered, table, roles));
  const { summary, questions, doubtful, diagnostics, ran, history } = pilot;
  return {
    summary,
    questions,
    doubtful,
    openRoles: open,
    // What was found of a stand-in may not hold of the column that is chosen.
    diagnostics: standIn ? diagnostics.filter(blocksAnswer) : diagnostics,
    ...(diagnostics.some(blocksAnswer) ? { contrasts: [] } : { contrasts, ran, history }),
  };
}

function openRoleOf({ key, request, rivals }: Role, table: Table, roles: Roles): OpenRole {
  const likely = rivals?.among(table, roles) ?? [];
  const contested = likely.length > (request ? 1 : 0);
  const columns = contested ? likely : table.columns;
  return {
    key,
    title: contested ? rivals!.title : request!,
    rivals: contested,
    optional: !request,
    options: columns.map((column) => ({ column, text: described(column) })),
  };
}
