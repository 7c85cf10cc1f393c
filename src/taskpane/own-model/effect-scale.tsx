import type { ReactElement } from "react";
import type { ScaleName } from "../../core/evidence/scales";
import { wordingOf } from "../../scenario/presets";
import { Menu, optionsOf } from "../controls/choices";
import { useSession } from "../session";
import { withoutRanges } from "../../decision/record/sampling-ranges";
import { useModel } from "./use-model";

const AIMS: Record<ScaleName, string> = {
  difference: "Raise the outcome by an amount",
  reduction: "Lower the outcome by an amount",
  relative: "Raise it by a share of today's",
  log: "Raise it, measured in logs",
  log_reduction: "Lower it, measured in logs",
};

export function EffectScale(): ReactElement {
  const [model, patch] = useModel();
  const { composition, change } = useSession();
  const { effectMeaning } = wordingOf(composition.scenario.economics);
  return (
    <Menu
      label="The change is meant to"
      hint={`${effectMeaning} Your model must take it in that same unit.`}
      options={optionsOf(AIMS)}
      value={model.scale}
      // A table that was sampled on another scale has other effects along its top.
      onChange={(scale) => {
        patch({ scale, sampled: undefined });
        change(withoutRanges);
      }}
    />
  );
}
