import { ROLL_OUT } from "../../scenario/analysis/analyse";
import type { Calculation } from "../../scenario/calculation/calculation";
import { FINDINGS, rosterHours } from "../../scenario/calculation/findings";
import { storeCount, storeListOf } from "../../scenario/inputs/checks";
import {
  data,
  ingredients,
  minus,
  patro,
  plus,
  round,
  step,
  times,
  type Data,
  type Expression,
  type Formula,
  type Step,
} from "../../formula/expression";
import { isLogScale } from "../../scenario/percent";
import { wordingOf } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import { excel, keepingBlanks } from "../../formula/excel";
import { shownStep } from "../layout/shown";
import { stepsVaryingWith, type SheetTable } from "../layout/table";
import { storeColumnSpecs } from "../../scenario/inputs/specs";

export interface StoreTables {
  /** Each store's own shift and action: a shift shared by all can have the wrong sign for one. */
  plan?: SheetTable;
  /** Each store's derived parameters and its model. */
  models: SheetTable;
}

export function storeTables(scenario: Scenario, steps: Calculation): StoreTables | undefined {
  const stores = storeListOf(scenario);
  const { members, priorMean, priorSd, seen, decided } = steps;
  if (!stores || !members) return undefined;
  const rows = storeCount(stores);
  const { actionName, actionKind, scale } = wordingOf(scenario.economics);
  const belief = [members, priorMean, priorSd];

  const mean = step(
    "Effect that the stores' plans start from",
    "effect",
    decided("posterior_mean"),
  );
  const verdict = step("Verdict that the stores' plans follow", "text", decided("decision"));
  const shift = step("Store's own shift", "effect", patro("OP_SHIFT", ...belief, seen[0]));
  const effect = plus(mean, shift);
  const isYes: Formula = {
    ...excel`${verdict}=${ROLL_OUT}`,
    compute: ([said]) => [[Number(said![0][0] === ROLL_OUT)]],
  };
  const followed = times(isYes, effect);
  const isWhole = actionKind === "whole";
  const inUse = (label: string, action: Expression): Step =>
    isWhole ? step(label, "count", round(action, 0)) : step(label, "action", action);
  // A typed price is one cell, where DECIDE gives a column.
  const asToday = steps.today
    ? patro("DECIDE", ...belief, ...seen, "current_action")
    : patro("ACTION", members, 0);
  const toPlan = steps.today
    ? plus(times(isYes, patro("ACTION", members, effect)), times(minus(1, isYes), asToday))
    : patro("ACTION", members, followed);
  const exact = step("Exact figure", "action", toPlan);
  const today = inUse(`${actionName} today`, asToday);
  const planned = inUse(`${actionName} to plan`, isWhole ? exact : toPlan);
  const rolledOut = inUse("If rolled out", patro("ACTION", members, effect));
  const change = step("Change", today.quantity, minus(planned, today));

  const hours = rosterHours(scenario);
  const staffHours = hours ? [step(FINDINGS.staffHours.label, "count", times(planned, hours))] : [];

  const numbered = (label: string): Data =>
    data(label, { values: Array.from({ length: rows }, (_, row) => [`Store ${row + 1}`]) });
  const names = stores.names && step("Store", "text", keepingBlanks(data("Store", stores.names)));
  const listed = ingredients([members]).filter(
    (part) => typeof part === "object" && part.kind === "data",
  );
  const { effects = [], ...chosen } = steps.choice?.each ?? {};
  // What is in no cells of the user's stands beside each store's model, where it can be changed.
  const held = [
    ...(stores.names ? [data("Store", stores.names)] : []),
    ...storeColumnSpecs(scenario.economics).flatMap(({ key, label }) =>
      stores.columns[key] ? [data(label, stores.columns[key])] : [],
    ),
    ...(stores.segments ? [data("Segment", stores.segments)] : []),
  ].filter(({ range }) => steps.choice && !range.area);
  return {
    plan:
      actionKind === "none"
        ? undefined
        : {
            title: "Plan for each store",
            note:
              "Each store plans for the best estimate of the effect plus its own shift, or stays as today if the verdict is not to roll out." +
              (steps.sizing ? " With no pilot yet, this rests on the prior alone." : ""),
            rows,
            columns: [
              names ?? numbered("Store"),
              today,
              planned,
              ...(isWhole ? [exact] : []),
              ...staffHours,
              change,
              rolledOut,
              shownStep(shift, scale),
            ],
            spills: true,
          },
    models: {
      title: "Model of each store",
      rows,
      columns: [
        ...(held.some(({ range }) => range === stores.names)
          ? []
          : [numbered("Place in the list")]),
        ...held,
        ...stepsVaryingWith(listed, [members, ...(isLogScale(scale) ? [shift] : [])]),
        ...(steps.choice?.segments ? effects : []),
        ...Object.values<Step>(chosen),
      ],
      spills: true,
    },
  };
}
