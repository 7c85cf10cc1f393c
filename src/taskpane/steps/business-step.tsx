import type { ReactElement } from "react";
import { figureWording } from "../../scenario/calculation/figures";
import { wordingOf } from "../../scenario/presets";
import { unitIn } from "../../scenario/terms";
import { Diagnostics } from "../controls/diagnostics";
import { Figures } from "../controls/figures";
import { Group, Remark, Steady } from "../controls/layout";
import { lazyView } from "../controls/lazy-view";
import { NumberFields } from "../controls/number-field";
import { OwnFigures } from "../options/own-figures";
import { useSession } from "../session";
import { CategoryMargins } from "./category-margins";
import { HorizonUnit } from "./horizon";
import { MoneyTerms } from "./money-terms";
import { FormVariant } from "./form-question";
import { PilotLevel } from "./pilot-level";
import { PilotPrices } from "./pilot-prices";
import { StoreList } from "./store-list";

const OwnModel = lazyView(async () => (await import("../own-model/own-model")).OwnModel);

export function BusinessStep(): ReactElement {
  const { record, composition } = useSession();
  const [{ kind }, { economics }] = [record, composition.scenario];
  const rollout = (
    <>
      <NumberFields section="rollout" />
      <HorizonUnit />
      <MoneyTerms />
      <OwnFigures />
    </>
  );
  if (kind === "ownModel") {
    return (
      <>
        <OwnModel>{rollout}</OwnModel>
        <Implied />
      </>
    );
  }
  return (
    <>
      <Remark>
        {wordingOf(economics).assumption} To take a figure from your workbook, select its cell and
        press Link.
      </Remark>
      <PilotPrices />
      <NumberFields section="economics" />
      <PilotLevel />
      <FormVariant preset={kind} />
      <Diagnostics about="economics" />
      <CategoryMargins />
      <Implied />
      {rollout}
      <StoreList preset={kind} />
    </>
  );
}

/** What the inputs imply about today, so that a wrong one stands out. */
function Implied(): ReactElement {
  const { answer, composition, numbers } = useSession();
  const { scenario } = composition;
  const economics = answer?.economics;
  // Where today's action is itself an input, it checks nothing.
  const isTyped =
    composition.specs.some(({ key }) => key === "servers") ||
    wordingOf(scenario.economics).actionKind === "price";
  const today = economics &&
    !isTyped && {
      ...figureWording(scenario).currentAction,
      value: economics.currentAction,
      note: `If this is far from what you do today (${unitIn(numbers.terms, wordingOf(scenario.economics).actionUnit)}), check the inputs.`,
    };
  const figures = [
    ...(today && typeof today.value !== "string" ? [today] : []),
    ...(economics?.derived ?? []),
  ];
  return (
    <Steady waiting={!economics}>
      {figures.length > 0 && (
        <Group title="These inputs imply">
          <Figures figures={figures} />
        </Group>
      )}
    </Steady>
  );
}
