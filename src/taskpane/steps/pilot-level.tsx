import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { withField } from "../../decision/record/drafts";
import { levelsIn } from "../../scenario/analysis/levels";
import { Remark } from "../controls/layout";
import { useSession } from "../session";

/** Today's level as the pilot's data, or a history, has it: to take over, or to hold one's own figure against. */
export function PilotLevel(): ReactElement | null {
  const { answer, composition, numbers, change } = useSession();
  const { scenario, specs } = composition;
  const found = Object.entries(answer ? levelsIn(scenario, answer) : {});
  const levels = found.flatMap(([key, value]) => {
    const spec = specs.find((each) => each.key === key);
    return spec ? { ...spec, value: Number(value.toPrecision(4)) } : [];
  });
  const isTaken = levels.every(({ key, value }) => scenario.inputs[key]?.value === value);
  // A store list may give one of them, and the other would then not fit it.
  if (isTaken || levels.length < found.length) return null;

  const [level, margin] = levels;
  const amount = numbers.show(level.value, level.quantity);
  const name = level.label.toLowerCase();
  const [averages, use] = !margin
    ? [amount, `use it as ${name}`]
    : margin.value === 1
      ? [`a margin of ${amount}`, `use it as ${name}, with a margin of 100%`]
      : [
          `sales of ${amount} at a margin of ${numbers.show(margin.value, "percent")}`,
          "use those two figures",
        ];
  const take = (): void =>
    change((now) => levels.reduce((next, { key, value }) => withField(next, key, { value }), now));
  return (
    <Remark>
      {answer!.measurement ? "The history" : "Without the change, the pilot's data"} averages{" "}
      {averages}. If that is a typical store in one period,{" "}
      <Link inline style={{ font: "inherit" }} onClick={take}>
        {use}
      </Link>
      , and count the payback horizon in the data's periods.
    </Remark>
  );
}
