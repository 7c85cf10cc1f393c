import { POSITIVE, type InputSpec, type Ordering } from "./input-spec";
import { PRESETS, wordingOf } from "../presets";
import type { Economics, Scenario } from "../scenario";

/** What decides which inputs a scenario needs. The values need not be there yet. */
export interface Outline {
  economics: Economics;
  prior: Pick<Scenario["prior"], "kind">;
  evidence: Pick<Scenario["evidence"], "kind">;
}

const STORES: InputSpec = {
  key: "stores",
  section: "rollout",
  label: "Stores in the rollout",
  unit: "stores",
  help: "How many stores would get the change. One store's profit is multiplied by this.",
  minimum: 1,
};

const ROLLOUT: InputSpec[] = [
  {
    key: "rolloutCost",
    section: "rollout",
    label: "One-off rollout cost",
    unit: "money, in all",
    help: "What it costs, once, to bring the change to all of those stores.",
    minimum: 0,
  },
  {
    key: "periods",
    section: "rollout",
    label: "Payback horizon",
    unit: "periods",
    help: "How many periods (weeks, say) of profit count against the rollout cost.",
    ...POSITIVE,
  },
];

/** The single numbers that a scenario needs, in the order in which to ask for them. */
export function inputSpecs({ economics, prior, evidence }: Outline): InputSpec[] {
  const { effectUnit: unit, scale } = wordingOf(economics);
  const percent = economics.kind === "table" || scale !== "difference";
  return [
    ...economicsSpecs(economics),
    ...[
      ...(prior.kind === "range" ? rangeSpecs(unit) : []),
      ...(evidence.kind === "typed" ? typedSpecs(unit) : []),
      ...(evidence.kind === "planned" ? plannedSpecs(unit) : []),
    ].map((spec) => (spec.unit === unit ? { ...spec, percent } : spec)),
  ];
}

/** The parts of a scenario, in the order in which the pane asks for them. */
export const TOPICS = ["evidence", "prior", "economics"] as const;
export type Topic = (typeof TOPICS)[number];

/** The topic of an input's key, or of a diagnostic's `about`. The answer itself has none. */
export function topicOf(about: string | undefined, specs: InputSpec[]): Topic | undefined {
  const place = specs.find(({ key }) => key === about)?.section ?? about;
  if (place === "rollout" || place === "storeList") return "economics";
  return TOPICS.find((topic) => topic === place);
}

/** The inputs that a store list may give store by store. */
export function storeColumnSpecs(economics: Economics): InputSpec[] {
  return economics.kind === "preset" ? [...PRESETS[economics.preset].inputs, ...ROLLOUT] : [];
}

export function orderings({ economics, prior }: Outline): Ordering[] {
  const range: Ordering = {
    key: "priorHigh",
    greater: ["priorHigh"],
    lesser: "priorLow",
    message: "The highest likely effect must be above the lowest.",
  };
  return [
    ...(economics.kind === "preset" ? PRESETS[economics.preset].orderings : []),
    ...(prior.kind === "range" ? [range] : []),
  ];
}

function economicsSpecs(economics: Economics): InputSpec[] {
  if (economics.kind === "table") return [STORES, ...ROLLOUT];
  const { stores, preset } = economics;
  if (!stores) return [...PRESETS[preset].inputs, STORES, ...ROLLOUT];
  return storeColumnSpecs(economics).filter(({ key }) => !stores.columns[key]);
}

function rangeSpecs(unit: string): InputSpec[] {
  const end = (key: string, label: string, side: string): InputSpec => {
    const help = `Before seeing the pilot, you would give 1 chance in 20 to an effect ${side} this.`;
    return { key, section: "prior", label, unit, help };
  };
  return [
    end("priorLow", "Lowest likely effect", "below"),
    end("priorHigh", "Highest likely effect", "above"),
  ];
}

function typedSpecs(unit: string): InputSpec[] {
  return [
    {
      key: "estimate",
      section: "evidence",
      label: "Pilot estimate",
      unit,
      help: "The effect that the pilot measured, treated against control.",
    },
    {
      key: "stdError",
      section: "evidence",
      label: "Standard error",
      unit,
      help: "Of the estimate: about a quarter of the width of its 95% interval.",
      ...POSITIVE,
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

function plannedSpecs(unit: string): InputSpec[] {
  return [
    {
      key: "pilotNoiseSd",
      section: "evidence",
      label: "Spread between stores",
      unit,
      help: "The standard deviation, across stores, of a store's average over the pilot.",
      ...POSITIVE,
    },
    {
      key: "pilotCostPerStore",
      section: "evidence",
      label: "Pilot cost per store",
      unit: "money per store",
      help: "What each store in the pilot costs, treated or control.",
      ...POSITIVE,
    },
  ];
}
