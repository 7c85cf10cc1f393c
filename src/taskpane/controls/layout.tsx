import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useId, useLayoutEffect, useRef, type ReactElement, type ReactNode } from "react";

interface Children {
  children: ReactNode;
}

const COLUMN = { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", alignContent: "start" };

const useStyles = makeStyles({
  page: { ...COLUMN, gap: "14px", padding: "12px 12px 20px", maxWidth: "560px" },
  stack: { ...COLUMN, gap: "10px", ":empty": { display: "none" } },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "6px 8px" },
  spread: { justifyContent: "space-between" },
  section: {
    ":not(:first-child)": {
      paddingTop: "14px",
      borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    },
  },
  group: {
    gap: "8px",
    padding: "10px",
    borderRadius: tokens.borderRadiusLarge,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  paragraph: { margin: 0 },
  remark: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground2 },
  summary: { ...typographyStyles.caption1, cursor: "pointer", padding: "4px 0" },
});

export function Page({ children }: Children): ReactElement {
  return <div className={useStyles().page}>{children}</div>;
}

export function Stack({ children }: Children): ReactElement {
  return <div className={useStyles().stack}>{children}</div>;
}

export function Row({ children, spread }: Children & { spread?: boolean }): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.row, spread && styles.spread)}>{children}</div>;
}

export function Section({ title, children }: Children & { title: string }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={mergeClasses(styles.stack, styles.section)} aria-labelledby={id}>
      <h2 id={id} className={styles.heading}>
        {title}
      </h2>
      {children}
    </section>
  );
}

/** Things that belong together inside a step. */
export function Group({ title, children }: Children & { title: string }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className={mergeClasses(styles.stack, styles.group)}>
      <span id={id} className={styles.heading}>
        {title}
      </span>
      {children}
    </div>
  );
}

export function Paragraph({ children }: Children): ReactElement {
  return <p className={useStyles().paragraph}>{children}</p>;
}

/** Small print that helps. */
export function Remark({ children }: Children): ReactElement {
  return <p className={useStyles().remark}>{children}</p>;
}

export function More({
  title,
  open,
  children,
}: Children & { title: string; open?: boolean }): ReactElement {
  return (
    <details open={open}>
      <summary className={useStyles().summary}>{title}</summary>
      {children}
    </details>
  );
}

/** Keeps its height while results are withheld, so that the box being typed in does not jump. */
export function Steady({ waiting, children }: Children & { waiting: boolean }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const height = useRef(0);
  const styles = useStyles();
  useLayoutEffect(() => {
    if (!waiting) height.current = box.current!.offsetHeight;
  });
  const held = waiting && height.current > 0;
  return (
    <div
      ref={box}
      className={styles.stack}
      style={held ? { minHeight: height.current, display: "grid" } : undefined}
    >
      {children}
    </div>
  );
}
