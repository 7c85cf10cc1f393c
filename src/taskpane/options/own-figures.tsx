import type { ReactElement } from "react";
import { ownSpec } from "../../scenario/options/own-inputs";
import { More, Remark, Stack } from "../controls/layout";
import { NumberField } from "../controls/number-field";
import { useSession } from "../session";

/** For each option, the costs and economics in which it differs from the figures above. */
export function OwnFigures(): ReactElement {
  const { composition, draft } = useSession();
  return (
    <>
      {composition.options.map((option) => {
        // Options differ most often in their costs.
        const own = ["rollout", "economics"]
          .flatMap((part) => option.specs.filter(({ section }) => section === part))
          .map((spec) => ({ ...ownSpec(spec, option), help: undefined }));
        const isGiven = own.some(({ key }) => draft.fields[key]);
        return (
          <More key={option.id} title={`Where ${option.name} differs`} open={isGiven}>
            <Stack>
              <Remark>An empty box takes the figure above.</Remark>
              {own.map((spec) => (
                <NumberField key={spec.key} spec={spec} />
              ))}
            </Stack>
          </More>
        );
      })}
    </>
  );
}
