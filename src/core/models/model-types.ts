import { averageCapacity, CAPACITY } from "./capacity";
import {
  demandUnit,
  type EffectUnit,
  LOG_SERVICE_TIME,
  SHARE_OF_SALES,
  SHARE_OF_UNITS,
} from "./effect-unit";
import type { Parameter } from "./extent";
import { unitsInventory } from "./inventory";
import { logInventory } from "./log-inventory";
import type { Model } from "./model";
import { NEWSVENDOR } from "./newsvendor";
import { anyPriceTest, listedPriceTest, PRICE_TEST } from "./price-test";
import { PRICING } from "./pricing/inputs";
import { pricing } from "./pricing/pricing";
import { SALES_LIFT, salesLift } from "./sales-lift";
import { STAFFING, staffing } from "./staffing/staffing";
import { wholeCapacity } from "./whole-capacity";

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

/** By the name of the worksheet function. */
export const MODEL_TYPES = {
  salesLift: modelType("sales lift", SALES_LIFT, salesLift, () => SHARE_OF_SALES),
  inventory: modelType("inventory", NEWSVENDOR, unitsInventory, () => demandUnit(1)),
  capacity: modelType("capacity", CAPACITY, averageCapacity, () => LOG_SERVICE_TIME),
  pricing: modelType("pricing", PRICING, pricing, ({ shape }) => demandUnit(shape)),
  staffing: modelType("staffing", STAFFING, staffing, () => LOG_SERVICE_TIME),
  priceTest: modelType("price test", PRICE_TEST, anyPriceTest, () => SHARE_OF_UNITS),
};

/** The other form that CAPACITY gives. */
export const WHOLE_CAPACITY = modelType(
  "whole capacity",
  CAPACITY,
  wholeCapacity,
  () => LOG_SERVICE_TIME,
);

/** The other form that PRICE_TEST gives. */
export const LISTED_PRICE_TEST = modelType(
  "listed price test",
  PRICE_TEST,
  listedPriceTest,
  () => SHARE_OF_UNITS,
);

/** The other form that INVENTORY gives. */
export const LOG_INVENTORY = modelType("log inventory", NEWSVENDOR, logInventory, () =>
  demandUnit(0),
);
