import { EXTENSION } from "./extension-specs";
import { horizonOrderings, lengthSpecs, PERIODS, weightSpecs } from "./horizon-specs";
import { POSITIVE, type InputSpec, type Ordering } from "./input-spec";
import { pilotSpecs } from "./pilot-specs";
import { OF_OPTION } from "../options/own-inputs";
import { effectBounds, isPercentScale } from "../percent";
import { PRESETS, wordingOf } from "../presets";
import { ROLLOUT_COST, RUNNING_COST, STORE_COST, STORES } from "./rollout-specs";
import type { DataEvidence, Economics, Planning, Scenario } from "../scenario";
import { fewPilotStores } from "../stores/allowance";
import { BUDGET, storeSpreadSpec } from "../stores/specs";

/** What decides which inputs a scenario needs. The values need not be there yet. */
export interface Outline {
  economics: Economics;
  prior: Pick<Scenario["prior"], "kind">;
  evidence: Pick<Scenario["evidence"], "kind"> &
    Partial<Omit<DataEvidence, "kind">> & { from?: Planning };
  inputs?: Scenario["inputs"];
  horizon?: Scenario["horizon"];
}

/** The single numbers that a scenario needs, in the order in which to ask for them. */
export function inputSpecs(outline: Outline): InputSpec[] {
  const { economics, prior, evidence } = outline;
  const units = effectUnits(economics);
  return [
    ...economicsSpecs(outline),
    ...weightSpecs(outline, listsHorizon(economics)),
    ...(prior.kind === "range" ? rangeSpecs(units) : []),
    ...(allowsForStores(outline) ? [storeSpreadSpec(units.spread)] : []),
    ...(evidence.kind === "typed" ? typedSpecs(units) : []),
    ...(evidence.kind === "planned" ? pilotSpecs(units.spread, evidence.from) : EXTENSION),
  ];
}

/** How an effect is given, and how a standard deviation of one is. */
type EffectUnits = Record<"effect" | "spread", Pick<InputSpec, "unit"> & Partial<InputSpec>>;

export function effectUnits(economics: Economics): EffectUnits {
  const { effectUnit: unit, scale } = wordingOf(economics);
  if (!isPercentScale(scale)) {
    const plain = { unit, percent: economics.kind === "table" };
    return { effect: plain, spread: { ...plain, ...POSITIVE } };
  }
  return {
    effect: { unit, quantity: "percent", ...effectBounds(scale) },
    spread: { unit: "% of the outcome", quantity: "percent", ...POSITIVE },
  };
}

/** The parts of a scenario, in the order in which the pane asks for them. */
export const TOPICS = ["evidence", "prior", "economics"] as const;
export type Topic = (typeof TOPICS)[number];

/** The topic of an input's key, or of a diagnostic's `about`. The answer itself has none. */
export function topicOf(about: string | undefined, specs: InputSpec[]): Topic | undefined {
  const place = specs.find(({ key }) => key === about?.split(OF_OPTION)[0])?.section ?? about;
  if (place === "rollout" || place === "storeList") return "economics";
  return place === "lasting" ? "evidence" : TOPICS.find((topic) => topic === place);
}

/** The inputs that a store list may give store by store. */
export function storeColumnSpecs(economics: Economics): InputSpec[] {
  if (economics.kind !== "preset") return [];
  // An input may be left out, but a column of it has no gaps.
  const own = PRESETS[economics.preset].inputs.flatMap((spec) =>
    spec.unlisted ? [] : { ...spec, optional: false },
  );
  return [...own, ROLLOUT_COST, PERIODS, STORE_COST, RUNNING_COST];
}

export function orderings(outline: Outline): Ordering[] {
  const { economics, prior } = outline;
  const range: Ordering = {
    key: "priorHigh",
    greater: ["priorHigh"],
    lesser: "priorLow",
    message: "The highest likely effect must be above the lowest.",
  };
  return [
    ...(economics.kind === "preset" ? PRESETS[economics.preset].orderings : []),
    ...(prior.kind === "range" ? [range] : []),
    ...horizonOrderings(outline, listsHorizon(economics)),
  ];
}

/** Each store has a horizon of its own. */
export function listsHorizon(economics: Economics): boolean {
  return economics.kind === "preset" && economics.stores?.columns.periods !== undefined;
}

function economicsSpecs(outline: Outline): InputSpec[] {
  const { economics } = outline;
  const list = economics.kind === "preset" ? economics.stores : undefined;
  const mayChoose =
    list && !list.allOrNone && !list.columns.rolloutCost && outline.evidence.kind !== "planned";
  const rollout = [
    ROLLOUT_COST,
    ...lengthSpecs(outline, listsHorizon(economics)),
    // Among unlike stores, the cost for each decides which of them the change pays in.
    { ...STORE_COST, optional: true, extra: list ? undefined : true },
    ...(mayChoose && (list.columns.storeCost || outline.inputs?.storeCost?.value) ? [BUDGET] : []),
    { ...RUNNING_COST, optional: true },
  ];
  if (economics.kind === "table") return [STORES, ...rollout];
  const { stores, preset } = economics;
  if (!stores) return [...PRESETS[preset].inputs, STORES, ...rollout];
  return [...PRESETS[preset].inputs, ...rollout].filter(({ key }) => !stores.columns[key]);
}

/** A pilot over time has few stores, in all or in a segment that is in use, or may yet have. */
function allowsForStores({ economics, evidence }: Outline): boolean {
  const isSplit = economics.kind === "preset" && economics.stores?.segments;
  const calls = [evidence, ...(isSplit ? (evidence.segments?.segments ?? []) : [])];
  return evidence.from !== undefined || calls.some(({ call }) => fewPilotStores(call));
}

function rangeSpecs({ effect }: EffectUnits): InputSpec[] {
  const end = (key: string, label: string, side: string): InputSpec => {
    const help = `Before seeing the pilot, you would give 1 chance in 20 to an effect ${side} this.`;
    return { key, section: "prior", label, help, ...effect };
  };
  return [
    end("priorLow", "Lowest likely effect", "below"),
    end("priorHigh", "Highest likely effect", "above"),
  ];
}

function typedSpecs({ effect, spread }: EffectUnits): InputSpec[] {
  return [
    {
      key: "estimate",
      section: "evidence",
      label: "Pilot estimate",
      ...effect,
      help: "The effect that the pilot measured, treated against control.",
    },
    {
      key: "stdError",
      section: "evidence",
      label: "Standard error",
      ...spread,
      help: "Of the estimate: about a quarter of the width of its 95% interval.",
    },
    {
      key: "df",
      section: "evidence",
      label: "Degrees of freedom",
      unit: "optional",
      help: "About the pilot's stores less 2. It allows for a standard error that is itself unsure.",
      minimum: 1,
      optional: true,
    },
  ];
}
