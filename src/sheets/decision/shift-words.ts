import { excel, joined } from "../../formula/excel";
import { step, type Expression } from "../../formula/expression";
import {
  BAR_UNSHIFTED,
  barPhrase,
  LEAST_RATIO,
  PLAN_UNSHIFTED,
} from "../../scenario/analysis/shift-words";
import { planPhrase, planWording, tellsShifts } from "../../scenario/analysis/shift-words";
import type { Decided } from "../../scenario/analysis/results";
import { STYLES } from "../layout/styles";
import { TWO_LINES } from "./diagnostics";
import type { Page } from "./page";

/** What the two shifts did, in sentences that follow the inputs. */
export function addShiftWords(page: Page<Decided>): void {
  const { sheet, gate, scenario } = page;
  if (!tellsShifts(scenario)) return;
  const [plan, bar] = Object.entries({ plan: planWords(page), "rollout test": barWords(page) }).map(
    ([name, text]) => step(`The words on the shift to the ${name}`, "text", text),
  );
  const both = excel`IFERROR(${plan}&" "&${bar},"")`;
  const shown = gate.rows.length > 0 ? excel`IF(${gate.open},${both},"")` : both;
  sheet.name("shifts", sheet.line(shown, STYLES.note, TWO_LINES));
}

function planWords({ scenario, figures }: Page): Expression {
  const words = planWording(scenario);
  if (!words) return PLAN_UNSHIFTED;
  const { actionShift, costRatio } = figures;
  const amount = excel`ROUND(ABS(${actionShift}),${words.decimals})`;
  const [fewer, more] = (["fewer", "more"] as const).map((way) => {
    const phrase = (times?: Expression): Expression =>
      joined("&", planPhrase(words, way, amount, times));
    if (!words.costs) return phrase();
    const ratio = way === "fewer" ? costRatio : excel`1/${costRatio}`;
    return excel`IF(${ratio}>=${LEAST_RATIO},${phrase(excel`ROUND(${ratio},1)`)},${phrase()})`;
  });
  return excel`IF(${amount}=0,${PLAN_UNSHIFTED},IF(${actionShift}<0,${fewer},${more}))`;
}

function barWords({ sheet, figures: { breakEven, rolloutShift } }: Page): Expression {
  const bars = { before: breakEven, after: excel`${breakEven}-${rolloutShift}` };
  const [from, to] = Object.entries(bars).map(([when, bar]) =>
    step(`The bar ${when} the shift, in words`, "text", sheet.inWords(bar, "effect")),
  );
  const [raises, lowers] = (["raises", "lowers"] as const).map((way) =>
    joined("&", barPhrase(way, from, to)),
  );
  return excel`IF(${from}=${to},${BAR_UNSHIFTED},IF(${rolloutShift}<0,${raises},${lowers}))`;
}
