import { effectiveStdError } from "../../core/evidence/inference";
import { bracketed } from "../../formula/brackets";
import { cellByCell, step, type Expression } from "../../formula/expression";
import type { Formula, Step } from "../../formula/expression";
import type { Matrix } from "../../cells/cell";

export const EFFECTIVE_LABEL = "Standard error, widened";

export function effectiveStep(value: Expression): Step {
  return step(EFFECTIVE_LABEL, "spread", value, "Allows for a small pilot");
}

/**
 * The field `effective_std_error`, from a standard error and its degrees of freedom. Student's
 * quantile comes from BETA.INV, because T.INV cuts the degrees of freedom down to a whole number.
 */
export function widened(stdError: Expression, df: Expression): Formula {
  return {
    kind: "formula",
    operands: [stdError, df],
    write(texts) {
      const [error, freedom] = texts.map(bracketed);
      const quantile = `SQRT(${freedom}*(1/BETA.INV(0.1,${freedom}/2,0.5)-1))`;
      // Beyond a million the widening is under a millionth, and BETA.INV loses digits.
      return `${error}*IF(${freedom}>1000000,1,${quantile}/NORM.S.INV(0.95))`;
    },
    compute: (values) => cellByCell(values as Matrix[], effectiveStdError),
  };
}
