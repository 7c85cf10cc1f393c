import { counted, firstFew } from "../../cells/errors";
import type { Quantity } from "../../formula/expression";
import type { LabelValue } from "../../pilot-data/labels";
import type { PilotOption, PilotOptions } from "./options";

/** Such as "8 stores for 6 weeks". */
export function shapeInWords({ history }: PilotOptions, { stores, length }: PilotOption): string {
  return `${counted(stores, "store")} for ${counted(length, history.noun)}`;
}

export function datesInWords({ history, chosen }: PilotOptions): string {
  const [first, last] = [0, chosen.length - 1].map((place) => history.period(place).text);
  if (chosen.length === 1) return history.dated ? `the ${history.noun} of ${first}` : first;
  const span = `${first} to ${last}`;
  return history.dated && history.noun !== "day" ? `the ${history.noun}s of ${span}` : span;
}

/** The drawn stores, in the order in which a reader would look for them. */
export function drawnNames({ drawn }: PilotOptions): string[] {
  return drawn.map(({ store }) => String(store.name)).sort(byName);
}

const MOST_NAMED = 30;

/** For the pane, where the names of hundreds of stores would crowd out all else. */
export function namesInBrief(stores: LabelValue[]): string {
  return firstFew(stores.map(String).sort(byName), MOST_NAMED, String);
}

export const byName = new Intl.Collator("en", { numeric: true }).compare;

interface WorthLine {
  label: string;
  quantity: Quantity;
  value: number;
  note?: string;
}

/** From what a pilot is worth down to its net value. */
export function worthOf({ value, forgone, cost, netValue }: PilotOption): WorthLine[] {
  return [
    { label: "Value of the pilot", quantity: "money", value, note: "From deciding better" },
    {
      label: "Gain forgone while waiting",
      quantity: "money",
      value: forgone,
      note: "The pilot comes out of the payback horizon",
    },
    { label: "Cost of the pilot", quantity: "amount", value: cost },
    { label: "Net value of the pilot", quantity: "money", value: netValue },
  ];
}
