import { createContext, useContext, useEffect, useMemo, useSyncExternalStore } from "react";
import { error, type Diagnostic } from "../core/diagnostic";
import type { Answer } from "../scenario/analysis/results";
import { chooseOption } from "../scenario/options/choose-option";
import type { Scenario } from "../scenario/scenario";
import { termsOf } from "../scenario/terms";
import type { PendingRestore } from "../sampling/restore";
import { awaitedPlan } from "../decision/agreed-plan";
import { compose, type Composition } from "../decision/compose/compose";
import { useLatest } from "./hooks/use-latest";
import { useTasks, type Tasks } from "./hooks/use-tasks";
import { useUnrestored } from "./hooks/use-unrestored";
import { numbersFor, type Numbers, type Separators } from "../decision/numbers";
import { anchorsInUse, modelSources, tablesInUse } from "../decision/record/anchors";
import type { Access } from "../decision/tables/choosing";
import type { Decisions, DecisionStore } from "../decision/saving/decision-store";
import type { DecisionRecord, Draft } from "../decision/record/record";
import type { Watched } from "../decision/tables/watcher";

/** What the pane is given when it opens. */
export interface Services extends Access {
  store: DecisionStore;
  separators: Separators;
  /**
   * Hears of the scenario whose answer is on screen, and of `undefined` while there is none. While a
   * pilot is awaited, the pane shows the plan on `agreedSheet` instead, whatever the entries now are.
   */
  onScenario?: (scenario: Scenario | undefined, agreedSheet?: string) => void;
}

/** All that a view may know and do. */
export interface Session extends Services, Decisions {
  watched: Watched;
  numbers: Numbers;
  draft: Draft;
  change(change: (draft: Draft) => Draft): void;
  changeRecord(change: (record: DecisionRecord) => DecisionRecord): void;
  composition: Composition;
  /** Cells that the entries point at are not read yet, or may have changed since. */
  awaitingCells: boolean;
  /** For the entries exactly as they stand. Absent while it is being worked out. */
  answer?: Answer;
  diagnostics: Diagnostic[];
  tasks: Tasks;
  unrestored: PendingRestore | null;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  return useContext(SessionContext)!;
}

export function useNewSession(services: Services): Session {
  const { store, watcher, separators, onScenario } = services;
  const kept = useSyncExternalStore(store.subscribe, store.snapshot);
  const watched = useSyncExternalStore(watcher.subscribe, watcher.snapshot);
  const { record } = kept;
  const { draft } = record;
  const anchors = useMemo(() => anchorsInUse(draft), [draft]);

  useEffect(
    () => watcher.watch(anchors, tablesInUse(draft), modelSources(draft)),
    [watcher, anchors, draft],
  );
  useEffect(() => {
    const stop = watcher.start();
    const lookAgain = (): void => {
      watcher.lookAgain();
      void store.lookAgain();
    };
    window.addEventListener("focus", lookAgain);
    return () => {
      window.removeEventListener("focus", lookAgain);
      stop();
    };
  }, [watcher, store]);

  const { readings, stale } = watched;
  const unread = anchors.some((anchor) => !readings.has(anchor));
  const awaitingCells = unread || (stale && anchors.length > 0);
  const composed = useMemo(
    () => compose(record, readings, numbersFor(separators)),
    [record, readings, separators],
  );
  const numbers = useMemo(
    () => numbersFor(separators, termsOf(composed.scenario)),
    [separators, composed],
  );
  const { result, failure } = useLatest(
    awaitingCells ? undefined : composed.scenario,
    chooseOption,
  );
  // Of several options, the views show the one that the answer is about.
  const composition = useMemo(
    () =>
      result && composed.options.length > 0 ? { ...composed, scenario: result.scenario } : composed,
    [composed, result],
  );
  const answer = failure
    ? { diagnostics: [{ ...error("failure", failure), about: "answer" }] }
    : result;
  const answered = result?.analysis && composed.scenario;
  const agreedSheet = awaitedPlan(draft)?.sheet;
  useEffect(() => void onScenario?.(answered, agreedSheet), [onScenario, answered, agreedSheet]);
  const tasks = useTasks(watcher);

  return {
    ...services,
    ...kept,
    watched,
    numbers,
    draft,
    change: (change) =>
      void store.update(record.id, (now) => ({ ...now, draft: change(now.draft) })),
    changeRecord: (change) => void store.update(record.id, change),
    composition,
    awaitingCells,
    answer,
    // Cells that are not read yet would count as deleted.
    diagnostics: answer?.diagnostics ?? (unread ? [] : composition.scenario.diagnostics!),
    tasks,
    unrestored: useUnrestored(services.workbook, !tasks.running),
  };
}
