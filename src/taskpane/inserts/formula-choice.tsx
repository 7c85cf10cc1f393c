import type { ReactElement } from "react";
import { plainForm, WHEN_TO_CHOOSE } from "../../sheets/plain/limits";
import { optionsOf, Radios } from "../controls/choices";
import { Remark } from "../controls/layout";
import { useSession } from "../session";

const KINDS = optionsOf({ live: "PATRO formulas", plain: "Plain Excel formulas" });

export function FormulaChoice(): ReactElement {
  const { state, store, composition } = useSession();
  const caveats = state.formulas === "plain" ? plainForm(composition.scenario).caveats : [];
  return (
    <>
      <Radios
        label="Write the sheet with"
        options={KINDS}
        hint={`${WHEN_TO_CHOOSE.live} ${WHEN_TO_CHOOSE.plain}`}
        value={state.formulas}
        onChange={(formulas) => void store.update((now) => ({ ...now, formulas }))}
      />
      {caveats.length > 0 && <Remark>{caveats.join(" ")}</Remark>}
    </>
  );
}
