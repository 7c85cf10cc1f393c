import { isWarning, type Diagnostic } from "../../core/diagnostic";
import type { Estimate } from "../../core/evidence/inference";
import type { Picture } from "../../pilot-data/picture";
import type { Field } from "../define";

export type NotedEstimate = Estimate & { notes: Diagnostic[]; picture?(): Picture };

/** The two parts of `note`, which a sheet shows in different places. */
export const NOTE_PARTS: Record<string, Field<{ notes: Diagnostic[] }>> = {
  warnings: {
    description: "The part of the note that casts doubt on the result. Empty if nothing does.",
    byName: true,
    of: (it) => it.notes.filter(isWarning),
  },
  remarks: {
    description: "The rest of the note: how the data was read.",
    byName: true,
    of: (it) => it.notes.filter((each) => !isWarning(each)),
  },
};

/** The results that every estimate of an effect gives. */
export const ESTIMATE_FIELDS: Record<string, Field<NotedEstimate>> = {
  estimate: { description: "The effect, on the chosen scale.", of: (it) => it.estimate },
  stdError: { description: "Its standard error.", of: (it) => it.stdError },
  df: { description: "The degrees of freedom of that standard error.", of: (it) => it.df },
  nTreated: { description: "The number of units in the treated arm.", of: (it) => it.treatedUnits },
  nControl: { description: "The number of units in the control arm.", of: (it) => it.controlUnits },
  treatedMean: {
    description: "The treated arm's mean: of the logs, on a log scale.",
    of: (it) => it.treatedMean,
  },
  controlMean: { description: "The control arm's mean, likewise.", of: (it) => it.controlMean },
  noiseSd: {
    description:
      "The pooled standard deviation between units. With before or blocks, what those leave unexplained.",
    of: (it) => it.noiseSd,
  },
  pValue: { description: "The two-sided p-value.", of: (it) => it.pValue },
  note: { description: "What was left out, and what looks wrong. Read it.", of: (it) => it.notes },
  lower: {
    description: "The low end of the 95% confidence interval, by Student's t.",
    byName: true,
    of: (it) => it.lower,
  },
  upper: { description: "The high end of that interval.", byName: true, of: (it) => it.upper },
  effectiveStdError: {
    description:
      "The standard error, widened because a small pilot measures it badly. Give this one to DECIDE.",
    byName: true,
    of: (it) => it.effectiveStdError,
  },
  ...NOTE_PARTS,
};
