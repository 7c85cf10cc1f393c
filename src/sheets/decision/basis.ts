import { addNotes } from "./diagnostics";
import { addDerivedRows, addFigure, addInputsOf, addOrNone, type Page } from "./page";

const SHOWN = ["estimate", "stdError", "allowance", "effectiveStdError", "priorMean"];

/** What the pilot showed, what was expected, and the best estimate that follows from the two. */
export function addBasis(page: Page): void {
  const { sheet, form } = page;
  sheet.heading("The evidence");
  addInputsOf(page, "evidence");
  addDerivedRows(
    page,
    SHOWN.flatMap((key) => form.derived.filter(({ name }) => name === key)),
  );
  addFigure(page, "posteriorMean", { bold: true });
  // Where stores are chosen, each has its own.
  if (!form.choice) {
    addOrNone(page, "breakEven");
    addOrNone(page, "requiredEstimate");
  }
  addNotes(page);
}
