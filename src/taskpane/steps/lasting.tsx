import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { counted } from "../../cells/errors";
import { proposedFades, withFades, withoutFades, type Proposal } from "../../decision/horizon";
import { interpreted, withAnswers } from "../../decision/tables/pilot-choice";
import type { Answers, Asked } from "../../pilot-data/designs/interview";
import { DIP_COUNTED } from "../../pilot-data/designs/over-time/when";
import type { LabelValue } from "../../pilot-data/labels";
import type { Scenario } from "../../scenario/scenario";
import { Radios } from "../controls/choices";
import { Group, Row } from "../controls/layout";
import { useTable } from "../controls/table-picker";
import { useSession } from "../session";

/** Asked only where the pilot's lift evidently fades. */
export function FadeQuestion(): ReactElement | null {
  const { answer, composition, change, numbers } = useSession();
  // The last answer stays while the next is worked out, or the arrow keys would lose their place.
  const [shown, setShown] = useState(answer);
  if (answer && answer.diagnostics !== shown?.diagnostics) setShown(answer);
  const { scenario, options } = composition;
  const proposals = shown ? proposedFades(shown, options) : [];
  if (proposals.length === 0) return null;

  // The scenario is the leading option's, so its fade is shared only if it is not that option's own.
  const shared = options.some(({ inputs }) => inputs?.halfLife) ? {} : scenario.inputs;
  const inputsOf = ({ option }: Proposal): Scenario["inputs"] => ({
    ...(option ? shared : scenario.inputs),
    ...option?.inputs,
  });
  const inWords = (proposal: Proposal): string => {
    const { halfLife, lastingShare } = inputsOf(proposal);
    const periods = halfLife?.value ?? proposal.halfLife;
    const every = `halves every ${periods === 1 ? "period" : `${numbers.show(periods)} periods`}`;
    const share = (halfLife && lastingShare?.value) ?? proposal.lastingShare;
    const how = share ? `: ${numbers.show(share, "percent")} lasts, and the rest` : " away, and";
    return `${proposal.option?.name ?? "It"} fades${how} ${every}`;
  };
  const isTaken = proposals.every((proposal) => inputsOf(proposal).halfLife);
  return (
    <Group title="How long does the lift last?">
      <Radios
        label="For the rollout, assume that"
        hint="The periods are those of the data. You can change the fade's figures in step 3."
        options={[
          ["fades", proposals.map(inWords).join(". ")],
          ["lasts", "It stays at the pilot's average"],
        ]}
        value={isTaken ? "fades" : scenario.horizon?.lasts ? "lasts" : undefined}
        onChange={(choice) =>
          change((now) =>
            choice === "fades" ? withFades(now, proposals) : withoutFades(now, proposals),
          )
        }
      />
    </Group>
  );
}

/** One press to count a dip after the end, or to leave out the periods before the lift began. */
export function PeriodOffers(): ReactElement | null {
  const { draft, diagnostics, change } = useSession();
  const { pilot } = draft;
  const table = useTable(pilot);
  if (!pilot || !table) return null;
  const { questions } = interpreted(table, pilot);

  function offer(
    [code, key]: string[],
    words: (periods: string) => string,
    also?: Answers,
  ): ReactElement[] {
    const periods = diagnostics.find((it) => it.code === code)?.facts?.periods as
      number | undefined;
    const question = questions.find((it) => it.key === key);
    if (!periods || !question) return [];
    const setup = withAnswers(pilot!, question, { [key]: later(question, periods), ...also });
    const take = (): void => change((now) => ({ ...now, pilot: { ...pilot!, ...setup } }));
    return [
      <Button key={key} onClick={take}>
        {words(counted(periods, "period"))}
      </Button>,
    ];
  }
  const offers = [
    ...offer(["reversed-after-end", "end"], (it) => `Count the ${it} after the end`, {
      [DIP_COUNTED]: [true],
    }),
    ...offer(["late-start", "settling"], (it) => `Leave out the first ${it}`),
  ];
  return offers.length > 0 ? <Row>{offers}</Row> : null;
}

/** The option so many places after the present answer. Beyond the last there is none. */
function later({ options, answer }: Asked, places: number): LabelValue[] {
  const option = options[options.findIndex(({ value }) => value === answer[0]) + places];
  return option ? [option.value] : [];
}
