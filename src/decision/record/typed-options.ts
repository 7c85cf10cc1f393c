import { ownKey, TYPED } from "../../scenario/options/own-inputs";
import type { Draft } from "./record";

/** The first option that is added takes the estimate that was typed so far. */
export function withAnotherOption(draft: Draft): Draft {
  if (!draft.options) {
    const first = { id: "1", name: "Option 1" };
    const fields = renamed(draft, (key) => (TYPED.includes(key) ? ownKey(key, first) : key));
    return withAnotherOption({ ...draft, fields, options: [first] });
  }
  const id = String(Math.max(...draft.options.map((option) => Number(option.id))) + 1);
  return { ...draft, options: [...draft.options, { id, name: `Option ${id}` }] };
}

/** Where one option is left, its own figures become the decision's. */
export function withoutOption(draft: Draft, id: string): Draft {
  const options = draft.options!.filter((option) => option.id !== id);
  const isGone = (key: string): boolean => key.endsWith(ownKey("", { id }));
  const fields = Object.fromEntries(Object.entries(draft.fields).filter(([key]) => !isGone(key)));
  if (options.length > 1) return { ...draft, fields, options };

  const ending = ownKey("", options[0]);
  for (const [key, field] of Object.entries(fields).filter(([key]) => key.endsWith(ending))) {
    delete fields[key];
    if (!("text" in field) || field.text.trim()) fields[key.slice(0, -ending.length)] = field;
  }
  return { ...draft, fields, options: undefined };
}

export function withOptionNamed(draft: Draft, id: string, name: string): Draft {
  return { ...draft, options: draft.options!.map((it) => (it.id === id ? { ...it, name } : it)) };
}

function renamed({ fields }: Draft, keyFor: (key: string) => string): Draft["fields"] {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [keyFor(key), field]));
}
