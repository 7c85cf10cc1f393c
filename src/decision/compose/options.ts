import type { InputSpec } from "../../scenario/inputs/input-spec";
import { inputSpecs } from "../../scenario/inputs/specs";
import { mayDiffer, ownSpec } from "../../scenario/options/own-inputs";
import type { Input, Option, Scenario } from "../../scenario/scenario";
import type { Draft } from "../record/record";

/** An option, with the inputs in which it may differ from the others. */
export type ComposedOption = Option & { specs: InputSpec[] };

/** The options of a pilot whose estimates are typed. One alone needs no name. */
export function typedOptions({ options = [] }: Draft): Option[] {
  return options.map(({ id, name }) => ({ id, name: name.trim() || `Option ${id}` }));
}

export function withOwnInputs(
  option: Option,
  shared: Scenario,
  read: (spec: InputSpec) => Input | undefined,
): ComposedOption {
  const inputs: Record<string, Input> = {};
  const specs: InputSpec[] = [];
  // One input may call for another.
  for (let pass = 0; pass < 2; pass++) {
    const wanted = inputSpecs({ ...shared, inputs: { ...shared.inputs, ...inputs } });
    for (const spec of wanted.filter(mayDiffer)) {
      if (specs.some(({ key }) => key === spec.key)) continue;
      specs.push(spec);
      const input = read(ownSpec(spec, option));
      if (input) inputs[spec.key] = input;
    }
  }
  return { ...option, inputs, specs };
}
