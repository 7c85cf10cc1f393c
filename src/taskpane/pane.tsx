import { makeStyles, tokens } from "@fluentui/react-components";
import { useId, useState, type ReactElement } from "react";
import { menuItemOf } from "../decision/record/forms";
import type { Topic } from "../scenario/inputs/specs";
import { AnswerCard } from "./answer/answer-card";
import { Banner } from "./answer/banner";
import { Page } from "./controls/layout";
import { lazyView } from "./controls/lazy-view";
import { Tabs } from "./controls/tabs";
import { TopLine } from "./decisions/top-line";
import { DecisionInserts } from "./inserts/decision-inserts";
import { RestoreOffer } from "./own-model/restore-offer";
import { PlanActions } from "./planning/kept-plan";
import { SessionContext, useNewSession, type Services } from "./session";
import { StatusBar, WorkbookNotices } from "./status";
import { ExampleStory } from "./steps/example-story";
import { FormQuestion } from "./steps/form-question";
import { SamePilot, StartFromData } from "./steps/start-from-data";
import { Steps } from "./steps/steps";
import { ofKind } from "../scenario/analysis/results";
import { listToChooseFrom } from "../scenario/stores/choice-steps";
import { OnlyForAllOrNone } from "./stores/choice-card";

const Why = lazyView(async () => (await import("./answer/why")).Why);
const TurningValues = lazyView(async () => (await import("./answer/turning-values")).TurningValues);
const TestLonger = lazyView(async () => (await import("./answer/test-longer")).TestLonger);
const WhatIf = lazyView(async () => (await import("./inserts/what-if")).WhatIf);
const Tools = lazyView(async () => (await import("./tools/tools")).Tools);

const TABS = { decide: "Decide", why: "Why", whatIf: "What if", tools: "Tools" };
type TabKey = keyof typeof TABS;

/** In a pane this low, a fixed top would leave no room to work in. */
const LOW = "@media (max-height: 420px)";

const useStyles = makeStyles({
  pane: {
    display: "flex",
    flexDirection: "column",
    height: "100%",
    overflowWrap: "anywhere",
    [LOW]: { display: "block", overflowY: "auto" },
  },
  top: {
    display: "grid",
    gap: "8px",
    padding: "10px 12px 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  tabs: { marginLeft: "-10px" },
  body: { flexGrow: 1, minHeight: 0, overflowY: "auto", position: "relative" },
});

export function Pane({ services }: { services: Services }): ReactElement {
  const session = useNewSession(services);
  const [tab, setTab] = useState<TabKey>("decide");
  // A new object each time, so that asking for the open step again still goes to it.
  const [opened, setOpened] = useState<{ step?: Topic }>({});
  const styles = useStyles();
  const id = useId();
  const decided = ofKind("decided", session.answer?.analysis);
  const isReplaced =
    ["why", "whatIf"].includes(tab) && listToChooseFrom(session.composition.scenario);
  const shown = isReplaced ? undefined : tab;
  const goTo = (step?: Topic): void => {
    setTab("decide");
    setOpened({ step });
  };

  return (
    <SessionContext value={session}>
      <main className={styles.pane}>
        <div className={styles.top}>
          <TopLine onChange={() => setOpened({})} />
          <Banner goTo={goTo} />
          <Tabs<TabKey>
            titles={TABS}
            id={id}
            className={styles.tabs}
            selected={tab}
            onSelect={setTab}
          />
        </div>
        <div
          // Another tab, decision or kind, begins at its top.
          key={tab + session.record.id + menuItemOf(session.record.kind)}
          className={styles.body}
          role="tabpanel"
          aria-labelledby={id + tab}
          tabIndex={0}
        >
          <Page>
            <RestoreOffer />
            {tab === "decide" && <FormQuestion />}
            <SamePilot onStart={() => goTo("evidence")} />
            <WorkbookNotices />
            {tab === "decide" && (
              <>
                <AnswerCard />
                {decided && <PlanActions />}
                <ExampleStory />
                {!opened.step && <StartFromData onStart={() => goTo("evidence")} />}
                <Steps opened={opened} goTo={goTo} />
                <DecisionInserts />
              </>
            )}
            {isReplaced && <OnlyForAllOrNone />}
            {shown === "why" && <Why />}
            {shown === "whatIf" && session.composition.scenario.evidence.kind !== "planned" && (
              <>
                <TurningValues analysis={decided} />
                <TestLonger analysis={decided} />
              </>
            )}
            {shown === "whatIf" && <WhatIf />}
            {tab === "tools" && <Tools />}
          </Page>
        </div>
        <StatusBar />
      </main>
    </SessionContext>
  );
}
