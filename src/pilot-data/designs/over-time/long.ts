import { memoize } from "../../../core/memoize";
import { isYear } from "../../headers";
import { mentions, wordsOf } from "../../table/header-words";
import { likelyOutcomes } from "../../table/outcomes";
import { labelsOf, seriesOf, type Series } from "../../table/profile";
import { isBlock, only } from "../../table/roles";
import type { Column, Roles, Table } from "../../table/table";
import { periodsOf } from "../../table/time";
import { fromParts } from "../derived";
import { measuresIn } from "../measures";
import { OUTCOME_ROLE, PER_ROLE, STORE_ROLE } from "../usual-roles";
import { likelyArms, likelyFollowed, likelyStart, likelyTime } from "./columns";
import { ABOUT_STORES, ABOUT_TIME, ASSIGNMENT_ROLES, TIME_ROLE } from "./panel";
import { panelDesign } from "./read-panel";
import { switchedOn } from "./switched-on";

/** The usual export: a row for each store and period. */
export const long = panelDesign({
  id: "long",
  title: "Over time: a row for each store and period",
  roles: [
    OUTCOME_ROLE,
    PER_ROLE,
    {
      ...STORE_ROLE,
      hint: "With one series for each arm, the column that tells them apart.",
      decides: [...ABOUT_STORES, "combine"],
    },
    TIME_ROLE,
    {
      key: "year",
      label: "Year column",
      none: "None",
      hint: "If the periods start again each year.",
      decides: ABOUT_TIME,
    },
    {
      key: "month",
      label: "Month column",
      none: "None",
      hint: "If a date is kept as its year, month and day.",
      decides: ABOUT_TIME,
    },
    ...ASSIGNMENT_ROLES,
  ],

  recognises(table) {
    const roles = propose(table);
    return !!roles.store && !!roles.time && likelyOutcomes(table, roles).length > 0;
  },

  propose,

  panel(pilot) {
    const { group, start, year, month } = pilot.roles;
    const [store, time] = [pilot.column("store"), pilot.column("time")];
    return {
      measures: measuresIn(pilot),
      store,
      time: timeOf(time, year, month),
      group,
      start,
    };
  },
});

function propose(table: Table): Roles {
  return memoize(table, "long", () => {
    const time = likelyTime(table);
    const store = time && likelyFollowed(table, time);
    if (!time || !store) return { time, outcome: only(likelyOutcomes(table, { time })) };
    const { year, month } = largerParts(table, time);
    const series = timeOf(time, year, month);
    const start = likelyStart(table, store, [time, year], series);
    const periods = periodsOf(series);
    const switches = (column: Column): boolean =>
      "ranks" in periods && switchedOn(store, column, periods) !== undefined;
    const group = likelyArms(table, store, [time, year, start], switches);
    const block = table.columns.find((column) => column !== store && isBlock(column));
    const found = { store, time, year, month, group, start, block };
    return { outcome: only(likelyOutcomes(table, found)), ...found };
  });
}

/** The columns that a period such as week 7, or day 30, needs beside it. */
function largerParts({ columns }: Table, time: Column): Roles {
  const periods = periodsOf(time);
  if ("dated" in periods && periods.dated) return {};
  const others = columns.filter((column) => column !== time && mentions(column.header, "time"));
  const year = others.find((column) => column.filled > 0 && labelsOf(column).every(isYear));
  const isDay = /day/i.test(time.header) && labelsOf(time).every((day) => Number(day) <= 31);
  const month = isDay ? others.find(({ header }) => /month/i.test(header)) : undefined;
  return year && (month || year.labels.size > 1) ? { year, month } : {};
}

function timeOf(time: Column, year?: Column, month?: Column): Series {
  if (!year) return time;
  if (month) {
    return memoize(time, `with ${year.index} ${month.index}`, () =>
      seriesOf(
        fromParts({ Year: year.range, Month: month.range, Day: time.range }, "-"),
        time.header,
      ),
    );
  }
  return memoize(time, `with ${year.index}`, () => {
    const words = wordsOf(time.header.replace(/wk/i, "week"));
    const unit = ["week", "month", "quarter"].find((word) => words.includes(word)) ?? "period";
    return seriesOf(
      fromParts({ Year: year.range, Period: time.range }, time.numeric ? ` ${unit} ` : " "),
      time.header,
    );
  });
}
