import {
  INTERACTION_SENTENCES,
  NEGLIGIBLE_SHIFT,
  NO_SHIFTS,
  planningSentences,
} from "../../scenario/analysis/explain";
import { ROLLOUT_SENTENCES, type BySign } from "../../scenario/analysis/explain";
import type { Expression } from "../../formula/expression";
import type { FigureKey } from "../../scenario/calculation/figures";
import { hasAction, wordingOf } from "../../scenario/presets";
import { excel, joined } from "../../formula/excel";
import { STYLES } from "../layout/styles";
import { addFigure, type Page } from "./page";

/** Each shift, with a sentence that follows its sign. One that is negligible beside `scale` counts as none. */
export function addReasons(page: Page, scale: Expression): void {
  const { sheet, scenario, figures } = page;
  if (!hasAction(scenario.economics)) return void sheet.line(NO_SHIFTS, STYLES.note);
  const explain = (key: FigureKey, text: Expression, sentences: string[]): void => {
    const length = Math.max(...sentences.map((each) => each.length));
    addFigure(page, key, { note: { text: excel`IFERROR(${text},"")`, length } });
  };
  const bySign = (key: FigureKey, sentences: BySign): void => {
    const [negative, zero, positive] = sentences;
    const shift = figures[key];
    const signed = excel`IF(${shift}<0,${negative},${positive})`;
    explain(
      key,
      excel`IF(ABS(${shift})<=${NEGLIGIBLE_SHIFT}*${scale},${zero},${signed})`,
      sentences,
    );
  };

  sheet.heading("Why: the two shifts to the best estimate");
  bySign("rolloutShift", ROLLOUT_SENTENCES);
  bySign("operationalShift", planningSentences(wordingOf(scenario.economics).actionName));
  const kinds = Object.entries(INTERACTION_SENTENCES);
  explain(
    "interaction",
    joined(
      "&",
      kinds.map(([kind, reason]) => excel`IF(${figures.interaction}=${kind},${reason},"")`),
    ),
    Object.values(INTERACTION_SENTENCES),
  );
}

/** Under the page: the figures that an auditor wants and a reader does not. */
export function addDetails(page: Page, keys: FigureKey[]): void {
  page.sheet.heading("Further results");
  for (const key of [...keys, "rolloutShiftAlone", "operationalShiftAlone"] as const)
    if (page.form.figures[key] !== undefined) addFigure(page, key);
}
