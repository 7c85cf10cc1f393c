import { memoize } from "../../core/memoize";
import { conventionalControl, labelKey, roleOf } from "../labels";
import { mentions, wordsOf } from "./header-words";
import { labelsOf } from "./profile";
import { isBlock, MOST_GROUPS, namesStores, splitsTime } from "./roles";
import type { Column, Table } from "./table";
import { isTime } from "./time";

/** A column with fewer signs than this is no likelier than any other that could hold arms. */
const CONVINCING = 3;
/** By fewer signs than this, one column is not plainly ahead of another. */
const LEAD = 2;

/** The likeliest column of arms, however unsure. */
export function likelyGroup(table: Table): Column | undefined {
  return ranked(table).find(
    (column) => !column.numeric || column.labels.size === 2 || mentions(column.header, "group"),
  );
}

/** The column of arms where one is plain, and otherwise those that are about as likely. */
export function likelyGroups(table: Table): Column[] {
  const all = ranked(table).filter((column) => !isTime(column));
  const most = all.length > 0 ? signsOfArms(all[0]) : 0;
  return most < CONVINCING ? all : all.filter((column) => signsOfArms(column) > most - LEAD);
}

function ranked(table: Table): Column[] {
  return memoize(table, "groups", () =>
    table.columns
      .filter(
        (column) =>
          column.labels.size >= 2 &&
          column.labels.size <= MOST_GROUPS &&
          column.labels.size * 2 <= column.filled &&
          !column.fractional &&
          !splitsTime(column) &&
          !isBlock(column) &&
          (!column.numeric ||
            column.labels.size === 2 ||
            mentions(column.header, "group") ||
            (column.labels.size <= 4 && !mentions(column.header, "outcome"))),
      )
      .sort((a, b) => signsOfArms(b) - signsOfArms(a)),
  );
}

function signsOfArms(column: Column): number {
  const { header } = column;
  const labels = labelsOf(column);
  const words = labels.map((label) => wordsOf(String(label)));
  const rows = [...column.labels.values()].map((each) => each.rows);
  const [named, described] = [mentions(header, "group"), mentions(header, "trait")];
  // "No e-mail" beside "Men's e-mail", and "price_20" beside "price_25".
  const lacksIt = words.some(([first, ...rest]) => first === "no" && rest.length > 0);
  const areVersions =
    !column.numeric &&
    (words.every((each) => each.length > 1 && each[0] === words[0][0]) ||
      labels.every((label) => /^[a-d]$/.test(labelKey(label))));
  return (
    6 * Number(labels.some((label) => roleOf(label) === "control")) +
    3 * Number(named && !described) +
    3 * Number(lacksIt) +
    Number(areVersions) +
    Number(labels.length === 2 && conventionalControl(labels[0], labels[1]) !== undefined) +
    // Arms are dealt out evenly, where traits and outcomes fall as they will.
    Number(Math.max(...rows) <= 1.15 * Math.min(...rows) + 1) -
    2 * Number(!named && (mentions(header, "successes") || mentions(header, "outcome"))) -
    4 * Number(mentions(header, "time") || namesStores(column)) -
    labels.length / 100
  );
}
