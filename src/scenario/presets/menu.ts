import type { PresetId } from "./ids";

/** One answer to a kind's question. A tick turns it into its variant. */
export interface FormChoice {
  answer: string;
  preset: PresetId;
  variant?: { tick: string; preset: PresetId };
}

/** An item of the pane's menu. Its question picks the form, and the first is the default. */
export interface Family {
  title: string;
  question?: string;
  forms: FormChoice[];
}

const SAME_UNITS = "The change adds the same number of units in every store, and not a percentage";

export const FAMILIES = {
  salesLift: { title: "Sales lift", forms: [{ answer: "", preset: "salesLift" }] },
  inventory: {
    title: "Inventory",
    question: "Does what is left spoil, or keep?",
    forms: [
      {
        answer: "It spoils, or is marked down",
        preset: "percentInventory",
        variant: { tick: SAME_UNITS, preset: "inventory" },
      },
      { answer: "It keeps", preset: "keptStock" },
    ],
  },
  capacity: {
    title: "Capacity",
    question: "Is the traffic given, or is there always work waiting?",
    forms: [
      { answer: "The traffic is given", preset: "staffing" },
      {
        answer: "There is always work waiting",
        preset: "wholeCapacity",
        variant: {
          tick: "Servers can work part of the time, so their number is an average",
          preset: "capacity",
        },
      },
    ],
  },
  pricing: {
    title: "Pricing",
    question: "Did the pilot try a price, or lift demand at today's?",
    forms: [
      { answer: "It tried another price", preset: "priceTest" },
      {
        answer: "It lifted demand at today's price",
        preset: "logLinearPricing",
        variant: { tick: SAME_UNITS, preset: "linearPricing" },
      },
    ],
  },
} satisfies Record<string, Family>;

export type FamilyId = keyof typeof FAMILIES;

/** Where a preset stands in the menu. */
export function placeOf(preset: PresetId): { id: FamilyId; family: Family; form: FormChoice } {
  const places = Object.entries<Family>(FAMILIES).flatMap(([id, family]) =>
    family.forms.map((form) => ({ id: id as FamilyId, family, form })),
  );
  return places.find(({ form }) => form.preset === preset || form.variant?.preset === preset)!;
}
