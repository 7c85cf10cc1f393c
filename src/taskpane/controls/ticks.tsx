import { Checkbox, Input, makeStyles, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { Remark } from "./layout";

interface TicksProps<Value> {
  options: { value: Value; text: string }[];
  ticked: Value[];
  onChange(ticked: Value[]): void;
}

/** A longer list scrolls and can be searched. */
const SHORT = 24;
/** More boxes than this would slow every keystroke. */
const MOST_SHOWN = 150;
const MOST_NAMED = 12;

const useStyles = makeStyles({
  list: { display: "grid", maxHeight: "169px", overflowY: "auto", position: "relative" },
  columns: { gridTemplateColumns: "repeat(auto-fill, minmax(84px, 1fr))" },
  box: { "& label": { paddingBlock: "3px", paddingRight: 0 }, "& div": { margin: "5px 4px" } },
});

/** Any number of a list. */
export function Ticks<Value>({ options, ticked, onChange }: TicksProps<Value>): ReactElement {
  const [sought, setSought] = useState("");
  const styles = useStyles();
  const long = options.length > SHORT;
  const found = options.filter(({ text }) =>
    text.toLowerCase().includes(sought.trim().toLowerCase()),
  );
  const names = options.filter(({ value }) => ticked.includes(value)).map(({ text }) => text);
  const narrow = options.every(({ text }) => text.length <= 7);
  return (
    <>
      {long && (
        <Input
          aria-label="Find in the list"
          placeholder="Find"
          value={sought}
          onChange={(_, { value }) => setSought(value)}
        />
      )}
      <div className={mergeClasses(styles.list, narrow && styles.columns)}>
        {found.slice(0, MOST_SHOWN).map(({ value, text }) => (
          <Checkbox
            key={String(value)}
            className={styles.box}
            label={text}
            checked={ticked.includes(value)}
            onChange={(_, { checked }) =>
              onChange(checked ? [...ticked, value] : ticked.filter((other) => other !== value))
            }
          />
        ))}
      </div>
      {found.length > MOST_SHOWN && (
        <Remark>Type a name to find the other {found.length - MOST_SHOWN}.</Remark>
      )}
      {long && names.length > 0 && (
        <Remark>
          Ticked: {names.slice(0, MOST_NAMED).join(", ")}
          {names.length > MOST_NAMED && ` and ${names.length - MOST_NAMED} more`}.
        </Remark>
      )}
    </>
  );
}
