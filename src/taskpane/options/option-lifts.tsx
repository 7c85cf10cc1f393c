import type { ReactElement } from "react";
import { inference } from "../../core/evidence/inference";
import { ChartView } from "../charts/chart-view";
import { Remark } from "../controls/layout";
import { useSession } from "../session";

/** What the pilot measured for each option. It needs neither a prior nor the economics. */
export function OptionLifts(): ReactElement | null {
  const { answer, composition } = useSession();
  const shown = composition.scenario.options?.[0].name;
  const rows = (answer?.estimates ?? []).flatMap(({ name, evidence }) => {
    if (!evidence) return [];
    const { estimate, stdError, df } = evidence;
    const { lower, upper } = inference(estimate, stdError, df!);
    return [{ name, estimate, lower, upper, marked: name === shown }];
  });
  if (rows.length === 0) return null;
  return (
    <>
      <ChartView
        chart={{
          kind: "intervals",
          title: "Each option against the control",
          summary: "The measured effect, with its 95% interval.",
          x: { title: "Effect", quantity: "effect" },
          y: { title: "Option" },
          rows,
        }}
      />
      <Remark>What follows is for {shown}.</Remark>
    </>
  );
}
