/** The library. Everything exported here is a promise: it keeps working in every later release. */

export { InputError, NoAnswerError } from "./errors";
export type { Pilot } from "./forecast";
export type { Shifts } from "./adjustments";
export type { Rule } from "./comparison";
export type { Regret } from "./policy-regret";
export type { PosteriorSummary } from "./posterior";
export type { PilotCosts, PilotSize } from "./pilot-size";
export type { Arm } from "./evidence/arms";
export type { ArmCounts, ArmSummary } from "./evidence/from-summaries";
export type { Estimate } from "./evidence/inference";
export type { History, Prior } from "./evidence/prior";

export type { Label, LabelledModel, Model } from "./models/model";
export type { Extent } from "./models/extent";
export { salesLift, type SalesLiftInputs } from "./models/sales-lift";
export { inventory, type InventoryInputs } from "./models/inventory";
export { capacity, type CapacityInputs } from "./models/whole-capacity";
export { pricing } from "./models/pricing/pricing";
export type { PricingInputs } from "./models/pricing/inputs";
export { staffing, type StaffingInputs } from "./models/staffing/staffing";
export { priceTest, type PriceTestInputs } from "./models/price-test";
export { payoffTable, type PayoffTableInputs } from "./models/table/payoff-table";
export { customModel, type CustomInputs } from "./models/custom";
export { horizon, type Horizon, type HorizonInputs } from "./horizon";

export { action, chain, compare, decide, dual, payoff, regret } from "./library/decisions";
export type { DecisionSummary, PilotResult, RuleRegret, Summary } from "./library/decisions";
export { bestOption, rolloutList, segmentEffects } from "./library/choices";
export type { BestOption, OptionResult, Rollout, Store } from "./library/choices";
export type { RolloutTerms, StoreVerdict } from "./choices/rollout-list";
export type { SegmentResult } from "./choices/segments";
export {
  estimate,
  estimateFromCounts,
  estimateFromSummary,
  estimatePaired,
} from "./library/estimates";
export { pilotSize, pilotValue, posterior, prior, stdError } from "./library/evidence";
export type { Scale } from "./evidence/scales";
export { estimateLift, liftDetail, pilotStdError } from "./library/lift";
export type { Histories, LiftEstimate, LiftRow, StoresOverTime } from "./library/lift";
export type { PilotShape } from "./evidence/lift/planned-error";
