import { isWarning, messageOf, type Severity } from "../../core/diagnostic";
import { excel, joined } from "../../formula/excel";
import type { Expression } from "../../formula/expression";
import { evidenceOf } from "../../scenario/analysis/results";
import type { Form } from "../forms/form";
import { STYLES } from "../layout/styles";
import type { Page } from "./page";

/** Room for two lines, so that a message that comes only later is not cut off. */
export const TWO_LINES = 200;

/** The messages of one severity: the fixed ones as one text, and each formula. */
export function messagesOf(form: Form, wanted: Severity): { fixed: string; live: Expression[] } {
  const all = form.diagnostics.flatMap(({ severity, message }) =>
    severity === wanted ? [message] : [],
  );
  return {
    fixed: all.filter((message) => typeof message === "string").join(" "),
    live: all.flatMap((message) =>
      typeof message === "object" ? excel`IFERROR(${message},"")` : [],
    ),
  };
}

export function addFixedWarnings({ sheet, form }: Page): void {
  const { fixed } = messagesOf(form, "warning");
  if (fixed) sheet.name("caveats", sheet.line(fixed, STYLES.notice));
}

export function addWarnings(page: Page): void {
  const { sheet, gate, form, analysis } = page;
  addFixedWarnings(page);
  const { live } = messagesOf(form, "warning");
  const known = [analysis, evidenceOf(analysis), analysis.prior]
    .flatMap((part) => part?.diagnostics ?? [])
    .filter(isWarning);
  const length = Math.max(TWO_LINES, messageOf(known).length + TWO_LINES / 2);
  const text = live.length > 0 ? gate.guard(excel`TRIM(${joined("&", live)})`) : "";
  sheet.name("warnings", sheet.line(text, STYLES.warning, length));
}

export function addNotes({ sheet, gate, form, analysis }: Page): void {
  const { fixed, live } = messagesOf(form, "note");
  if (fixed) sheet.line(fixed, STYLES.note);
  const lengths = [evidenceOf(analysis), analysis.prior].map(
    (it) => messageOf(it?.diagnostics ?? []).length,
  );
  for (const text of live) sheet.line(gate.guard(text), STYLES.note, Math.max(...lengths) + 20);
}
