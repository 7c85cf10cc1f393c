import { note, request } from "../../core/diagnostic";
import type { Call } from "../../pilot-data/designs/call";
import { measuresOf, optionsOf } from "../../pilot-data/designs/contrast";
import { labelKey } from "../../pilot-data/labels";
import type { Evidence, Option } from "../../scenario/scenario";
import { interpreted } from "../tables/pilot-choice";
import type { Draft, Kind } from "../record/record";
import { Composer, NO_RANGE } from "./composer";
import { evidenceOn } from "./measures";
import { typedOptions } from "./options";
import { areasOf } from "./source-table";

const NO_CALL: Call = { name: "ESTIMATE", treated: NO_RANGE, control: NO_RANGE };

/** With several options, `evidence` is the first one's. */
export function composeEvidence(
  kind: Kind,
  draft: Draft,
  composer: Composer,
): { evidence: Evidence; options: Option[] } {
  const { evidence, pilot, planning, fields } = draft;
  if (evidence === "planned" && planning) {
    const history = composer.part("evidence", undefined, () => {
      const read = interpreted(composer.table("evidence", planning, "the history").table, planning);
      composer.report("evidence", ...read.diagnostics);
      return read.history;
    });
    return { evidence: { kind: evidence, from: { history, shape: planning.shape } }, options: [] };
  }
  if (evidence !== "data")
    return {
      evidence: { kind: evidence },
      options: evidence === "typed" ? typedOptions(draft) : [],
    };
  const options = composer.part<Option[]>("evidence", [], () => {
    if (!pilot) throw request("select-pilot", "Select the pilot's data in the sheet.");
    const read = interpreted(composer.table("evidence", pilot, "the pilot's data").table, pilot);
    composer.report("evidence", ...read.diagnostics);
    const arms = optionsOf(read.contrasts).map(({ arm }) => arm);
    // A sheet's reader has not seen the pane's sentence.
    if (arms.length > 0) composer.report("sheet", note("pilot-reading", read.summary));
    const margins = kind === "salesLift" ? fields : undefined;
    return arms.map((arm, index) => ({
      id: arm.labels.map(labelKey).join(),
      name: arm.name,
      // What is found of the margins is the same for every arm, and is reported once.
      evidence: evidenceOn(
        measuresOf(read.contrasts, arm),
        index === 0 ? composer : new Composer(composer.readings),
        margins,
      ),
    }));
  });
  for (const { evidence } of options)
    if (evidence?.kind === "data") composer.restsOn(areasOf(evidence.call));
  const first = options[0]?.evidence ?? { kind: "data", call: NO_CALL };
  return { evidence: first, options: options.length > 1 ? options : [] };
}
