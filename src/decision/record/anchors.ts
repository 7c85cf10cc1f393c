import type { DecisionRecord, Draft, TableChoice } from "./record";

/** The anchors whose cells a draft's answer depends on as it stands. */
export function anchorsInUse(draft: Draft): string[] {
  const { model } = draft;
  return distinct([
    ...linkedAnchors(draft),
    ...tablesInUse(draft).map(({ anchor }) => anchor),
    ...(model?.source === "cells" ? modelCellAnchors(draft) : [model?.table?.anchor]),
  ]);
}

/** Those of them that hold tables, which may grow. */
export function tablesInUse(draft: Draft): TableChoice[] {
  return [
    draft.evidence === "data" ? draft.pilot : undefined,
    draft.evidence === "planned" ? draft.planning : undefined,
    draft.prior === "history" ? draft.history : undefined,
    draft.stores,
  ].filter((choice) => choice !== undefined);
}

/** Those that hold a sampled model's workings, whose formulas matter as well as their values. */
export function modelSources({ model }: Draft): string[] {
  return model?.sampled?.sources?.map(({ anchor }) => anchor) ?? [];
}

/** Every anchor in the record, also those of a way of answering that is not chosen just now. */
export function anchorsHeld(record: DecisionRecord): string[] {
  return distinct(
    [record.draft, ...Object.values(record.otherKinds ?? {})].flatMap((draft) => [
      ...linkedAnchors(draft),
      ...modelCellAnchors(draft),
      draft.pilot?.anchor,
      draft.planning?.anchor,
      draft.history?.anchor,
      draft.stores?.anchor,
      draft.model?.table?.anchor,
      ...Object.values(draft.sheets ?? {}).map(({ anchor }) => anchor),
    ]),
  );
}

function linkedAnchors({ fields }: Draft): string[] {
  return Object.values(fields).flatMap((field) => ("anchor" in field ? [field.anchor] : []));
}

function modelCellAnchors(draft: Draft): (string | undefined)[] {
  const { model } = draft;
  return [
    model?.effect,
    model?.decision,
    model?.profit,
    model?.sampled?.anchor,
    ...modelSources(draft),
  ];
}

function distinct(anchors: (string | undefined)[]): string[] {
  return [...new Set(anchors.filter((anchor) => anchor !== undefined))];
}
