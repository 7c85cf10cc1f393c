import { data, step } from "../../formula/expression";
import type { CallOf } from "../../pilot-data/designs/call";
import { headerLength } from "../../pilot-data/headers";
import { sizeCheck } from "../forms/input-checks";
import { excel } from "../../formula/excel";
import { marksIn, MISSING, onScale, positive, readable, readingOf } from "./data-rows";
import { rowNumbers, startingAt, tableOf, type DataRows } from "./data-rows";
import type { PairRows } from "./paired";

export function rowsOfArms({ treated, control }: CallOf<"ESTIMATE">, inLogs: boolean): DataRows {
  const marks = marksIn([treated, control]);
  const [first, second] = Object.entries({ Treated: treated, Control: control }).map(
    ([arm, range]) => {
      const source = data(arm, startingAt(headerLength(range.values.flat()), range));
      const row = rowNumbers(source);
      const { cell, reading } = readingOf(source, row, marks);
      const value = step(
        inLogs ? "Its log" : "Value",
        "number",
        onScale(excel`ISNUMBER(${reading})`, reading, inLogs),
      );
      return {
        source,
        value,
        missing: excel`COUNTIF(${reading},${MISSING})`,
        checks: [
          sizeCheck(source),
          readable(arm, reading, cell),
          ...positive(arm, reading, inLogs),
        ],
        table: tableOf(`${arm} stores, row by row`, row, [value]),
      };
    },
  );
  return {
    treated: first.value,
    control: second.value,
    leftOut: excel`${first.missing}+${second.missing}`,
    outcomes: [first.source.range, second.source.range],
    checks: [...first.checks, ...second.checks],
    tables: [first.table, second.table],
  };
}

/** Each row is a pair, so a missing value takes its partner with it. */
export function rowsOfPairs({ treated, control }: CallOf<"ESTIMATE">): PairRows {
  const marks = marksIn([treated, control]);
  const header = Math.max(...[treated, control].map(({ values }) => headerLength(values.flat())));
  const sources = Object.entries({ Treated: treated, Control: control }).map(([arm, range]) =>
    data(arm, startingAt(header, range)),
  );
  const row = rowNumbers(sources[0]);
  const read = sources.map((source) => readingOf(source, row, marks));
  const isWhole = excel`AND(ISNUMBER(${read[0].reading}),ISNUMBER(${read[1].reading}))`;
  const [first, second] = read.map(({ reading }, arm) =>
    step(sources[arm].label, "number", excel`IF(${isWhole},${reading},"")`),
  );
  return {
    row,
    treated: first,
    control: second,
    checked: [],
    leftOut: excel`ROWS(${first})-COUNT(${first})`,
    outcomes: sources.map(({ range }) => range),
    checks: sources.flatMap((source, arm) => [
      sizeCheck(source),
      readable(source.label, read[arm].reading, read[arm].cell),
    ]),
  };
}
