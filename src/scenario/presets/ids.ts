/** In the order of the pane's menu, which opens on the first. Workbooks store these, so none may ever change. */
export const PRESET_IDS = [
  "salesLift",
  "percentInventory",
  "inventory",
  "capacity",
  "linearPricing",
  "logLinearPricing",
] as const;

export type PresetId = (typeof PRESET_IDS)[number];
