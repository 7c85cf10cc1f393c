import { Button, Field, Input, makeStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { decisionRecord } from "../../decision/record/record";
import { copyOf, freeName, newRecord } from "../../decision/record/records";
import { Radios } from "../controls/choices";
import { Remark, Row, Stack } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useSession } from "../session";

const useStyles = makeStyles({
  list: { maxHeight: "132px", overflowY: "auto" },
  button: { minWidth: 0 },
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)", gap: "6px 8px" },
  whole: { gridColumn: "1 / -1" },
  input: { minWidth: 0 },
});

export function DecisionList({ onChange }: { onChange(): void }): ReactElement {
  const { store, record, records, unreadable, tasks } = useSession();
  const [doing, setDoing] = useState<"rename" | "delete">();
  const styles = useStyles();
  const after = (saving: Promise<void>): void => {
    void saving;
    setDoing(undefined);
    onChange();
  };
  const button = (words: string, onClick: () => void): ReactElement => (
    <Button
      size="small"
      className={styles.button}
      disabledFocusable={!!tasks.running}
      onClick={onClick}
    >
      {words}
    </Button>
  );
  if (doing === "rename") return <Rename onDone={() => setDoing(undefined)} />;
  if (doing === "delete") {
    return (
      <Notice kind="request" announce>
        Delete “{record.name}”? Its sheets and your data stay.
        <Row>
          {button("Delete it", () => after(store.remove(record.id)))}
          {button("Keep it", () => setDoing(undefined))}
        </Row>
      </Notice>
    );
  }
  const sorted = [...records].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  return (
    <Stack>
      <div className={styles.list}>
        <Radios
          label="Decisions in this workbook"
          options={sorted.map(({ id, name, owner }) => [id, owner ? `${name} · ${owner}` : name])}
          value={record.id}
          onChange={(id) => tasks.running || after(store.select(id))}
        />
        {unreadable.map(({ name, reason }, index) => (
          <Remark key={index}>
            “{name}” cannot be opened, and is kept as it is. {reason}
          </Remark>
        ))}
      </div>
      <Row>
        {button("New", () => after(store.add(newRecord(record.kind))))}
        {button("Duplicate", () => after(store.add(copyOf(record, `${record.name} (copy)`))))}
        {button("Rename", () => setDoing("rename"))}
        {button("Delete", () => setDoing("delete"))}
      </Row>
    </Stack>
  );
}

function Rename({ onDone }: { onDone(): void }): ReactElement {
  const { record, records, changeRecord } = useSession();
  const [typed, setTyped] = useState({ name: record.name, owner: record.owner, date: record.date });
  const styles = useStyles();
  const box = (key: keyof typeof typed, label: string): ReactElement => (
    <Field label={label} size="small" className={key === "name" ? styles.whole : undefined}>
      <Input
        className={styles.input}
        type={key === "date" ? "date" : "text"}
        autoFocus={key === "name"}
        maxLength={80}
        value={typed[key] ?? ""}
        onChange={(_, { value }) => setTyped({ ...typed, [key]: value })}
      />
    </Field>
  );
  const save = (): void => {
    const others = records.filter(({ id }) => id !== record.id);
    const name = freeName(typed.name.trim() || record.name, others);
    const date = decisionRecord.shape.date.safeParse(typed.date).data;
    changeRecord((now) => ({ ...now, name, owner: typed.owner.trim(), date }));
    onDone();
  };
  return (
    <div
      className={styles.form}
      onKeyDown={({ key, target }) =>
        key === "Enter" && target instanceof HTMLInputElement && save()
      }
    >
      {box("name", "Name")}
      {box("owner", "Owner")}
      {box("date", "Date")}
      <Button size="small" appearance="primary" onClick={save}>
        Save
      </Button>
      <Button size="small" onClick={onDone}>
        Cancel
      </Button>
    </div>
  );
}
