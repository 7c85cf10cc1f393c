import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { withForm } from "../../decision/record/forms";
import type { PresetId } from "../../scenario/presets";
import { placeOf } from "../../scenario/presets/menu";
import { Radios } from "../controls/choices";
import { useSession } from "../session";

/** The one question that picks the form of a kind of decision. */
export function FormQuestion(): ReactElement | null {
  const { record, changeRecord } = useSession();
  if (record.kind === "ownModel") return null;
  const { family, form } = placeOf(record.kind);
  if (!family.question) return null;
  return (
    <Radios
      label={family.question}
      options={family.forms.map(({ preset, answer }) => [preset, answer])}
      value={form.preset}
      onChange={(preset) => changeRecord((now) => withForm(now, preset))}
    />
  );
}

/** For the few whose form is the usual one with a difference. */
export function FormVariant({ preset }: { preset: PresetId }): ReactElement | null {
  const { changeRecord } = useSession();
  const { variant, preset: usual } = placeOf(preset).form;
  if (!variant) return null;
  return (
    <Checkbox
      label={variant.tick}
      checked={preset === variant.preset}
      onChange={(_, { checked }) =>
        changeRecord((now) => withForm(now, checked ? variant.preset : usual))
      }
    />
  );
}
