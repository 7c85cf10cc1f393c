import type { Cell } from "../cell";
import { refusal, shown } from "../errors";

/**
 * The stored form of a model (docs/architecture.md):
 * `PATRO inventory v1: margin=10; under_cost=5; …; effect in units of demand`.
 * Numbers have all their digits and a decimal point, whatever the locale.
 */
const LONGEST = 2000;
const HEAD = /^\s*PATRO\s+([a-z][a-z ]*) v(\d{1,4}):/i;
const STORED_NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** The closing words show that the text was not cut short in the middle of a number. */
export function settingsText(
  kind: string,
  keys: string[],
  values: number[],
  closing: string,
  version = 1,
): string {
  const settings = keys.map((key, i) => `${key}=${values[i]}`);
  return `PATRO ${kind} v${version}: ${settings.join("; ")}; ${closing}`;
}

/** The kind of model that a cell says it is. */
export function kindOf(cell: Cell): string | undefined {
  return typeof cell === "string" ? HEAD.exec(cell.slice(0, 60))?.[1].toLowerCase() : undefined;
}

/** The settings of a text that has a kind. `where` names the argument in a refusal. */
export class Settings {
  readonly values: number[];
  readonly version: number;
  private readonly closing: string;

  constructor(
    private readonly where: string,
    text: string,
    keys: string[],
    latest = 1,
  ) {
    const [head, , version] = HEAD.exec(text.slice(0, 60)) as RegExpExecArray;
    this.version = Number(version);
    if (this.version < 1 || this.version > latest) {
      throw refusal(
        `${where} is in format v${version}, and this PATRO reads v${latest}. Update the add-in.`,
      );
    }
    if (text.length > LONGEST) this.refuse("it is too long");
    const parts = text.slice(head.length).split(";");
    this.values = keys.map((key, i) => {
      const [name, value = "", extra] = (parts[i] ?? "").split("=").map((part) => part.trim());
      if (name.toLowerCase() !== key) this.refuse(`${key} is missing or out of place`);
      if (extra === undefined && STORED_NUMBER.test(value) && Number.isFinite(Number(value)))
        return Number(value);
      return this.refuse(`its ${key} is ${shown(value)}, not a number such as 1234.5`);
    });
    this.closing = parts.slice(keys.length).join(";").trim().toLowerCase();
  }

  requireClosing(closing: string): void {
    if (this.closing !== closing) this.refuse(`it should end in "${closing}"`);
  }

  refuse(problem: string): never {
    throw refusal(
      `${this.where} is a PATRO model that was changed or cut short: ${problem}. Make it again.`,
    );
  }
}
