import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { PilotOption, PilotOptions } from "../../scenario/planning/options";
import { drawnNames, namesInBrief, shapeInWords, worthOf } from "../../scenario/planning/wording";
import { Diagnostics } from "../controls/diagnostics";
import { Figures, type Figure } from "../controls/figures";
import { Remark, Steady } from "../controls/layout";
import { useSession } from "../session";
import { HeatMap } from "./heat-map";

/** The answer before a pilot, where there is a history to plan it from. */
export function PlanCard({
  latest,
  withoutPilot,
}: {
  latest?: PilotOptions;
  withoutPilot: Figure;
}): ReactElement {
  const { answer, change, numbers } = useSession();
  // The last grid stays while the next is worked out, or the arrow keys would lose their place.
  const [options, setOptions] = useState(latest);
  if (answer && latest !== options) setOptions(latest);
  if (!options) return <Diagnostics about="answer" />;

  const { best, chosen, wanted } = options;
  const choose = ({ stores, length }: PilotOption): void => {
    const isAdvised = best.netValue > 0 && stores === best.stores && length === best.length;
    const shape = isAdvised ? undefined : { stores, length };
    change((now) => ({ ...now, planning: { ...now.planning!, shape } }));
  };
  const error: Figure = {
    label: "Standard error to expect",
    value: chosen.stdError,
    quantity: "spread",
  };
  return (
    <>
      <HeatMap options={options} onChoose={choose} />
      <Steady waiting={!answer}>
        {answer && wanted && (
          <>
            {chosen !== best && best.netValue > 0 && (
              <Remark>
                The best is{" "}
                <Link inline style={{ font: "inherit" }} onClick={() => choose(best)}>
                  {shapeInWords(options, best)}
                </Link>
                , at {numbers.show(best.netValue, "money")}.
              </Remark>
            )}
            <Remark>
              Drawn at random: {namesInBrief(drawnNames(options))}. All the others are controls.
            </Remark>
          </>
        )}
        {answer && (
          <Figures figures={[...(wanted ? [...worthOf(chosen), error] : []), withoutPilot]} />
        )}
        <Diagnostics about="answer" />
      </Steady>
    </>
  );
}
