import { CAPACITY, capacity } from "./capacity";
import { demandUnit, type EffectUnit, LOG_SERVICE_TIME } from "./effect-unit";
import type { Parameter } from "./extent";
import { INVENTORY, inventory } from "./inventory";
import type { Model } from "./model";
import { PRICING } from "./pricing/inputs";
import { pricing } from "./pricing/pricing";

export type ModelValues = Record<string, number>;

/** A model that a few numbers describe in full. */
export interface ModelType {
  name: string;
  parameters: Record<string, Parameter>;
  build(values: ModelValues): Model;
  effectUnit(values: ModelValues): EffectUnit;
}

function modelType<Inputs>(
  name: string,
  parameters: Record<keyof Inputs, Parameter>,
  build: (inputs: Inputs) => Model,
  effectUnit: ModelType["effectUnit"],
): ModelType {
  return { name, parameters, build: (values) => build(values as Inputs), effectUnit };
}

export const MODEL_TYPES = {
  inventory: modelType("inventory", INVENTORY, inventory, () => demandUnit(1)),
  capacity: modelType("capacity", CAPACITY, capacity, () => LOG_SERVICE_TIME),
  pricing: modelType("pricing", PRICING, pricing, ({ shape }) => demandUnit(shape)),
};
