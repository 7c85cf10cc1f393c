import { minus, step, type Expression, type Step } from "../../formula/expression";
import { POSITIVE, type InputSpec, type Ordering } from "../inputs/input-spec";

export function priceInput(label: string): InputSpec {
  const help = "What a customer pays for one unit, net of tax.";
  return {
    key: "price",
    section: "economics",
    label,
    unit: "money per unit",
    quantity: "amount",
    help,
    ...POSITIVE,
  };
}

export const UNIT_COST: InputSpec = {
  key: "unitCost",
  section: "economics",
  label: "Unit cost",
  unit: "money per unit",
  quantity: "amount",
  help: "What one more unit costs you to buy or make.",
  minimum: 0,
};

export const VOLUME: InputSpec = {
  key: "volume",
  section: "economics",
  label: "Volume today",
  unit: "units per store per period",
  help: "What one store sells in one period (a week, say) at today's price.",
  ...POSITIVE,
};

export const PRICE_ABOVE_COST: Ordering = {
  key: "price",
  greater: ["price"],
  lesser: "unitCost",
  message: "The price must be above the unit cost.",
};

export function marginStep(value: (key: string) => Expression): Step {
  const margin = minus(value("price"), value("unitCost"));
  return step("Margin per unit", "amount", margin, "Price less unit cost");
}
