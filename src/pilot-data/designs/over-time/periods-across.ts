import { isTypedPeriod } from "../../../cells/typed-period";
import { warning } from "../../../core/diagnostic";
import { median } from "../../../numerics/vectors";
import { isNumeric } from "../../headers";
import { mayLabelSummary } from "../../labels";
import { mentions, withoutPeriod, wordsOf, yearIn } from "../../table/header-words";
import { outcomesIn } from "../../table/outcomes";
import { seriesOf } from "../../table/profile";
import { best, isBlock, likelyBefore, namesStores } from "../../table/roles";
import type { Column, Table } from "../../table/table";
import { isTime } from "../../table/time";
import { correlation, reachOf } from "../../table/variation";
import { lookedUp } from "../derived";
import { STORE_ROLE } from "../usual-roles";
import { blockOf, blockRoles, longestRun } from "./block";
import { likelyArms, likelyStart } from "./columns";
import { ABOUT_STORES, ABOUT_TIME, ASSIGNMENT_ROLES } from "./panel";
import { panelDesign } from "./read-panel";

/** A row for each store, and a column for each period. */
export const periodsAcross = panelDesign({
  id: "periodsAcross",
  title: "Over time: a column for each period",
  roles: [
    { ...STORE_ROLE, decides: ABOUT_STORES },
    ...blockRoles("period", ABOUT_TIME),
    ...ASSIGNMENT_ROLES,
  ],

  recognises(table) {
    const run = periodColumns(table);
    // Two years side by side are an outcome and its earlier value.
    const two = run.length === 2 && !run.some((column) => likelyBefore(table, column));
    const { store } = this.propose(table);
    // "Pilot 1", "Pilot 2" and "Control 1" are stores.
    if (table.columns.some((column) => column.numeric && /^control\b/i.test(column.header)))
      return false;
    if (!areOneMeasure(run, table)) return false;
    // Beside a column of time, numbered columns are stores.
    return (run.length > 2 || two) && !!store && ![store, table.columns[0]].some(isTime);
  },

  propose(table) {
    const run = periodColumns(table);
    const others = table.columns.filter(
      (column) =>
        !run.includes(column) &&
        !column.fractional &&
        !mayLabelSummary(column.header) &&
        column.range.area.column < (run[0]?.range.area.column ?? 0),
    );
    const store = best(
      others,
      (column) => column.labels.size + table.rows * Number(namesStores(column)),
    );
    const time = seriesOf(
      { values: [run.map(({ header }) => (isNumeric(header) && Number(header)) || header)] },
      "",
    );
    const start = store && likelyStart(table, store, run, time);
    return {
      store,
      first: run[0],
      last: run.at(-1),
      group: store && likelyArms(table, store, [...run, start]),
      start,
      block: others.find((column) => column !== store && isBlock(column)),
    };
  },

  panel(pilot) {
    const { group, start } = pilot.roles;
    const { outcomes, measure, headers, columns } = blockOf(pilot);
    const stem = stemOf(columns[0]);
    const missed = pilot.table.columns.find(
      (column) => !columns.includes(column) && column.numeric && stemOf(column) === stem,
    );
    if (missed && stem !== undefined) {
      const message = `Only “${columns[0].name}” to “${columns.at(-1)!.name}” are used, and not “${missed.name}”. The periods' columns must stand together.`;
      pilot.report(warning("unused-periods", message));
    }
    // Each week may have a column for each measure. The first column's measure is the one that counts.
    const own = columns.filter((column) => (stemOf(column) ?? stem) === stem);
    const mixed = stem !== undefined && own.length > 2 && 3 * own.length <= 2 * columns.length;
    const names = own.map(({ header }) => header);
    const titles = ["Header", "Column in use", "Its period"];
    if (mixed) pilot.doubtful.push("first", "last");
    return {
      measures: [{ outcomes, name: mixed ? `“${names[0]}” to “${names.at(-1)}”` : measure }],
      store: pilot.column("store"),
      time: seriesOf(
        mixed ? lookedUp(headers, titles, names, names) : headers,
        "",
        "The header row",
      ),
      group,
      start,
    };
  },
});

const PART_OF_DATE =
  /^(?:\d+|st|nd|rd|th|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?)$/;

const PHASE = /^(?:pre|before|baseline|pilot|test|trial|during|post|after)$/;

/** What a header says apart from its period, such as "units" in "Units Feb", if it has one. */
function stemOf({ header }: Column): string | undefined {
  if (isNumeric(header)) return "";
  const dated =
    isTypedPeriod(header) || yearIn(header) !== undefined || withoutPeriod(header) !== undefined;
  if (!dated || mayLabelSummary(header) || mentions(header, "store")) return undefined;
  return wordsOf(header)
    .filter((word) => !PART_OF_DATE.test(word) && !isTypedPeriod(word) && !PHASE.test(word))
    .join(" ");
}

/** Numbered columns that name no time, such as V1 to V7, are periods only if they hold one thing. */
function areOneMeasure(run: Column[], table: Table): boolean {
  const isDated = ({ header }: Column): boolean =>
    isNumeric(header) ||
    mentions(header, "time") ||
    yearIn(header) !== undefined ||
    (isTypedPeriod(header) && !/^\p{L}\d+$/u.test(header));
  const filled = run.filter((column) => column.filled > 1);
  if (filled.every(isDated)) return true;
  const reaches = filled.map(reachOf);
  const next = filled.slice(1).map((column, i) => correlation(column, filled[i]));
  // Stores keep their sizes from one period to the next.
  const kept = median(Float64Array.from(next));
  if (kept > 0.6) return true;
  if (kept < 0.2 && table.rows >= 50) return false;
  const hasOutcome = outcomesIn(table, {}).some(
    ({ column, figure }) =>
      !run.includes(column) &&
      figure !== "aside" &&
      figure !== "unnamed" &&
      !mayLabelSummary(column.header),
  );
  return !hasOutcome && Math.max(...reaches) < 3 * Math.min(...reaches);
}

function periodColumns({ columns }: Table): Column[] {
  const kindOf = (column: Column): string | undefined =>
    column.numeric || column.filled === 0 ? stemOf(column) : undefined;
  const run = longestRun(columns, kindOf);
  if (run.length !== 1) return run;
  // Measures take turns, as in "Sales W1, Units W1, Sales W2".
  const alike = columns.filter((column) => kindOf(column) === kindOf(run[0]));
  return alike.length > 2 ? alike : run;
}
