import type { InputSpec } from "../inputs/input-spec";
import type { Option } from "../scenario";

/** Every option is judged on the same stores, over the same time. */
const SHARED = ["stores", "periods", "years", "discountRate", "periodsPerYear"];

/** A typed result is each option's own. */
export const TYPED = ["estimate", "stdError", "df"];

export const OF_OPTION = "@";

/** The key of an input that one option gives for itself. Workbooks store it. */
export function ownKey(key: string, { id }: Pick<Option, "id">): string {
  return key + OF_OPTION + id;
}

/** Whether an option may differ from the others in this input. */
export function mayDiffer({ key, section }: InputSpec): boolean {
  const isBusiness = section === "economics" || section === "rollout";
  return TYPED.includes(key) || (isBusiness && !SHARED.includes(key));
}

/** A business input that an option leaves empty is the shared one. */
export function ownSpec(spec: InputSpec, option: Option): InputSpec {
  return {
    ...spec,
    key: ownKey(spec.key, option),
    label: `${spec.label} of ${option.name}`,
    optional: spec.optional || !TYPED.includes(spec.key),
  };
}
