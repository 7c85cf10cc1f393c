/** A name as a worksheet spells it: `priorSd` is `prior_sd`, and `type1` is `type_1`. */
export function snakeCase(name: string): string {
  return name.replace(/[A-Z]|\d+/g, (part) => `_${part.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.replace(/_(.)/g, (_, first: string) => first.toUpperCase());
}

/** Letter case, and spaces or hyphens for underscores, do not matter in a name that a user types. */
export function typedName(text: string): string {
  return text
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .replace(/[\s_\p{Pd}]+/gu, "_");
}
