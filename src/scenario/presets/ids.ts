/** The pane opens on the first. Workbooks store these, so none may ever change. */
export const PRESET_IDS = [
  "salesLift",
  "percentInventory",
  "inventory",
  "keptStock",
  "staffing",
  "wholeCapacity",
  "capacity",
  "priceTest",
  "linearPricing",
  "logLinearPricing",
] as const;

export type PresetId = (typeof PRESET_IDS)[number];
