import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { counted, listed } from "../../cells/errors";
import type { Numbers } from "../../decision/numbers";
import { withStoreChoice } from "../../decision/record/drafts";
import { storeListOf } from "../../scenario/inputs/checks";
import type { Scenario } from "../../scenario/scenario";
import { runningTotals } from "../../scenario/stores/choice";
import type { StoreChoice } from "../../scenario/stores/results";
import { listToChooseFrom } from "../../scenario/stores/choice-steps";
import type { Chart } from "../charts/chart";
import { ChartView } from "../charts/chart-view";
import type { Figure } from "../controls/figures";
import { Paragraph, Stack } from "../controls/layout";
import { Notice } from "../controls/notice";
import { useSession } from "../session";

/** The chosen stores' outlay, and what all or none would earn. */
export function choiceFigures({ ranked, stores, outlay, gainOfAll }: StoreChoice): Figure[] {
  const names = (rollOut: boolean): string =>
    listed(
      ranked.filter((it) => it.rollOut === rollOut).map(({ name }) => name),
      3,
    );
  const isSome = stores > 0 && stores < ranked.length;
  const all = {
    label: `With all ${ranked.length} stores`,
    value: gainOfAll,
    quantity: "money",
    note: "With none the gain is 0",
  } as const;
  const note = isSome ? `${names(true)}. The store plan lists them all.` : undefined;
  return [
    ...(stores > 0 && outlay > 0
      ? [
          {
            label: `Outlay in ${counted(stores, "store")}`,
            value: outlay,
            quantity: "amount",
            note,
          } as const,
        ]
      : []),
    ...(stores < ranked.length ? [all] : []),
  ];
}

export function ChoiceChart({ choice }: { choice: StoreChoice }): ReactElement | null {
  const { composition, numbers } = useSession();
  const chart = useMemo(
    () => describeChoice(composition.scenario, choice, numbers),
    [composition, choice, numbers],
  );
  return chart ? <ChartView chart={chart} /> : null;
}

function describeChoice(
  scenario: Scenario,
  choice: StoreChoice,
  numbers: Numbers,
): Chart | undefined {
  const totals = [
    { outlay: 0, gain: -scenario.inputs.rolloutCost.value },
    ...runningTotals(scenario, choice),
  ];
  if (totals.at(-1)!.outlay === 0) return undefined;
  const peak = totals.reduce((best, each) => (each.gain > best.gain ? each : best));
  const budget = scenario.inputs.budget?.value;
  return {
    kind: "lines",
    title: "Gain against outlay, the best stores first",
    summary:
      peak.gain <= 0
        ? "No outlay gains anything."
        : `The gain is highest, at ${numbers.show(peak.gain, "money")}, after an outlay of ${numbers.show(peak.outlay, "money")}.`,
    x: { title: "Cumulative outlay", quantity: "money" },
    y: { title: "Cumulative gain", quantity: "money" },
    xs: totals.map(({ outlay }) => outlay),
    series: [{ name: "Cumulative gain", values: totals.map(({ gain }) => gain) }],
    markers: [
      ...(choice.stores > 0 ? [{ name: "The chosen stores' outlay", x: choice.outlay }] : []),
      ...(budget < totals.at(-1)!.outlay ? [{ name: "Budget", x: budget }] : []),
    ],
  };
}

/** Only where a verdict for all the stores or none may well leave money behind. */
export function ChoiceOffer(): ReactElement | null {
  const { answer, composition, change } = useSession();
  const { scenario, stores } = composition;
  const list = storeListOf(scenario);
  if (!answer?.analysis || listToChooseFrom(scenario)) return null;
  if (list?.allOrNone) {
    return (
      <Button onClick={() => change((now) => withStoreChoice(now, { allOrNone: undefined }))}>
        Choose among the stores again
      </Button>
    );
  }
  const hasCost = [scenario, ...composition.options].some(({ inputs }) =>
    ["storeCost", "runningCost"].some((key) => inputs?.[key] && inputs[key].value > 0),
  );
  const differ = answer.diagnostics.some(({ code }) => code === "segments-differ");
  if (list || !stores.offer || !(hasCost || differ)) return null;
  return (
    <Notice kind="note">
      {hasCost
        ? "With a cost for each store, the change may pay in large stores and lose in small ones."
        : "The change may pay in only some of the stores."}
      <Button
        onClick={() =>
          change((now) => withStoreChoice(now, { fromPilot: true, allOrNone: undefined }))
        }
      >
        Choose among the {stores.offer.stores} stores
      </Button>
    </Notice>
  );
}

/** In place of the tabs that explain and test a verdict for all the stores or none. */
export function OnlyForAllOrNone(): ReactElement {
  const { change } = useSession();
  return (
    <Stack>
      <Paragraph>
        Each store is chosen on its own gain, which the decision sheet lists. Change an input there,
        and the stores are ranked again. This tab explains a verdict for all the stores or none.
      </Paragraph>
      <Button onClick={() => change((now) => withStoreChoice(now, { allOrNone: true }))}>
        Judge all the stores or none
      </Button>
    </Stack>
  );
}
