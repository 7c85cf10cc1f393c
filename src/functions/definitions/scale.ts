import { CellError } from "../../cells/cell";
import { refusal } from "../../cells/errors";
import { kindOf } from "../../cells/models/settings-text";
import { choice, isBlankOrZero, optional, type Parameter } from "../../cells/parameter";
import { SCALE_NAMES, type ScaleName, SCALES } from "../../core/evidence/scales";
import type { EffectScale } from "../../core/models/effect-unit";
import { model } from "./setting";

const SCALE_HELP: Record<ScaleName, string> = {
  difference: "Treated less control.",
  reduction: "Control less treated, where lower is better.",
  log: "The difference in logs, for log-linear pricing.",
  log_reduction: "The fall in logs, for capacity.",
  relative: "The difference as a share of the control mean.",
};

const namedScale = choice<EffectScale>(
  "",
  SCALE_NAMES.map((name) => ({ name, description: SCALE_HELP[name], value: SCALES[name] })),
);

/** A scale's name, or a model, which knows the scale of its own effect. */
const anyScale: Parameter<EffectScale> = {
  ...namedScale,
  isWhole: model.isWhole,
  reader(name, range) {
    const [readName, readModel] = [namedScale.reader(name, range), model.reader(name, range)];
    return (cell) => {
      if (!kindOf(cell)) return readName(cell);
      const stored = readModel(cell);
      if (stored instanceof CellError) return stored;
      return (
        stored.effectUnit ??
        refusal(
          `${name} cannot be a payoff table, which does not say what its effect measures. Name the scale, such as "difference".`,
        )
      );
    };
  },
};

/** The `scale` argument of an estimate. */
export function scaleParameter(fallback: "difference" | "relative"): Parameter<EffectScale> {
  return {
    ...optional(anyScale, SCALES[fallback], isBlankOrZero),
    description: `Best: your model's cell, which picks its own scale. Or "${fallback}" (the default), "log" and so on.`,
  };
}
