import type { Economics, Scenario } from "../scenario";
import { capacity, wholeCapacity } from "./capacity";
import { PRESET_IDS, type PresetId } from "./ids";
import { inventory, percentInventory } from "./inventory";
import { keptStock } from "./kept-stock";
import { ownModelWording } from "./own-model";
import type { Preset, Wording } from "./preset";
import { priceTest } from "./price-test";
import { linearPricing, logLinearPricing } from "./pricing";
import { liftWording, salesLift } from "./sales-lift";
import { staffing } from "./staffing";

export { PRESET_IDS, type PresetId };

const REGISTRY: Record<PresetId, Preset> = {
  salesLift,
  percentInventory,
  inventory,
  keptStock,
  staffing,
  wholeCapacity,
  capacity,
  priceTest,
  linearPricing,
  logLinearPricing,
};

type Examples = { example: Scenario; paperExample?: Scenario };
type Registered = Omit<Preset, keyof Examples> & Examples & { id: PresetId };

export const PRESETS = Object.fromEntries(
  PRESET_IDS.map((id): [PresetId, Registered] => {
    const { example, paperExample, ...rest } = REGISTRY[id];
    return [
      id,
      {
        ...rest,
        id,
        example: typed(id, example),
        paperExample: paperExample && typed(id, paperExample),
      },
    ];
  }),
) as Record<PresetId, Registered>;

function typed(preset: PresetId, values: Record<string, number>): Scenario {
  return {
    economics: { kind: "preset", preset },
    prior: { kind: "range" },
    evidence: { kind: "typed" },
    inputs: Object.fromEntries(Object.entries(values).map(([key, value]) => [key, { value }])),
  };
}

export function wordingOf(economics: Economics): Wording {
  if (economics.kind !== "preset") return ownModelWording(economics);
  const { preset, liftIn } = economics;
  return liftIn ? { ...PRESETS[preset], ...liftWording(liftIn) } : PRESETS[preset];
}

/** Without an order, a roster or a price to set, there are no shifts to show either. */
export function hasAction(economics: Economics): boolean {
  return wordingOf(economics).actionKind !== "none";
}
