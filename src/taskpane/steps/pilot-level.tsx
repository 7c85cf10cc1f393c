import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isLogScale } from "../../scenario/percent";
import { PRESETS, type PresetId } from "../../scenario/presets";
import { Remark } from "../controls/layout";
import { useSession } from "../session";
import { withField } from "../../decision/record/drafts";

/** Today's level as the pilot's data, or a history, has it: to take over, or to hold one's own figure against. */
export function PilotLevel({ preset }: { preset: PresetId }): ReactElement | null {
  const { answer, composition, numbers, change } = useSession();
  const { outcomeLevel, scale } = PRESETS[preset];
  const spec = composition.specs.find(({ key }) => key === outcomeLevel);
  const { evidence, measurement } = answer ?? {};
  const mean = measurement?.level ?? evidence?.data?.controlMean ?? 0;
  // A mean under 1 is a rate, and on a log scale it may be a mean of logs.
  if (!spec || mean < 1 || (isLogScale(scale) && !measurement)) return null;
  const value = Number(mean.toPrecision(4));
  if (composition.scenario.inputs[spec.key]?.value === value) return null;
  return (
    <Remark>
      {measurement ? "The history" : "Without the change, the pilot's data"} averages{" "}
      {numbers.show(value, spec.quantity)}. If that is a typical store in one period,{" "}
      <Link
        inline
        style={{ font: "inherit" }}
        onClick={() => change((now) => withField(now, spec.key, { value }))}
      >
        use it as {spec.label.toLowerCase()}
      </Link>
      , and count the payback horizon in the data's periods.
    </Remark>
  );
}
