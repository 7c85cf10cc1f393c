import { excel, sentence } from "../../formula/excel";
import { step, type Expression } from "../../formula/expression";
import type { Decided } from "../../scenario/analysis/results";
import {
  answers,
  LEAST_AMOUNT,
  NEXT_TO_NOTHING,
  SMALL_VALUE_OF_CERTAINTY,
} from "../../scenario/analysis/questions";
import { LEAST_SHARE } from "../../scenario/calculation/lasting";
import { furtherTestInWords } from "../../scenario/calculation/waiting";
import { TWO_LINES } from "./diagnostics";
import { addFigure, addInputsOf, type Page } from "./page";

const SAY = answers<Expression>(sentence);

/** Whether more evidence would pay: at most, and for the test that the user described. */
export function addExtension(page: Page<Decided>): void {
  const { sheet, gate, form, figures } = page;
  const { valueOfCertainty, expectedGain, extensionNet, mustLast } = figures;
  const money = (value: Expression): Expression => sheet.inWords(excel`ABS(${value})`, "money");
  const isPriced = form.figures.extensionNet !== undefined;
  const isSmall = excel`${valueOfCertainty}<${SMALL_VALUE_OF_CERTAINTY}*ABS(${expectedGain})`;
  const amount = step(
    "The advice's amount, in words",
    "text",
    isPriced
      ? money(extensionNet)
      : excel`IF(AND(${isSmall},${valueOfCertainty}<${LEAST_AMOUNT}),${NEXT_TO_NOTHING},${money(valueOfCertainty)})`,
  );
  const ifItLasts = isPriced
    ? excel`IF(${extensionNet}>0,${SAY.testLonger(amount)},${SAY.decideNow(amount)})`
    : excel`IF(${isSmall},${SAY.noFurtherTest(amount)},${SAY.mostATestIsWorth(amount)})`;
  const mayHang = form.figures.mustLast !== undefined;
  const lead = isPriced ? ifItLasts : SAY.mostPrecisionIsWorth(amount);
  const hangs = sentence`${lead} ${SAY.hangsOnLasting(sheet.inWords(mustLast, "chance"))}`;
  const advice = mayHang
    ? excel`IF(N(${mustLast})>=${LEAST_SHARE},${hangs},${ifItLasts})`
    : ifItLasts;
  sheet.heading("Should we test longer?");
  sheet.name(
    "testLonger",
    sheet.line(gate.guard(excel`IFERROR(${advice},"")`), {}, mayHang ? TWO_LINES : TWO_LINES / 2),
  );
  if (!isPriced) return;
  const text = furtherTestInWords(page.analysis.lengthening);
  addFigure(page, "extensionValue", { note: { text, length: text.length } });
  addFigure(page, "extensionForgone");
  addInputsOf(page, "extension");
}
