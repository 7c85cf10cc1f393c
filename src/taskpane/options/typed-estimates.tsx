import { Button, Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { DEFAULT_CORRELATION } from "../../core/choices/options";
import {
  withAnotherOption,
  withOptionNamed,
  withoutOption,
} from "../../decision/record/typed-options";
import { ownSpec, TYPED } from "../../scenario/options/own-inputs";
import { Group, Remark, Row } from "../controls/layout";
import { NumberField, NumberFields } from "../controls/number-field";
import { useSession } from "../session";

/** A result from another tool, or one for each option that the pilot tried. */
export function TypedEstimates(): ReactElement {
  const { draft, change, composition } = useSession();
  const { options, specs } = composition;
  const typed = specs.filter(({ key }) => TYPED.includes(key));
  return (
    <>
      {options.length === 0 && <NumberFields section="evidence" />}
      {options.map((option, index) => (
        <Group key={option.id} title={option.name}>
          <Field label={`Name of option ${index + 1}`}>
            <Input
              maxLength={60}
              value={draft.options![index].name}
              onChange={(_, { value }) => change((now) => withOptionNamed(now, option.id!, value))}
            />
          </Field>
          {typed.map((spec) => (
            <NumberField key={spec.key} spec={{ ...ownSpec(spec, option), help: undefined }} />
          ))}
          <Row>
            <Button onClick={() => change((now) => withoutOption(now, option.id!))}>
              Remove {option.name}
            </Button>
          </Row>
        </Group>
      ))}
      {options.length > 0 && (
        <Remark>
          All are taken to be measured against one control of their own size, which gives their
          errors a correlation of {DEFAULT_CORRELATION}.
        </Remark>
      )}
      <Row>
        <Button appearance="subtle" onClick={() => change(withAnotherOption)}>
          Add another option
        </Button>
      </Row>
    </>
  );
}
