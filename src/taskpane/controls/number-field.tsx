import { Field, Input, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { sameJson } from "../../cells/same-json";
import { addressOf } from "../../cells/area";
import type { InputSpec } from "../../scenario/inputs/input-spec";
import { shownEffect } from "../../scenario/percent";
import { unitIn } from "../../scenario/terms";
import { shown } from "../../workbook/wording";
import { requireNumber, typedField } from "../../decision/compose/inputs";
import { useSession } from "../session";
import { selectedCell } from "../../decision/tables/choosing";
import { isExample, withField } from "../../decision/record/drafts";
import { readArea } from "../../decision/tables/readings";
import type { Field as Entry } from "../../decision/record/record";
import { TaskButton } from "./task-button";

/** The paper's examples hold figures such as exp(1.5). */
const EXAMPLE_DIGITS = 6;

const useStyles = makeStyles({
  label: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "space-between",
    alignItems: "baseline",
    columnGap: "8px",
  },
  line: { display: "flex", gap: "6px" },
  input: { flexGrow: 1, minWidth: 0 },
  link: { minWidth: "64px", flexShrink: 0, fontWeight: tokens.fontWeightRegular },
  unit: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
});

interface NumberFieldProps {
  spec: Pick<InputSpec, "key" | "label"> & Partial<InputSpec>;
  /** For a field that is no input of the scenario, and so cannot be linked either. */
  invalid?: string;
}

/** One number: typed in the user's own format, or linked to a cell. */
export function NumberField({ spec, invalid }: NumberFieldProps): ReactElement {
  const { draft, change, numbers, diagnostics, watched } = useSession();
  const field: Entry | undefined = draft.fields[spec.key];
  // While typing, "1," must stay as it is and not turn into "1".
  const [typing, setTyping] = useState<{ text: string; field: Entry }>();
  // By value, since a key that leaves the number as it was leaves the record as it was too.
  const isTyping = typing && sameJson(typing.field, field);
  const styles = useStyles();

  const linked = field !== undefined && "anchor" in field;
  const reading = linked ? watched.readings.get(field.anchor) : undefined;
  const held = reading?.values[0][0] ?? null;
  const isLog = linked && field.inLogs && typeof held === "number";
  const cell = isLog ? shownEffect(numbers.terms.scale, held) : held;
  const written = (value: number, digits: number): string =>
    spec.quantity === "percent"
      ? `${numbers.exact(100 * value, digits)}%`
      : numbers.exact(value, digits);
  const settled = (): string => {
    if (!field) return "";
    if ("text" in field) return field.text;
    if ("value" in field) return written(field.value, isExample(field) ? EXAMPLE_DIGITS : 12);
    return typeof cell === "number" ? written(cell, 10) : cell === null ? "" : shown(cell);
  };
  const unit = spec.label.toLowerCase().includes(spec.unit ?? "")
    ? undefined
    : unitIn(numbers.terms, spec.unit!);
  const put = (entry: Entry): void => change((now) => withField(now, spec.key, entry));

  return (
    <Field
      label={
        <span className={styles.label}>
          {spec.label} {unit && <span className={styles.unit}>{unit}</span>}
        </span>
      }
      hint={
        reading
          ? `Linked to ${addressOf(reading.area)}${isLog ? ", which holds it as a log" : ""}.`
          : spec.help
      }
      validationMessage={invalid ?? diagnostics.find(({ about }) => about === spec.key)?.message}
    >
      <div className={styles.line}>
        <Input
          className={styles.input}
          appearance={linked ? "filled-darker" : "outline"}
          autoComplete="off"
          maxLength={100}
          readOnly={linked}
          value={isTyping ? typing.text : settled()}
          onChange={(_, { value: text }) => {
            const entry = typedField(spec, text, numbers);
            setTyping({ text, field: entry });
            put(entry);
          }}
          onBlur={() => setTyping(undefined)}
        />
        {spec.section && (
          <LinkButton
            label={spec.label}
            unlinked={
              linked ? (typeof cell === "number" ? { value: cell } : { text: "" }) : undefined
            }
            put={put}
          />
        )}
      </div>
    </Field>
  );
}

interface LinkButtonProps {
  label: string;
  /** For a linked field: what it would hold without the link. */
  unlinked?: Entry;
  put(entry: Entry): void;
}

function LinkButton({ label, unlinked, put }: LinkButtonProps): ReactElement {
  const { workbook, watcher } = useSession();
  async function link(): Promise<void> {
    const cell = await selectedCell(workbook);
    const reading = await readArea(workbook, cell);
    try {
      requireNumber(reading.values[0][0], addressOf(cell));
    } catch (error) {
      const advice = "To link an input, select its cell in the sheet first.";
      throw new Error(`${(error as Error).message} ${advice}`, { cause: error });
    }
    const anchor = await workbook.anchor(cell);
    watcher.remember(anchor, reading);
    put({ anchor });
  }
  return (
    <TaskButton
      className={useStyles().link}
      aria-label={unlinked ? `Unlink ${label}` : `Link ${label} to the selected cell`}
      label="Linking"
      work={unlinked ? async () => put(unlinked) : link}
    >
      {unlinked ? "Unlink" : "Link"}
    </TaskButton>
  );
}

/** The scenario's inputs of one section: the usual ones, or else the extra ones. */
export function NumberFields({
  section,
  extra,
}: Pick<InputSpec, "section" | "extra">): ReactElement {
  const specs = useSession().composition.specs.filter(
    (spec) => spec.section === section && spec.extra === extra,
  );
  return (
    <>
      {specs.map((spec) => (
        <NumberField key={spec.key} spec={spec} />
      ))}
    </>
  );
}
