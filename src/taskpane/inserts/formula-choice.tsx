import type { ReactElement } from "react";
import { messageOf } from "../../core/diagnostic";
import { plainForm, WHEN_TO_CHOOSE } from "../../sheets/plain/limits";
import { optionsOf, Radios } from "../controls/choices";
import { Remark } from "../controls/layout";
import { useSession } from "../session";

const KINDS = optionsOf({ live: "PATRO formulas", plain: "Plain Excel formulas" });

export function FormulaChoice(): ReactElement {
  const { record, changeRecord, composition } = useSession();
  const limits = record.formulas === "plain" ? plainForm(composition.scenario).diagnostics : [];
  return (
    <>
      <Radios
        label="Write the sheet with"
        options={KINDS}
        hint={WHEN_TO_CHOOSE[record.formulas]}
        value={record.formulas}
        onChange={(formulas) => changeRecord((now) => ({ ...now, formulas }))}
      />
      {limits.length > 0 && <Remark>{messageOf(limits)}</Remark>}
    </>
  );
}
