import { Button, makeStyles, Select, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { menuItemOf, withMenuItem, type MenuItem } from "../../decision/record/forms";
import { KIND_TITLES } from "../../decision/record/records";
import { FAMILIES } from "../../scenario/presets/menu";
import { useSession } from "../session";
import { DecisionList } from "./decision-list";

const MENU = { ...FAMILIES, ownModel: { title: KIND_TITLES.ownModel } };

const useStyles = makeStyles({
  line: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) auto",
    alignItems: "center",
    gap: "4px 8px",
  },
  product: { ...typographyStyles.subtitle2, margin: 0, color: tokens.colorBrandForeground1 },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  toggle: { minWidth: 0, height: "32px", padding: "0 6px" },
  name: {
    gridColumn: "1 / -1",
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
});

/** Which decision this is, and of which kind. Its name shows once there are several. */
export function TopLine({ onChange }: { onChange(): void }): ReactElement {
  const { record, records, unreadable, changeRecord, tasks } = useSession();
  // A decision that is missing from the pane must not go unexplained.
  const [listed, setListed] = useState(unreadable.length > 0);
  const styles = useStyles();
  const changed = (): void => {
    tasks.dismiss();
    onChange();
  };
  return (
    <>
      <div className={styles.line}>
        <h1 className={styles.product}>PATRO</h1>
        <Select
          aria-label="Kind of decision"
          select={{ className: styles.select }}
          value={menuItemOf(record.kind)}
          disabled={tasks.running !== undefined}
          onChange={(_, { value }) => {
            changeRecord((now) => withMenuItem(now, value as MenuItem));
            changed();
          }}
        >
          {Object.entries(MENU).map(([kind, { title }]) => (
            <option key={kind} value={kind}>
              {title}
            </option>
          ))}
        </Select>
        <Button
          size="small"
          className={styles.toggle}
          aria-expanded={listed}
          onClick={() => setListed(!listed)}
        >
          Decisions
        </Button>
        {records.length > 1 && !listed && <strong className={styles.name}>{record.name}</strong>}
      </div>
      {listed && <DecisionList onChange={changed} />}
    </>
  );
}
