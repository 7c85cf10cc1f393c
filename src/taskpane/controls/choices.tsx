import { Field, makeStyles, Radio, RadioGroup, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";

interface ChoiceProps<Key extends string> {
  label: string;
  hint?: string;
  /** The key and the words of each. */
  options: [Key, string][];
  value: Key | undefined;
  onChange(value: Key): void;
}

const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr)" },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  radio: { "& label": { paddingTop: "3px", paddingBottom: "3px" }, "& div": { margin: "5px 8px" } },
});

/** One of a few, all in sight. */
export function Radios<Key extends string>(props: ChoiceProps<Key>): ReactElement {
  const styles = useStyles();
  return (
    <Field
      label={props.label}
      hint={props.hint}
      className={styles.field}
      validationMessage={props.value === undefined ? "Choose one." : undefined}
    >
      <RadioGroup
        value={props.value ?? ""}
        onChange={(_, { value }) => props.onChange(value as Key)}
      >
        {props.options.map(([key, words]) => (
          <Radio key={key} value={key} label={words} className={styles.radio} />
        ))}
      </RadioGroup>
    </Field>
  );
}

/** One of many. */
export function Menu<Key extends string>(props: ChoiceProps<Key>): ReactElement {
  const styles = useStyles();
  return (
    <Field label={props.label} hint={props.hint} className={styles.field}>
      <Select
        select={{ className: styles.select }}
        value={props.value ?? ""}
        onChange={(_, { value }) => props.onChange(value as Key)}
      >
        {props.options.map(([key, words]) => (
          <option key={key} value={key}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function optionsOf<Key extends string>(words: Record<Key, string>): [Key, string][] {
  return Object.entries(words) as [Key, string][];
}
