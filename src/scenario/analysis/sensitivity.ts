import { Evaluator } from "../../functions/evaluator";
import { identityOf } from "../../formula/expression";
import { substitution } from "../../formula/substitute";
import { calculation } from "../calculation/calculation";
import type { Scenario } from "../scenario";
import type { Analysis } from "./results";
import { turningValue, type Turn } from "./turning-value";
import { priorCentre, variablesOf, type Variable } from "./variables";

/** What one input does to the answer while all the others stay as they are. */
export interface Influence extends Pick<Variable, "key" | "label" | "quantity" | "value">, Turn {
  /** The turning value as a share of `value`, where such a share means something. */
  change?: number;
  /** A modest change each way, and what each adds to the expected gain. */
  lower: Swing;
  higher: Swing;
}

export interface Swing {
  value: number;
  gain: number;
}

export interface Sensitivity {
  /** The nearest to turning the verdict first. */
  influences: Influence[];
  /** The centre at which a prior of the same width turns the verdict. */
  turningPrior?: number;
  /** Where the search for that was stopped, if it was. */
  priorSearched?: Turn["searched"];
}

/** Only for a pilot that has been run. It rejects only when `signal` is aborted. */
export async function sensitivityOf(
  scenario: Scenario,
  analysis: Analysis,
  { signal, report }: { signal?: AbortSignal; report?: (share: number) => void } = {},
): Promise<Sensitivity | undefined> {
  if (analysis.kind !== "decided") return undefined;
  const steps = calculation(scenario);
  const fields = [steps.decided("roll_out"), steps.decided("expected_gain")];
  const present = new Evaluator(scenario.inputs, signal);
  // The data is read once, here. Each trial then works out only what its change touches.
  await present.range(fields[0]);

  const trials = new Map<string, Promise<typeof now | undefined>>();
  function trial(variable: Variable, value: number): Promise<typeof now | undefined> {
    const key = `${variable.key} ${value}`;
    if (!trials.has(key)) trials.set(key, decide(variable, value));
    return trials.get(key)!;
  }
  async function decide(variable: Variable, value: number): Promise<typeof now | undefined> {
    const changed = variable.at(value);
    if (changed === undefined) return undefined;
    const rewrite = substitution(new Map([[identityOf(variable.part), changed]]), {
      keepSteps: true,
    });
    const values = present.fork();
    const rollOut = await values.part<boolean>(rewrite(fields[0]));
    const gain = await values.part(rewrite(fields[1]));
    return typeof rollOut === "boolean" && typeof gain === "number" ? { rollOut, gain } : undefined;
  }
  const now = { rollOut: analysis.rollOut, gain: analysis.figures.expectedGain };
  // Near the turn a table's verdict and the sign of its gain may differ. The verdict counts.
  const leanOf = ({ rollOut, gain }: typeof now): number =>
    rollOut ? Math.max(gain, Number.EPSILON) : Math.min(gain, -Number.EPSILON);
  const turn = (variable: Variable): Promise<Turn> =>
    turningValue({
      lean: (value) => trial(variable, value).then((found) => found && leanOf(found)),
      isAllowed: (value) => variable.at(value) !== undefined,
      isPossible: variable.isPossible,
      start: [variable.value, leanOf(now)],
      step: variable.step,
    });

  async function swing(variable: Variable, step: number): Promise<Swing> {
    for (const share of [1, 1 / 2, 1 / 4]) {
      const value = variable.value + share * step;
      const found = await trial(variable, value);
      if (found) return { value, gain: found.gain - now.gain };
    }
    return { value: variable.value, gain: 0 };
  }

  const ranked: [distance: number, influence: Influence][] = [];
  const variables = variablesOf(scenario, analysis, steps);
  for (const variable of variables) {
    report?.(ranked.length / (variables.length + 1));
    const { key, label, quantity, value, size, step } = variable;
    const { turnsAt, searched } = await turn(variable);
    const distance = turnsAt === undefined ? Number.MAX_VALUE : Math.abs(turnsAt - value) / size;
    const hasShare =
      turnsAt !== undefined && size === value && key !== "estimate" && quantity !== "effect";
    const change = hasShare ? turnsAt / value - 1 : undefined;
    const [lower, higher] = [await swing(variable, -step), await swing(variable, step)];
    ranked.push([
      distance,
      { key, label, quantity, value, turnsAt, searched, change, lower, higher },
    ]);
  }
  const prior = await turn(priorCentre(scenario, analysis, steps));
  return {
    influences: ranked.sort(([a], [b]) => a - b).map(([, influence]) => influence),
    turningPrior: prior.turnsAt,
    priorSearched: prior.searched,
  };
}

/** For a tornado chart: the inputs that move the gain, the one that moves it most first. */
export function byWidestSwing({ influences }: Sensitivity): Influence[] {
  const width = ({ lower, higher }: Influence): number =>
    Math.max(0, lower.gain, higher.gain) - Math.min(0, lower.gain, higher.gain);
  const widest = Math.max(...influences.map(width));
  return influences.filter((it) => width(it) > 1e-6 * widest).sort((a, b) => width(b) - width(a));
}
