import type { ReactElement } from "react";
import { counted } from "../../cells/errors";
import type { TableChoice } from "../../decision/record/record";
import { useSession } from "../session";
import { Radios } from "./choices";

/** A filter may be there only to look at some rows, or to take a closed store out of the pilot. */
export function HiddenRowsQuestion({ choice }: { choice: TableChoice }): ReactElement | null {
  const { watched, change } = useSession();
  const hidden = watched.readings.get(choice.anchor)?.hidden;
  if (!hidden || !("design" in choice)) return null;
  const { length } = hidden.rows;
  const said = choice.hiddenRows;
  const withAnswer = <Choice extends TableChoice>(
    table: Choice | undefined,
    answer: string,
  ): Choice | undefined =>
    table?.anchor === choice.anchor
      ? { ...table, hiddenRows: answer === "count" ? answer : { leaveOut: length } }
      : table;
  return (
    <Radios
      label={`The table has ${counted(length, "hidden or filtered row")}. Which rows do you mean?`}
      options={[
        ["count", "All, the hidden ones too"],
        ["leave", "Only those that I can see"],
      ]}
      value={typeof said === "object" ? (said.leaveOut === length ? "leave" : undefined) : said}
      onChange={(answer) =>
        change((now) => ({
          ...now,
          pilot: withAnswer(now.pilot, answer),
          planning: withAnswer(now.planning, answer),
        }))
      }
    />
  );
}
