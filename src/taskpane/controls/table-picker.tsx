import type { ReactElement } from "react";
import { firstFew } from "../../cells/errors";
import { addressOf } from "../../cells/area";
import type { Progress } from "../../workbook/workbook";
import { findColumn, picksOf, tableOf, type Table } from "../../pilot-data/table/table";
import { useSession } from "../session";
import { selectedRange, takeTable } from "../../decision/tables/choosing";
import { isPartOf } from "../../decision/tables/reselect";
import type { TableChoice } from "../../decision/record/record";
import { Menu } from "./choices";
import { HiddenRowsQuestion } from "./hidden-rows";
import { Remark } from "./layout";
import { TaskButton } from "./task-button";

/** A chosen table as it is now, if it is read and still there. */
export function useTable(choice: TableChoice | undefined): Table | undefined {
  const reading = useSession().watched.readings.get(choice?.anchor ?? "");
  return reading ? tableOf(reading) : undefined;
}

interface TablePickerProps {
  /** What to select, in a sentence. */
  request: string;
  /** The button's words. */
  action: string;
  /** The answer does not wait for it. */
  optional?: boolean;
  choice: TableChoice | undefined;
  /** It may name those of the user's choices that it could not keep. */
  onChoose(table: Table, choice: Omit<TableChoice, "columns">): string[] | void;
}

/** Takes the selection in the sheet, and says what it took and what it left out. */
export function TablePicker(props: TablePickerProps): ReactElement {
  const { request, action, optional, choice, onChoose } = props;
  const session = useSession();
  const reading = session.watched.readings.get(choice?.anchor ?? "");
  const table = useTable(choice);
  const skipped = table ? [...table.titles, ...table.footers] : [];
  async function take(progress: Progress): Promise<string | void> {
    const area = await selectedRange(session.workbook);
    if (reading && table && isPartOf(area, table, reading.area, choice!))
      return `The selected cells are part of ${addressOf(reading.area)}, which is in use already. To use only some of it, select that with the headers.`;
    const taken = await takeTable(session, area, progress);
    const lost = onChoose(taken.table, taken.choice) ?? [];
    if (lost.length > 0)
      return `These choices of yours could not be kept: ${lost.map((each) => `“${each}”`).join(", ")}.`;
  }
  return (
    <>
      {!table && <Remark>{request}</Remark>}
      <TaskButton
        appearance={table || optional ? "secondary" : "primary"}
        label="Reading"
        work={take}
      >
        {action}
      </TaskButton>
      {reading && table && (
        <Remark>
          Using {addressOf(reading.area)}: {session.numbers.show(table.rows)} rows.
          {skipped.length > 0 && ` Left out as titles, totals or notes: ${quoted(skipped)}.`}
        </Remark>
      )}
      {choice && <HiddenRowsQuestion choice={choice} />}
    </>
  );
}

function quoted(lines: string[]): string {
  const shortened = (line: string): string => (line.length > 40 ? `${line.slice(0, 40)}…` : line);
  return firstFew(lines, 3, (line) => `“${shortened(line)}”`);
}

interface ColumnMenuProps {
  label: string;
  hint?: string;
  /** The words for choosing no column. Without them, one is required. */
  none?: string;
  table: Table;
  columns: TableChoice["columns"];
  part: string;
  onChange(columns: TableChoice["columns"]): void;
}

/** Which column plays one part. */
export function ColumnMenu(props: ColumnMenuProps): ReactElement {
  const { table, columns, part } = props;
  const chosen = findColumn(table, columns[part]);
  const lost = columns[part] !== undefined && !chosen;
  const options = table.columns.map(({ index, name }): [string, string] => [String(index), name]);
  if (props.none) options.unshift(["none", props.none]);
  if (lost || (!chosen && !props.none)) options.unshift(["", "Choose a column"]);
  return (
    <Menu
      label={props.label}
      hint={props.hint}
      options={options}
      value={chosen ? String(chosen.index) : props.none && !lost ? "none" : ""}
      onChange={(value) => {
        const column = table.columns.find(({ index }) => String(index) === value);
        const others = Object.entries(columns).filter(([key]) => key !== part);
        props.onChange({ ...Object.fromEntries(others), ...picksOf(table, { [part]: column }) });
      }}
    />
  );
}
