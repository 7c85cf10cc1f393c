import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { counted } from "../../cells/errors";
import { withFade, withoutFade } from "../../decision/horizon";
import { interpreted, withAnswers } from "../../decision/tables/pilot-choice";
import type { Asked } from "../../pilot-data/designs/interview";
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
  const halfLife = inputs.halfLife?.value ?? Number(fade.halfLife.toPrecision(2));
  const share = inputs.lastingShare?.value ?? Math.round(100 * fade.lastingShare) / 100;
  const fades = `It fades: ${numbers.show(share, "percent")} lasts, and the rest halves every ${numbers.show(halfLife)} periods`;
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

  function offer(code: string, key: string, words: (periods: string) => string): ReactElement[] {
    const periods = diagnostics.find((it) => it.code === code)?.facts?.periods as
      number | undefined;
    const question = questions.find((it) => it.key === key);
    if (!periods || !question) return [];
    const setup = () => withAnswers(pilot!, question, { [key]: later(question, periods) });
    return [
      <Button
        key={key}
        onClick={() => change((now) => ({ ...now, pilot: { ...pilot!, ...setup() } }))}
      >
        {words(counted(periods, "period"))}
      </Button>,
    ];
  }
  const offers = [
    ...offer("reversed-after-end", "end", (periods) => `Count the ${periods} after the end`),
    ...offer("late-start", "settling", (periods) => `Leave out the first ${periods}`),
  ];
  return offers.length > 0 ? <Row>{offers}</Row> : null;
}

/** The option so many places after the present answer. Beyond the last there is none. */
function later({ options, answer }: Asked, places: number): LabelValue[] {
  const option = options[options.findIndex(({ value }) => value === answer[0]) + places];
  return option ? [option.value] : [];
}
