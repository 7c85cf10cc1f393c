import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { counted } from "../../cells/errors";
import { applyRepairs, findRepairs, type Repair } from "../../tools/repair-formulas";
import type { Progress } from "../../workbook/workbook";
import { Remark, Row, Section } from "../controls/layout";
import { TaskButton } from "../controls/task-button";
import { useSession } from "../session";

const MOST_LISTED = 200;

const useStyles = makeStyles({
  list: {
    ...typographyStyles.caption1,
    display: "grid",
    gap: "8px",
    maxHeight: "240px",
    overflowY: "auto",
    margin: 0,
    padding: "8px",
    listStyleType: "none",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

export function RepairFormulas(): ReactElement {
  const { workbook } = useSession();
  const [found, setFound] = useState<Repair[]>([]);
  const styles = useStyles();

  async function find(progress: Progress): Promise<string | undefined> {
    const repairs = await findRepairs(workbook, progress);
    setFound(repairs);
    return repairs.length === 0 ? "No formula needs repair." : undefined;
  }
  async function apply(): Promise<string> {
    const { repaired, skipped } = await applyRepairs(workbook, found);
    setFound([]);
    const left =
      skipped.length > 0
        ? ` Left ${counted(skipped.length, "formula")} that had changed since.`
        : "";
    return `Re-entered ${counted(repaired, "formula")}.${left}`;
  }

  return (
    <Section title="PATRO formulas show #NAME?">
      <Remark>
        Excel can garble them when a file is opened without the add-in, and some older sheets fail
        on the web. This lists them, and changes nothing until you say so.
      </Remark>
      <TaskButton label="Looking for formulas" work={find}>
        Repair formulas
      </TaskButton>
      {found.length > 0 && (
        <>
          <ul className={styles.list} tabIndex={0} aria-label="Formulas to repair">
            {found.slice(0, MOST_LISTED).map(({ address, broken, mended }) => (
              <li key={address}>
                <strong>{address}</strong>
                <div>Now: {broken}</div>
                <div>After: {mended}</div>
              </li>
            ))}
            {found.length > MOST_LISTED && <li>And {found.length - MOST_LISTED} more.</li>}
          </ul>
          <Row>
            <TaskButton appearance="primary" label="Repairing" work={apply}>
              Re-enter {counted(found.length, "formula")}
            </TaskButton>
            <Button onClick={() => setFound([])}>Leave them</Button>
          </Row>
        </>
      )}
    </Section>
  );
}
