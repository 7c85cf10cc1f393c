import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { withField } from "../../decision/record/drafts";
import { pricesIn } from "../../pilot-data/designs/prices";
import { Notice } from "../controls/notice";
import { useTable } from "../controls/table-picker";
import { useSession } from "../session";

/** An average over units is seldom the very price on the shelf. */
const NEAR_ENOUGH = 0.003;

/** The two prices as the pilot's export has them, until the user's own agree with them. */
export function PilotPrices(): ReactElement | null {
  const { composition, draft, numbers, change } = useSession();
  const { evidence, inputs } = composition.scenario;
  const table = useTable(draft.pilot);
  const call =
    evidence.kind === "data" &&
    composition.specs.some(({ key }) => key === "testPrice") &&
    evidence.call;
  const found = useMemo(() => table && call && pricesIn(table, call), [table, call]);
  if (!found) return null;
  const agrees = (key: "price" | "testPrice"): boolean =>
    inputs[key] &&
    !inputs[key].example &&
    Math.abs(inputs[key].value / found[key] - 1) < NEAR_ENOUGH;
  if (agrees("price") && agrees("testPrice")) return null;
  const given = (Object.entries(found) as [string, number?][]).flatMap(([key, value]) =>
    value ? [{ key, value: Number(value < 1 ? value.toPrecision(3) : value.toFixed(2)) }] : [],
  );
  const [price, tested, cost] = given.map(({ value }) => numbers.show(value, "amount"));
  const use = (): void =>
    change((now) => given.reduce((next, { key, value }) => withField(next, key, { value }), now));
  return (
    <Notice kind="request">
      In the pilot's data the price went from {price} to {tested}
      {cost && `, and a unit costs ${cost}`}.<Button onClick={use}>Use these prices</Button>
    </Notice>
  );
}
