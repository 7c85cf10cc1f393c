import { CellError } from "../../cells/cell";
import { counted, refusal } from "../../cells/errors";
import type { Evaluator } from "../../functions/evaluator";
import { list, patro, type Expression } from "../../formula/expression";
import type { Normal } from "../../numerics/normal";
import type { SalesHistory } from "../../pilot-data/designs/over-time/sales-history";
import { labelKey } from "../../pilot-data/labels";
import type { Calculation } from "../calculation/calculation";
import { periodsIn } from "../calculation/horizon";
import { forgoneByWaiting } from "../calculation/waiting";
import { planningOf, type PilotShape, type Scenario } from "../scenario";
import { drawStores, type Drawn } from "./draw";
import type { HistoryStore, Measurement } from "./measure";
import { allowanceShare } from "../stores/allowance";

/** One pilot that could be run. */
export interface PilotOption extends PilotShape {
  stdError: number;
  /** The standard error as the decision will take it. */
  effective: number;
  /** What it adds to deciding now, were its result to come at once. */
  value: number;
  forgone: number;
  cost: number;
  netValue: number;
}

export interface PilotOptions {
  history: SalesHistory;
  measurement: Measurement;
  /** A row for each number of stores, and a column for each length. */
  grid: PilotOption[][];
  /** It may lose money too. */
  best: PilotOption;
  /** The user's own choice, or else the best. */
  chosen: PilotOption;
  /** Whether a pilot is advised or chosen. */
  wanted: boolean;
  drawn: Drawn<HistoryStore>[];
}

/** Values every pilot that the history can judge, and draws the stores of one. */
export async function pilotOptions(
  scenario: Scenario,
  given: { measurement: Measurement; prior: Normal },
  steps: Calculation,
  values: Evaluator,
): Promise<PilotOptions> {
  const { measurement, prior } = given;
  const [history, shape] = [planningOf(scenario)!.history!, planningOf(scenario)!.shape];
  const { inputs } = scenario;
  const ruledOut = new Set(history.ruledOut.map(labelKey));
  const eligible = measurement.stores.filter(({ key }) => !ruledOut.has(key));
  const sizes = measurement.sizes.filter((size) => size <= eligible.length);
  if (sizes.length === 0) throw refusal("Every store is ruled out, so none is left for a pilot.");
  // The last wave must still go live after the pilot.
  const horizon = periodsIn(scenario) - (inputs.rolloutLength?.value ?? 1) + 1;
  const lengths = measurement.lengths.filter((length) => length < horizon);
  if (lengths.length === 0) {
    throw refusal(
      `The payback horizon must be longer than the shortest pilot, ${counted(measurement.lengths[0], history.noun)}${inputs.rolloutLength ? ", and the rollout" : ""}. ` +
        `Give it in ${history.noun}s, with the profit of one ${history.noun}.`,
    );
  }

  const column = async (expression: Expression): Promise<number[]> =>
    (await values.range(expression)).map(([cell]) => {
      if (cell instanceof CellError) throw cell;
      return cell as number;
    });
  const gain = steps.gainOn(prior.mean, prior.sd);
  const grid = sizes.map((): PilotOption[] => []);
  for (const [j, length] of lengths.entries()) {
    const errors = sizes.map((stores, i) => {
      const { stdError, effective } = measurement.errors[i][j];
      const allowance = (inputs.storeSpread?.value ?? prior.sd) * allowanceShare(stores);
      return { stdError, effective: Math.hypot(effective, allowance) };
    });
    const effective = list(errors.map((each) => [each.effective]));
    const value = patro("PILOT_VALUE", steps.model, prior.mean, prior.sd, effective);
    const worth = await column(value);
    const lost = await column(
      forgoneByWaiting(scenario, { value, gain }, length, { keepSteps: false }),
    );
    sizes.forEach((stores, i) => {
      const each =
        inputs.pilotCostPerStore.value + length * (inputs.pilotCostPerPeriod?.value ?? 0);
      const money = { value: worth[i], forgone: lost[i], cost: stores * each };
      const netValue = money.value - money.forgone - money.cost;
      grid[i].push({ stores, length, ...errors[i], ...money, netValue });
    });
  }

  const best = grid.flat().reduce((a, b) => (b.netValue > a.netValue ? b : a));
  const picked = optionOf(grid, shape);
  const chosen = picked ?? best;
  const regionOf = ({ key }: HistoryStore): string => history.regions?.of.get(key) ?? "";
  const drawn = drawStores(eligible, chosen.stores, inputs.pilotSeed.value, regionOf);
  return { history, measurement, grid, best, chosen, wanted: !!picked || best.netValue > 0, drawn };
}

export function optionOf(grid: PilotOption[][], shape?: PilotShape): PilotOption | undefined {
  return grid
    .flat()
    .find(({ stores, length }) => stores === shape?.stores && length === shape.length);
}
