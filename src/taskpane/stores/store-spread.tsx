import type { ReactElement } from "react";
import { counted } from "../../cells/errors";
import { ENOUGH_PILOT_STORES, fewPilotStores } from "../../scenario/stores/allowance";
import { Remark, More } from "../controls/layout";
import { NumberField } from "../controls/number-field";
import { useSession } from "../session";

/** The default by which a few stores' lift is carried to the chain, and the box that changes it. */
export function StoreSpread(): ReactElement | null {
  const { answer, composition, draft, numbers } = useSession();
  const spec = composition.specs.find(({ key }) => key === "storeSpread");
  if (!spec) return null;
  const { evidence } = composition.scenario;
  const count = evidence.kind === "data" && fewPilotStores(evidence.call);
  const own = composition.scenario.inputs.storeSpread?.value;
  const spread = own ?? answer?.prior?.sd;
  const few = count
    ? counted(count, "pilot store")
    : `Under ${ENOUGH_PILOT_STORES} pilot stores${evidence.kind === "data" ? " in a segment" : ""}`;
  return (
    <>
      {spread !== undefined && (
        <Remark>
          {few} cannot show how far stores differ, so PATRO allows for an effect that differs
          between them by {numbers.show(spread, "spread")}
          {own === undefined && ", the prior's own standard deviation"}.
        </Remark>
      )}
      <More title="Change how far stores differ" open={draft.fields.storeSpread !== undefined}>
        <NumberField spec={spec} />
      </More>
    </>
  );
}
