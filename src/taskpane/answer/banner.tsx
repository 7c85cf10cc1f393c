import {
  Link,
  makeStyles,
  mergeClasses,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { counted } from "../../cells/errors";
import { blocksAnswer } from "../../core/diagnostic";
import type { Analysis } from "../../scenario/analysis/results";
import { choseNone, NO_STORE_PAYS } from "../../scenario/analysis/rollout";
import { topicOf, TOPICS, type Topic } from "../../scenario/inputs/specs";
import { leadingOption } from "../../scenario/options/wording";
import { shapeInWords } from "../../scenario/planning/wording";
import { Value } from "../controls/figures";
import { awaitedPlan } from "../../decision/agreed-plan";
import { useSession, type Session } from "../session";
import { holdsOwnEntries } from "../../decision/record/drafts";
import type { AgreedPlan } from "../../decision/record/record";
import { STEP_TITLES } from "../steps/step-summary";

const useStyles = makeStyles({
  banner: {
    display: "grid",
    gridTemplateColumns: "1fr auto",
    alignItems: "center",
    columnGap: "8px",
    padding: "8px 12px",
    borderRadius: tokens.borderRadiusLarge,
    border: "1px solid transparent",
    backgroundColor: tokens.colorNeutralBackground3,
  },
  go: {
    backgroundColor: tokens.colorStatusSuccessBackground1,
    "& h2": { color: tokens.colorStatusSuccessForeground1 },
  },
  stop: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    "& h2": { color: tokens.colorStatusDangerForeground1 },
  },
  pilot: { backgroundColor: tokens.colorBrandBackground2 },
  title: { ...typographyStyles.subtitle1, margin: 0 },
  detail: { gridColumn: "1 / -1", margin: 0, minHeight: "20px" },
  tag: {
    ...typographyStyles.caption1,
    padding: "0 8px",
    borderRadius: tokens.borderRadiusCircular,
    border: `1px solid ${tokens.colorNeutralStrokeAccessible}`,
  },
});

interface Headline {
  title: string;
  detail?: ReactNode;
  tone?: "go" | "stop" | "pilot";
}

/** The answer in two lines, in sight whatever the user is doing. */
export function Banner({ goTo }: { goTo(step?: Topic): void }): ReactElement {
  const session = useSession();
  const analysis = session.answer?.analysis;
  const plan = awaitedPlan(session.draft);
  const { title, detail, tone } = plan
    ? planned(plan)
    : analysis
      ? answered(analysis)
      : unanswered(session, goTo);
  const tag = analysis && !plan && tagFor(session);
  const styles = useStyles();
  return (
    <div
      role="status"
      aria-label="Answer"
      aria-busy={!session.answer}
      className={mergeClasses(styles.banner, tone && styles[tone])}
    >
      <h2 className={styles.title}>{title}</h2>
      {tag && <span className={styles.tag}>{tag}</span>}
      <p className={styles.detail}>{detail}</p>
    </div>
  );
}

function planned({ stores, dates }: AgreedPlan): Headline {
  return {
    title: `Planned in ${counted(stores.length, "store")}`,
    detail: `For ${dates}`,
    tone: "pilot",
  };
}

function answered(analysis: Analysis): Headline {
  const money = (value: number): ReactElement => <Value value={value} quantity="money" />;
  if (analysis.kind === "decided") {
    const { decision, expectedGain } = analysis.figures;
    const option = leadingOption(analysis);
    if (choseNone(analysis))
      return {
        title: decision,
        tone: "stop",
        detail: option ? `${NO_STORE_PAYS}, with any option` : NO_STORE_PAYS,
      };
    const outcome = expectedGain < 0 ? "lose" : "gain";
    return {
      title:
        analysis.rollOut && option
          ? analysis.choice
            ? `${option}: ${decision}`
            : `${decision} ${option}`
          : decision,
      tone: analysis.rollOut ? "go" : "stop",
      detail: (
        <>
          {option && !analysis.rollOut ? `Even ${option}` : "A rollout"} is expected to {outcome}{" "}
          {money(Math.abs(expectedGain))}
        </>
      ),
    };
  }
  const worth = (size: string, netValue: number): Headline => ({
    title: `Pilot in ${size}`,
    tone: "pilot",
    detail: (
      <>
        Worth {money(Math.abs(netValue))} {netValue < 0 ? "less" : "more"} than it costs
      </>
    ),
  });
  const { kind, figures } = analysis;
  if (kind === "planned" && analysis.pilots.wanted) {
    const { chosen } = analysis.pilots;
    return worth(shapeInWords(analysis.pilots, chosen), chosen.netValue);
  }
  if (kind === "sized" && figures.storesPerArm)
    return worth(`${2 * figures.storesPerArm} stores`, figures.pilotNetValue);
  const { decision } = figures;
  const detail = typeof decision === "string" && `Decide now: ${decision.toLowerCase()}`;
  return { title: "No pilot pays", tone: "pilot", detail };
}

function unanswered(session: Session, goTo: (step?: Topic) => void): Headline {
  const { diagnostics, composition, awaitingCells, tasks } = session;
  const blocking = diagnostics.filter(blocksAnswer);
  if (awaitingCells && !tasks.running) return { title: "Reading the sheet…" };
  if (awaitingCells || blocking.length === 0) return { title: "Working…" };
  const steps = blocking.map(({ about }) => topicOf(about, composition.specs));
  const step = TOPICS.find((candidate) => steps.includes(candidate));
  const words = step ? `Go to step ${TOPICS.indexOf(step) + 1}: ${STEP_TITLES[step]}` : "See why";
  return {
    title: "No answer yet",
    detail: (
      <Link inline onClick={() => goTo(step)}>
        {words}
      </Link>
    ),
  };
}

/** What a reader of the verdict alone must not miss. */
function tagFor({ composition, draft, diagnostics }: Session): string | undefined {
  const generated = draft.evidence === "data" && draft.pilot?.generated;
  const madeUp = composition.borrowed.length > 0 || generated;
  if (madeUp && !holdsOwnEntries(draft)) return "Example";
  if (diagnostics.some((it) => it.severity === "warning" && it.about !== "sheet")) return "Warning";
  return madeUp ? "Part example" : undefined;
}
