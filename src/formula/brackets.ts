/** A formula's text, in brackets if it would otherwise come apart beside an operator. */
export function bracketed(text: string): string {
  let depth = 0;
  for (const character of text.replace(/"[^"]*"|'[^']*'/g, "")) {
    if ("({".includes(character)) depth++;
    else if (")}".includes(character)) depth--;
    else if (depth === 0 && "+-*/^&<>=".includes(character)) return `(${text})`;
  }
  return text;
}
