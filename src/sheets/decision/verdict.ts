import { step, type Expression } from "../../formula/expression";
import { hasAction, wordingOf } from "../../scenario/presets";
import { excel, sentence } from "../../formula/excel";
import { storeListOf } from "../../scenario/inputs/checks";
import { ROLL_OUT } from "../../scenario/analysis/analyse";
import { leadingOption } from "../../scenario/options/wording";
import { STYLES } from "../layout/styles";
import { addWarnings, TWO_LINES } from "./diagnostics";
import type { Page } from "./page";
import { choiceSummary } from "../stores/choice";

export function addTitle(
  { sheet, scenario }: Pick<Page, "sheet" | "scenario">,
  title: string,
): void {
  const { economics } = scenario;
  const wording = wordingOf(economics);
  sheet.line(`${title}: ${wording.title}`, STYLES.title);
  const { name, owner, date } = scenario.decision ?? {};
  if (name) sheet.line([name, owner, date].filter(Boolean).join(" · "), { bold: true });
  const lasts = ` The gain ${scenario.inputs.halfLife ? "fades as the inputs say" : "lasts for the whole horizon"}.`;
  const assumption = economics.kind === "preset" ? ` ${wording.assumption}` : "";
  sheet.line(wording.effectMeaning + assumption + lasts, STYLES.note);
}

export function addVerdict(page: Page): void {
  const { sheet, gate, form, analysis } = page;
  const [verdict, summary] = analysis.kind === "sized" ? beforePilot(page) : afterPilot(page);
  const unlessFailed = (good: Expression, bad: Expression): Expression =>
    gate.rows.length > 0 ? excel`IF(${gate.open},${good},${bad})` : good;

  const banner = sheet.line(unlessFailed(verdict, "Check the inputs"), {
    ...STYLES.verdict,
    indent: 1,
  });
  sheet.raise(banner.row, 34);
  sheet.name("verdict", banner);
  const explained = excel`IFERROR(${choiceSummary(page, summary)},${form.onError})`;
  sheet.name(
    "summary",
    sheet.line(unlessFailed(explained, gate.problem), { ...STYLES.summary, indent: 1 }, TWO_LINES),
  );
  addWarnings(page);
}

function afterPilot({ sheet, scenario, analysis, form, figures }: Page): [Expression, Expression] {
  const option = leadingOption(analysis);
  const { expectedGain, chanceOfLoss: chance, action, currentAction } = figures;
  const { actionName } = wordingOf(scenario.economics);
  const gain = sentence`Rolling out is expected to ${excel`IF(${expectedGain}<0,"lose ","gain ")`}${sheet.inWords(excel`ABS(${expectedGain})`, "money")}`;
  const odds = excel`IF(ISNUMBER(${chance}),${sentence`, and the chance that it loses money is ${sheet.inWords(chance, "chance")}`},"")`;
  const [next, today] = [action, currentAction].map(
    // A listed choice may be a name, or TRUE or FALSE.
    (each) => excel`IF(ISNUMBER(${each}),${sheet.inWords(each, "action")},${each}&"")`,
  );
  const against = excel`IF(${next}=${today},", as today.",${sentence`, against ${today} today.`})`;
  const name =
    wordingOf(scenario.economics).actionKind === "average"
      ? `${actionName} on average`
      : actionName;
  const planned = sentence` ${name}: ${next}${against}`;
  const byStore = form.storePlan ? " Each store's own plan is further down this sheet." : "";
  const plan = storeListOf(scenario) ? byStore : excel`IFERROR(${planned},"")`;
  const [first, second, third] = Object.entries({ gain, odds, plan }).map(([name, text]) =>
    step(`The summary's words on the ${name}`, "text", text),
  );
  return [
    option
      ? form.choice
        ? excel`IF(${form.choice.figures.stores}>0,${`${option}: `},"")&${figures.decision}`
        : excel`IF(${figures.decision}=${ROLL_OUT},${`${ROLL_OUT} ${option}`},${figures.decision})`
      : form.figures.decision,
    sentence`${first}${second}.${hasAction(scenario.economics) ? third : ""}`,
  ];
}

function beforePilot({ sheet, form, figures }: Page): [Expression, Expression] {
  const { storesPerArm, pilotNetValue, pilotValue, pilotCost } = figures;
  const isChosen = form.inputs.every(({ spec }) => spec.key !== "storesPerArm");
  const run = sentence`Run a pilot with ${storesPerArm} stores in each arm`;
  const verdict = excel`IF(${pilotNetValue}>0,${run},${isChosen ? "No pilot pays" : "A pilot of this size does not pay"})`;
  const worth = sentence`By leading to a better decision, the pilot is worth ${sheet.inWords(pilotValue, "money")}. It costs ${sheet.inWords(pilotCost, "amount")}.`;
  const without = sentence`Decide on what is known now: ${excel`LOWER(${figures.decision})`}.`;
  return [verdict, excel`IF(${storesPerArm}>0,${worth},${without})`];
}
