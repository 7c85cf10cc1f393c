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

/** Each shift, with a sentence that follows its sign when the inputs change. */
export function addReasons(page: Page): void {
  const { sheet, scenario, analysis, form, figures } = page;
  if (!hasAction(scenario.economics)) return void sheet.line(NO_SHIFTS, STYLES.note);
  const priorSd = form.derived.find(({ name }) => name === "priorSd")?.step ?? analysis.prior.sd;
  const scale = analysis.kind === "decided" ? figures.posteriorSd : priorSd;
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
export function addDetails(page: Page): void {
  const { sheet, analysis, form } = page;
  const keys: FigureKey[] = [
    ...(analysis.kind === "decided"
      ? ([
          "chanceAboveBreakEven",
          "valueOfCertainty",
          "gainOnPilotAlone",
          "posteriorSd",
          "rolloutEffect",
          "planningEffect",
        ] as const)
      : (["breakEven"] as const)),
    "rolloutShiftAlone",
    "operationalShiftAlone",
  ];
  sheet.heading("Further results");
  for (const key of keys) if (form.figures[key] !== undefined) addFigure(page, key);
}
