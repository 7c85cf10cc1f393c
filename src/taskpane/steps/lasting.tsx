import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { counted } from "../../cells/errors";
import { rounded, withFade, withoutFade } from "../../decision/horizon";
import { interpreted, withAnswers } from "../../decision/tables/pilot-choice";
import type { Answers, Asked } from "../../pilot-data/designs/interview";
import { DIP_COUNTED } from "../../pilot-data/designs/over-time/when";
import type { LabelValue } from "../../pilot-data/labels";
import { fadeIn } from "../../scenario/analysis/fade";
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
  const fade = shown && fadeIn(shown.diagnostics);
  if (!fade) return null;

  const { inputs, horizon } = composition.scenario;
  const halfLife = numbers.show(inputs.halfLife?.value ?? rounded(fade).halfLife);
  const share = inputs.lastingShare?.value ?? rounded(fade).lastingShare;
  const fades = share
    ? `It fades: ${numbers.show(share, "percent")} lasts, and the rest halves every ${halfLife} periods`
    : `It fades away, and halves every ${halfLife} periods`;
  const periods = shown.evidence?.data?.periods;
  return (
    <Group title="How long does the lift last?">
      <Radios
        label="For the rollout, assume that"
        hint="You can change the fade's figures in step 3."
        options={[
          ["fades", fades],
          ["lasts", "It stays at the pilot's average"],
        ]}
        value={inputs.halfLife ? "fades" : horizon?.lasts ? "lasts" : undefined}
        onChange={(choice) =>
          change((now) => (choice === "fades" ? withFade(now, fade, periods) : withoutFade(now)))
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
