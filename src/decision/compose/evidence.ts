import { note, request } from "../../core/diagnostic";
import type { Call } from "../../pilot-data/designs/call";
import { measuresOf, optionsOf } from "../../pilot-data/designs/contrast";
import type { Evidence } from "../../scenario/scenario";
import { interpreted } from "../tables/pilot-choice";
import type { Draft, Kind } from "../record/record";
import { NO_RANGE, type Composer } from "./composer";
import { evidenceOn } from "./measures";

const NO_CALL: Call = { name: "ESTIMATE", treated: NO_RANGE, control: NO_RANGE };

export function composeEvidence(
  kind: Kind,
  { evidence, pilot, planning, fields }: Draft,
  composer: Composer,
): Evidence {
  if (evidence === "planned" && planning) {
    const history = composer.part("evidence", undefined, () => {
      const read = interpreted(composer.table("evidence", planning, "the history").table, planning);
      composer.report("evidence", ...read.diagnostics);
      return read.history;
    });
    return { kind: evidence, from: { history, shape: planning.shape } };
  }
  if (evidence !== "data") return { kind: evidence };
  const measured = composer.part("evidence", undefined, () => {
    if (!pilot) throw request("select-pilot", "Select the pilot's data in the sheet.");
    const read = interpreted(composer.table("evidence", pilot, "the pilot's data").table, pilot);
    composer.report("evidence", ...read.diagnostics);
    const options = optionsOf(read.contrasts);
    if (options.length > 1) throw request("several-options", "Say which group got the change.");
    if (options.length === 0) return undefined;
    // A sheet's reader has not seen the pane's sentence.
    composer.report("sheet", note("pilot-reading", read.summary));
    const contrasts = measuresOf(read.contrasts, options[0].arm);
    return evidenceOn(contrasts, composer, kind === "salesLift" ? fields : undefined);
  });
  return measured ?? { kind: "data", call: NO_CALL };
}
