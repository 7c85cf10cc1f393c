import { useState, type ReactElement } from "react";
import { currencyOf, NO_CURRENCY, symbolOf } from "../../cells/currency";
import { Menu } from "../controls/choices";
import { More, Stack } from "../controls/layout";
import { NumberFields } from "../controls/number-field";
import { useSession } from "../session";

const SYMBOLS = "$ € £ ¥ ₹ A$ C$ R$ CHF kr zł Kč Ft ₩ ₺ R Rp RM ₱ ฿ ₫ ₦ ₪ AED".split(" ");
const [FROM_CELLS, NONE] = ["cells", "none"];

/** What few decisions need, folded away unless it is in use. */
export function MoneyTerms(): ReactElement {
  const { record, changeRecord, separators, composition, diagnostics } = useSession();
  const { specs, scenario } = composition;
  const extras = specs.filter(({ extra }) => extra).map(({ key }) => key);
  const inUse = extras.some(
    (key) => scenario.inputs[key] || diagnostics.some(({ about }) => about === key),
  );
  // Once open it stays so, or emptying a box would fold it away.
  const [open, setOpen] = useState(inUse);
  if (inUse && !open) setOpen(true);

  const chosen = record.currency ? symbolOf(record.currency) || NONE : FROM_CELLS;
  const choose = (key: string): void => {
    const named = key === NONE ? NO_CURRENCY : currencyOf(key, separators.decimalSeparator === ",");
    changeRecord((now) => ({ ...now, currency: key === FROM_CELLS ? undefined : named }));
  };
  return (
    <More title="Cost for each store, discount rate, phasing and fade" open={open}>
      <Stack>
        <NumberFields section="rollout" extra />
        <Menu
          label="Currency"
          options={[
            [FROM_CELLS, "As in my cells"],
            [NONE, "None"],
            ...SYMBOLS.map((symbol): [string, string] => [symbol, symbol]),
          ]}
          value={chosen}
          onChange={choose}
        />
      </Stack>
    </More>
  );
}
