import {
  Button,
  makeStyles,
  mergeClasses,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { isWarning, blocksAnswer } from "../../core/diagnostic";
import { topicOf, TOPICS, type Topic } from "../../scenario/inputs/specs";
import { Row, Stack } from "../controls/layout";
import { lazyView } from "../controls/lazy-view";
import { Notice } from "../controls/notice";
import { useSession } from "../session";
import { STEP_TITLES, stepSummary } from "./step-summary";

const BODIES = {
  evidence: lazyView(async () => (await import("./evidence-step")).EvidenceStep),
  prior: lazyView(async () => (await import("./prior-step")).PriorStep),
  economics: lazyView(async () => (await import("./business-step")).BusinessStep),
};

const LINE = `1px solid ${tokens.colorNeutralStroke2}`;

const useStyles = makeStyles({
  steps: { borderBottom: LINE },
  step: { borderTop: LINE },
  heading: { margin: 0 },
  opener: {
    ...typographyStyles.body1Strong,
    display: "grid",
    gridTemplateColumns: "24px minmax(0, 1fr) 16px",
    alignItems: "center",
    columnGap: "10px",
    width: "100%",
    padding: "8px 4px 8px 0",
    border: "none",
    background: "none",
    color: "inherit",
    textAlign: "left",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  number: {
    ...typographyStyles.caption1Strong,
    lineHeight: "22px",
    textAlign: "center",
    borderRadius: "50%",
    border: "1px solid transparent",
    color: tokens.colorNeutralForegroundOnBrand,
    backgroundColor: tokens.colorBrandBackground,
  },
  summary: {
    ...typographyStyles.caption1,
    display: "block",
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    color: tokens.colorNeutralForeground2,
  },
  lacking: { color: tokens.colorStatusDangerForeground1, whiteSpace: "normal" },
  body: { padding: "2px 0 14px" },
});

interface StepsProps {
  opened: { step?: Topic };
  goTo(step?: Topic): void;
}

/** The three things to tell PATRO. One is open at a time, and each other one is summed up. */
export function Steps(props: StepsProps): ReactElement {
  // Once the first screen is up, so that a step opens at its full height.
  useEffect(() => TOPICS.forEach((step) => BODIES[step].preload()), []);
  return (
    <div className={useStyles().steps}>
      {TOPICS.map((step) => (
        <OneStep key={step} step={step} {...props} />
      ))}
    </div>
  );
}

function OneStep({ step, opened, goTo }: StepsProps & { step: Topic }): ReactElement {
  const session = useSession();
  const { specs } = session.composition;
  const open = opened.step === step;
  const opener = useRef<HTMLButtonElement>(null);
  const seen = useRef<StepsProps["opened"]>(undefined);
  useEffect(() => {
    // Coming back from another tab must not take the focus out of the row of tabs.
    const asked = seen.current !== undefined || !document.activeElement?.matches("[role=tab]");
    seen.current = opened;
    if (opened.step !== step || !asked) return;
    opener.current!.focus({ preventScroll: true });
    opener.current!.scrollIntoView({ block: "start" });
  }, [opened, step]);

  const styles = useStyles();
  // An open step shows each diagnostic beside what it is about.
  const unseen = session.diagnostics.filter(({ about }) => !open && topicOf(about, specs) === step);
  const blocking = unseen.find(blocksAnswer);
  const warnings = unseen.filter(isWarning);
  const Body = BODIES[step];
  const index = TOPICS.indexOf(step);
  const next: Topic | undefined = TOPICS[index + 1];
  const finish = (): void => {
    if (!next) opener.current!.focus();
    goTo(next);
  };
  return (
    <div className={styles.step}>
      <h2 className={styles.heading}>
        <button
          ref={opener}
          type="button"
          className={styles.opener}
          aria-expanded={open}
          onClick={() => goTo(open ? undefined : step)}
        >
          <span className={styles.number}>{index + 1}</span>
          <span>
            {STEP_TITLES[step]}
            {!open && (
              <span className={mergeClasses(styles.summary, blocking && styles.lacking)}>
                {blocking?.message ?? stepSummary(step, session) ?? "…"}
              </span>
            )}
          </span>
          <svg width="16" height="16" fill="none" stroke="currentColor" aria-hidden="true">
            <path d={open ? "M3 10.5l5-5 5 5" : "M3 5.5l5 5 5-5"} />
          </svg>
        </button>
      </h2>
      {(open || warnings.length > 0) && (
        <div className={styles.body}>
          <Stack>
            {open && <Body />}
            {warnings.map(({ message }) => (
              <Notice key={message} kind="warning">
                {message}
              </Notice>
            ))}
            {open && (
              <Row>
                <Button onClick={finish}>{next ? `Next: ${STEP_TITLES[next]}` : "Done"}</Button>
              </Row>
            )}
          </Stack>
        </div>
      )}
    </div>
  );
}
