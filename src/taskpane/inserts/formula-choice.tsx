import type { ReactElement } from "react";
import { messageOf } from "../../core/diagnostic";
import type { Scenario } from "../../scenario/scenario";
import { optionsOf, Radios } from "../controls/choices";
import { Remark } from "../controls/layout";
import { useLatest } from "../hooks/use-latest";
import { useSession } from "../session";

const KINDS = optionsOf({ live: "PATRO formulas", plain: "Plain Excel formulas" });
const WHEN_TO_CHOOSE = {
  live: "They cover every case, but need the add-in.",
  plain: "They suit Data Tables, Goal Seek and colleagues who lack the add-in.",
};

async function plainLimits(scenario: Scenario): Promise<string> {
  const { plainForm } = await import("../../sheets/plain/limits");
  return messageOf(plainForm(scenario).diagnostics);
}

export function FormulaChoice(): ReactElement {
  const { record, changeRecord, composition } = useSession();
  const isPlain = record.formulas === "plain";
  const { result: limits } = useLatest(isPlain ? composition.scenario : undefined, plainLimits);
  return (
    <>
      <Radios
        label="Write the sheet with"
        options={KINDS}
        hint={WHEN_TO_CHOOSE[record.formulas]}
        value={record.formulas}
        onChange={(formulas) => changeRecord((now) => ({ ...now, formulas }))}
      />
      {limits && <Remark>{limits}</Remark>}
    </>
  );
}
