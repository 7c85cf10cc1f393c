import { CellError } from "../../cells/cell";
import { counted, listed } from "../../cells/errors";
import { note, warning, type Diagnostic } from "../../core/diagnostic";
import type { Label } from "../../core/models/model";
import type { Step } from "../../formula/expression";
import type { Evaluator } from "../../functions/evaluator";
import { storeListOf } from "../inputs/checks";
import { isPercentScale } from "../percent";
import { PRESETS } from "../presets";
import type { Scenario } from "../scenario";
import type { ChoiceSteps } from "./choice-steps";
import type { RankedStore, StoreChoice } from "./results";

/** A store is unlike the pilot's when it is this many times smaller than all of them, or larger. */
const UNLIKE = 1.5;

export async function readChoice(
  scenario: Scenario,
  steps: ChoiceSteps,
  values: Evaluator,
): Promise<StoreChoice> {
  const { names, segments } = storeListOf(scenario)!;
  const column = async <Value>(part: Step): Promise<Value[]> =>
    (await values.range(part)).map(([cell]) => {
      if (cell instanceof CellError) throw cell;
      return cell as Value;
    });
  const { each } = steps;
  const [rollOut, rank] = [await column<boolean>(each.rollOut), await column<number>(each.rank)];
  const [gain, outlay] = [await column<number>(each.gain), await column<number>(each.outlay)];
  const [action, today] = [await column<Label>(each.action), await column<Label>(each.today)];
  const ranked = rank.map((_, row): RankedStore => ({
    row,
    name: names?.values[row][0] ?? `Store ${row + 1}`,
    segment: segments?.values[row][0],
    rollOut: rollOut[row],
    gain: gain[row],
    outlay: outlay[row],
    action: action[row],
    today: today[row],
  }));
  ranked.sort((a, b) => rank[a.row] - rank[b.row]);
  return {
    ranked,
    diagnostics: aboutSize(scenario, ranked),
    stores: await values.need(steps.stores),
    outlay: await values.need(steps.outlay),
    gainOfAll: await values.need(steps.gainOfAll),
  };
}

/** The outlay and the gain after each store in rank order. The gain is net of the one-off rollout cost. */
export function runningTotals(
  { inputs }: Scenario,
  { ranked }: StoreChoice,
): Record<"outlay" | "gain", number>[] {
  let [outlay, gain] = [0, -inputs.rolloutCost.value];
  return ranked.map((store) => ({ outlay: (outlay += store.outlay), gain: (gain += store.gain) }));
}

/** What the choice takes for granted about size, and where the pilot cannot bear that out. */
function aboutSize(scenario: Scenario, ranked: RankedStore[]): Diagnostic[] {
  const { economics } = scenario;
  if (economics.kind !== "preset") return [];
  const { columns, pilotLevels = [], segments } = economics.stores!;
  const { outcomeLevel = "", scale } = PRESETS[economics.preset];
  const same = isPercentScale(scale) ? "the same percentage" : "the same effect, in units,";
  const assumed = `Small stores are assumed to get ${same} as large ones${segments ? " of their segment" : ""}.`;
  const levels = columns[outcomeLevel]?.values;
  const [least, most] = [Math.min(...pilotLevels), Math.max(...pilotLevels)];
  const unlike = (word: string, test: (level: number) => boolean): Diagnostic[] => {
    const stores = ranked.filter(
      ({ row, rollOut }) => rollOut && levels && test(levels[row][0] as number),
    );
    if (stores.length === 0 || pilotLevels.length === 0) return [];
    const message =
      `The pilot had no store nearly as ${word} as ${counted(stores.length, "chosen store")} ` +
      `(${listed(stores.map(({ name }) => name))}), so the lift there is a guess.`;
    return [warning(`unlike-${word}`, message)];
  };
  return [
    ...unlike("small", (level) => level < least / UNLIKE),
    ...unlike("large", (level) => level > most * UNLIKE),
    note("same-lift", assumed),
  ].map((it) => ({ ...it, about: "answer" }));
}
