import { excel, joined } from "../../formula/excel";
import { data, step, type Expression, type Step } from "../../formula/expression";
import { shownEffectOf } from "../../scenario/percent";
import { wordingOf } from "../../scenario/presets";
import type { Scenario } from "../../scenario/scenario";
import type { InputRow } from "../layout/rows";

const CHANGED =
  "A linked cell that the gain came from has changed. Update this sheet in PATRO's pane, or insert a new one. ";

/** A warning for the linked cells, such as an estimate's, that the gain came from and that no row follows. */
export function linksChanged({ inputs, economics }: Scenario, rows: InputRow[]): Expression[] {
  const tests = Object.entries(inputs).flatMap(([key, { value, link, inLogs }]) => {
    if (!link || rows.some((row) => row.spec.key === key && row.link)) return [];
    const cell = data("Linked cell", { area: link, values: [[value]] });
    const now = inLogs ? shownEffectOf(wordingOf(economics).scale, cell) : cell;
    const slack = Number(Math.abs(1e-9 * value).toPrecision(1));
    return excel`IFERROR(IF(ABS(${now}-${value})>${slack},1,0),1)`;
  });
  if (tests.length === 0) return [];
  const changed: Step = {
    ...step("Linked cells that have changed", "count", joined("+", tests)),
    ungated: true,
  };
  return [excel`IF(${changed}>0,${CHANGED},"")`];
}
