import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Severity } from "../../core/diagnostic";

const useStyles = makeStyles({
  notice: {
    display: "flex",
    alignItems: "start",
    gap: "8px",
    padding: "8px 10px",
    borderRadius: tokens.borderRadiusMedium,
    border: "1px solid transparent",
    fontSize: "13px",
    lineHeight: "18px",
  },
  text: { flexGrow: 1, minWidth: 0, "& > button": { display: "flex", marginTop: "8px" } },
  error: { backgroundColor: tokens.colorStatusDangerBackground1 },
  warning: { backgroundColor: tokens.colorStatusWarningBackground1 },
  request: { backgroundColor: tokens.colorBrandBackground2 },
  note: { backgroundColor: tokens.colorNeutralBackground3 },
  done: { backgroundColor: tokens.colorStatusSuccessBackground1 },
  close: { flexShrink: 0, minWidth: 0 },
});

interface NoticeProps {
  kind: Severity | "done";
  /** Whether a screen reader should interrupt with it. */
  announce?: boolean;
  onClose?: () => void;
  children: ReactNode;
}

export function Notice({ kind, announce, onClose, children }: NoticeProps): ReactElement {
  const styles = useStyles();
  return (
    <div
      className={mergeClasses(styles.notice, styles[kind])}
      role={announce ? "alert" : undefined}
    >
      <div className={styles.text}>
        {kind === "warning" && <strong>Warning: </strong>}
        {children}
      </div>
      {onClose && (
        <Button size="small" className={styles.close} onClick={onClose}>
          Close
        </Button>
      )}
    </div>
  );
}
