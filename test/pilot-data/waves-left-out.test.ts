import { interpreted, proposePilot } from "../../src/decision/tables/pilot-choice";
import { slipLabel } from "../../src/pilot-data/designs/over-time/left-out";
import { tableFrom } from "../decision/tables";
import { about, chain, usual, weekDate } from "./chains";
import { measure } from "./pilots";

test("a store left out of a rollout in waves does not become its control", async () => {
  const startOf = (store) => 8 + 3 * (store % 3);
  const growth = (store, week) => (store === 0 ? 1 + 0.1 * week : week >= startOf(store) ? 1.1 : 1);
  const table = tableFrom(
    chain(["Go-live", "Sales"], (store, week) => [
      weekDate(startOf(store)),
      Math.round(usual(store, week) * growth(store, week)),
    ]),
  );
  const answers = { leftOut: [slipLabel({ stores: ["Shop 0"] })] };
  const [contrast] = interpreted(table, { ...proposePilot(table), answers }).contrasts;
  expect((await measure(contrast, "relative"))[0]).toEqual(about(0.1));
});
