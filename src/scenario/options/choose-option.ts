import { CellError, type Matrix } from "../../cells/cell";
import { blocksAnswer, isWarning, type Diagnostic } from "../../core/diagnostic";
import type { Expression } from "../../formula/expression";
import { callFunction } from "../../functions/call";
import { Evaluator } from "../../functions/evaluator";
import { analyse } from "../analysis/analyse";
import {
  ofKind,
  type Answer,
  type Decided,
  type OptionRow,
  type OptionTable,
} from "../analysis/results";
import { choseNone } from "../analysis/rollout";
import { calculation, type Calculation } from "../calculation/calculation";
import { eachOption, type Option, type Scenario } from "../scenario";
import { correlationOf } from "./correlation";
import { isLinear, linearChances } from "./linear-chances";
import { ownKey } from "./own-inputs";

/** The answer for one option, and that option's scenario, which the pane and the sheets go by. */
export type Chosen = Answer & { scenario: Scenario };

/** These notes say that a call sets the other arms aside, which here goes without saying. */
const OF_ONE_ARM = ["arms", "stores-in-neither-arm"];

/**
 * Judges each option alone, and answers for the one with the highest expected gain. While any
 * option has no verdict there is none, since that one might be the best.
 */
export async function chooseOption(whole: Scenario, signal?: AbortSignal): Promise<Chosen> {
  const { options = [] } = whole;
  const all: Chosen[] = [];
  for (const scenario of eachOption(whole))
    all.push({ scenario, ...(await analyse(scenario, signal)) });
  if (all.length === 1) return all[0];

  const verdicts = all.map(({ analysis }) => ofKind("decided", analysis));
  const leader = leaderOf(all, verdicts);
  const found = all.map(({ diagnostics }) =>
    diagnostics.filter(({ code }) => !OF_ONE_ARM.includes(code)),
  );
  const named = found.map((own, index) => own.map((it) => ofOption(it, options[index], found)));
  const rivals = named.flatMap((own, index) =>
    index === leader
      ? []
      : own.filter((it) => !found[index].includes(it) && isDoubt(it, verdicts[index])),
  );
  const { scenario, ...answer } = all[leader];
  const estimates = all.map(({ evidence }, index) => ({ name: options[index].name, evidence }));
  const shown = { ...answer, estimates, diagnostics: [...named[leader], ...rivals] };
  if (verdicts.includes(undefined)) return { ...shown, scenario, analysis: undefined };

  const chances = await chancesOfBest(all, verdicts as Decided[], signal);
  const rows = all.map((each, index): OptionRow => ({
    option: options[index],
    scenario: each.scenario,
    analysis: verdicts[index]!,
    chanceBest: chances?.[index],
  }));
  const analysis: Decided = { ...verdicts[leader]!, options: { rows, leader } };
  // A sheet repeats these, since a doubt about a rival is a doubt about the choice.
  const diagnostics = [...(scenario.diagnostics ?? []), ...rivals];
  return { ...shown, analysis, scenario: { ...scenario, diagnostics } };
}

/**
 * The highest gain, which is that with every store where no option is given any. Among options
 * that have no verdict, the highest estimate.
 */
function leaderOf(all: Answer[], verdicts: (Decided | undefined)[]): number {
  const isOpen = verdicts.includes(undefined);
  const isIdle = verdicts.every((verdict) => verdict && choseNone(verdict));
  const scores = verdicts.map((verdict, index) => {
    if (isIdle) return verdict!.choice!.gainOfAll;
    if (!isOpen) return verdict!.figures.expectedGain;
    return verdict ? -Infinity : (all[index].evidence?.estimate ?? Infinity);
  });
  return scores.indexOf(Math.max(...scores));
}

/** BEST_OPTION takes one preset model for each option, and neither a store list nor a table. */
export function hasOneModel({ economics }: Scenario): boolean {
  return economics.kind === "preset" && !economics.stores;
}

/** Whether a sheet with PATRO's functions can calculate every option, and not only its own. */
export function areCalculable({ rows }: OptionTable): boolean {
  return rows.every((row) => hasOneModel(row.scenario));
}

/** BEST_OPTION's lists, for one option. */
export function listedFor({ setting, estimate }: Calculation): Expression[] {
  return [...setting, estimate];
}

/** A sampled model is checked for one option alone, so a rival's lack of that check is no doubt. */
function isDoubt(found: Diagnostic, verdict: Decided | undefined): boolean {
  return blocksAnswer(found) || (isWarning(found) && found.code !== verdict?.gainReport?.code);
}

/** What only some options meet is said with the option's name, and beside its own input. */
function ofOption(found: Diagnostic, option: Option, all: Diagnostic[][]): Diagnostic {
  const { code, message, about = "" } = found;
  const isOwn = option.inputs?.[about] !== undefined;
  const isCommon = all.every((own) => own.some((it) => it.code === code && it.message === message));
  if (isCommon && !isOwn) return found;
  return {
    ...found,
    message: `${option.name}: ${message}`,
    about: isOwn ? ownKey(about, option) : about,
  };
}

async function chancesOfBest(
  all: Chosen[],
  verdicts: Decided[],
  signal?: AbortSignal,
): Promise<(number | undefined)[] | undefined> {
  const isListed = !all.every(({ scenario }) => hasOneModel(scenario));
  if (isListed && !all.every(({ scenario }) => isLinear(scenario))) return undefined;
  const steps = all.map(({ scenario }) => calculation(scenario));
  // One evaluator serves all, so that each option's data is measured once more and not twice.
  const shared = new Evaluator(all[0].scenario.inputs, signal);
  const correlation = await shared.part(correlationOf(steps));
  if (isListed)
    return typeof correlation === "number" ? linearChances(verdicts, correlation) : undefined;
  const lists: Matrix[] = listedFor(steps[0]).map(() => []);
  for (const [index, { scenario }] of all.entries()) {
    const values = shared.fork(scenario.inputs);
    for (const [list, part] of listedFor(steps[index]).entries())
      lists[list].push([await values.part(part)]);
  }
  const operands = [...lists, [["chance_best"]], undefined, [[correlation]]];
  const chances = (await callFunction("BEST_OPTION", operands, signal)).flat();
  return chances.some((chance) => chance instanceof CellError) ? undefined : (chances as number[]);
}
