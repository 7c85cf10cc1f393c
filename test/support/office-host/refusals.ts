/** An error that Excel answers a batch with. Any other exception is a fault of the test host. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

export function requireValid(valid: unknown, what: string): void {
  if (!valid) throw new ExcelError("InvalidArgument", `The argument is invalid: ${what}.`);
}

export function found<Item>(item: Item | null | undefined): Item {
  if (item === null || item === undefined) {
    throw new ExcelError("ItemNotFound", "The requested resource doesn't exist.");
  }
  return item;
}

export function requireUnused(name: string, existing: string[]): void {
  if (existing.some((other) => other.toLowerCase() === name.toLowerCase())) {
    throw new ExcelError("ItemAlreadyExists", `"${name}" already exists.`);
  }
}

export function requireSheetName(name: string): void {
  const valid = /^[^[\]:*?/\\]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name);
  requireValid(valid, `the sheet name "${name}"`);
}

export function requireRangeName(name: string): void {
  const looksLikeCell = /^([a-z]{1,3}\d+|r\d*c\d*|r\d*|c\d*)$/i.test(name);
  requireValid(
    /^[\p{L}_\\][\p{L}\d_.]{0,254}$/u.test(name) && !looksLikeCell,
    `the name "${name}"`,
  );
}

/** The limits of "Excel specifications and limits", and the slips that make Excel refuse a formula. */
export function requireFormula(formula: string): void {
  requireValid(formula.length <= 8192, "a formula of over 8,192 characters");
  const bare = formula.replace(/"((?:[^"]|"")*)"|'(?:[^']|'')*'/g, (_, text = "") => {
    requireValid(
      text.replaceAll('""', '"').length <= 255,
      "over 255 characters of text in a formula",
    );
    return "x";
  });
  for (const [, code] of bare.matchAll(/\bCHAR\((\d+)\)/gi))
    requireValid(code >= 32 || [9, 10, 13].includes(+code), `CHAR(${code}), which the web lacks`);
  let depth = 0;
  for (const character of bare) {
    if (character === "(") depth++;
    if (character === ")") depth--;
    requireValid(depth >= 0 && depth <= 64, `the brackets of ${formula}`);
  }
  requireValid(depth === 0 && !/["']|[-+*/^&=,]$/.test(bare), `the formula ${formula}`);
}
