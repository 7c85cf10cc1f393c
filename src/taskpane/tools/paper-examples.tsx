import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { exampleDraft } from "../../decision/record/drafts";
import { newRecord } from "../../decision/record/records";
import { PRESET_IDS, PRESETS, type PresetId } from "../../scenario/presets";
import { Remark, Row, Section } from "../controls/layout";
import { useSession } from "../session";

/** For a reader of the paper. Each opens as a decision of its own, so it replaces nothing. */
export function PaperExamples(): ReactElement {
  const { store, tasks } = useSession();
  const open = (preset: PresetId): void => {
    const name = `The paper's example: ${PRESETS[preset].title}`;
    void store.add({ ...newRecord(preset), name, draft: exampleDraft(preset, "paper") });
  };
  return (
    <Section title="The paper's examples">
      <Remark>Each opens as a new decision, with the figures of He, Yang and Zhang.</Remark>
      <Row>
        {PRESET_IDS.filter((preset) => PRESETS[preset].paperExample).map((preset) => (
          <Button
            key={preset}
            size="small"
            disabledFocusable={!!tasks.running}
            onClick={() => open(preset)}
          >
            {PRESETS[preset].title}
          </Button>
        ))}
      </Row>
    </Section>
  );
}
