import { Field, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Label } from "../../core/models/model";
import { decidesInPercent } from "../../decision/compose/economics";
import { labelsFrom } from "../../workbook/validation-list";
import { shown } from "../../workbook/wording";
import { Menu, optionsOf } from "../controls/choices";
import { NumberField } from "../controls/number-field";
import { useSession } from "../session";
import { STEP_KEY, stepIn } from "../../decision/record/sampling-ranges";
import { useModel } from "./use-model";

const KINDS = optionsOf({
  any: "Any number, such as a price",
  whole: "A whole number, such as staff or cases",
  listed: "One of a list, such as yes or no",
  none: "Nothing: there is no decision cell",
});

/** What the decision cell may be given. */
export function DecisionKindMenu(): ReactElement {
  const { draft } = useSession();
  const [{ decisionKind = "any" }, patch] = useModel();
  return (
    <>
      <Menu
        label="What can be chosen"
        options={KINDS}
        value={decisionKind}
        onChange={(kind) => patch({ decisionKind: kind, sampled: undefined })}
      />
      {decisionKind === "whole" && (
        <NumberField
          spec={{
            key: STEP_KEY,
            label: "In steps of",
            help: "Empty for 1, or 12 for cases of 12.",
          }}
          invalid={stepIn(draft) === undefined ? "Type a number above 0." : undefined}
        />
      )}
      {decisionKind === "listed" && <Choices />}
    </>
  );
}

function Choices(): ReactElement {
  const { numbers, separators, watched } = useSession();
  const [model, patch] = useModel();
  const { choices = [] } = model;
  // While typing, an empty line or "1," must stay as it is.
  const [typing, setTyping] = useState<string>();
  const line = (choice: Label): string => {
    if (typeof choice === "number")
      return decidesInPercent(model, watched.readings)
        ? `${numbers.exact(100 * choice, 13)}%`
        : numbers.exact(choice);
    return typeof choice === "string" ? choice : shown(choice);
  };
  return (
    <Field
      label="The choices"
      hint={
        choices.length === 1
          ? "Only the cell's own value is known. Add the others, one on each line."
          : "One on each line, as the decision cell takes them."
      }
    >
      <Textarea
        rows={4}
        resize="vertical"
        maxLength={10_000}
        value={typing ?? choices.map(line).join("\n")}
        onChange={(_, { value }) => {
          setTyping(value);
          const decimal = separators.decimalSeparator === "," ? "," : ".";
          patch({ choices: labelsFrom(value.split("\n"), decimal), sampled: undefined });
        }}
        onBlur={() => setTyping(undefined)}
      />
    </Field>
  );
}
