import { InputError, NoAnswerError } from "../core/errors";
import { NumericalError } from "../numerics/numerical-error";
import { type Cell, CellError, isBlank } from "./cell";
import { snakeCase } from "./names";

/** Excel for Mac cuts a longer message off. */
const LONGEST_MESSAGE = 250;
const LONGEST_QUOTATION = 40;
const RETURNABLE = new Set(["#VALUE!", "#N/A", "#NUM!", "#DIV/0!", "#NULL!"]);

export const TOO_LARGE = noAnswer(
  "The result is too large for a cell. Check that the prior's spread (prior_sd) is realistic, and that the prior and " +
    "the estimate are in the model's unit of effect.",
);
const NOT_CONVERGED = noAnswer(
  "The answer could not be computed to full accuracy, so none is given. Check that the prior and " +
    "the standard error are in the model's unit of effect.",
);

/** Bad input. */
export function refusal(message: string): CellError {
  return new CellError("#VALUE!", shortened(message, LONGEST_MESSAGE));
}

/** Valid input that has no answer. */
export function noAnswer(message: string): CellError {
  return new CellError("#N/A", shortened(message, LONGEST_MESSAGE));
}

/** An error found in an input, as it is handed on. It keeps its message, which names the root cause. */
export function passedOn(where: string, { code, message }: CellError): CellError {
  const found = `${where} holds the error ${code}. Mend that cell first.`;
  if (!RETURNABLE.has(code)) return refusal(found);
  return new CellError(code, shortened(message || found, LONGEST_MESSAGE));
}

/** The same error, which first says where it was found. */
export function within(place: string, { code, message }: CellError): CellError {
  return new CellError(code, shortened(`${place}: ${message}`, LONGEST_MESSAGE));
}

/** The error value for a failure that is expected. Anything else is thrown on. */
export function asCellError(thrown: unknown): CellError {
  if (thrown instanceof CellError) return thrown;
  if (thrown instanceof InputError)
    return refusal(`${snakeCase(thrown.argument)} ${thrown.problem}`);
  if (thrown instanceof NoAnswerError) return noAnswer(thrown.message);
  if (!(thrown instanceof NumericalError)) throw thrown;
  return thrown.reason === "overflow" ? TOO_LARGE : NOT_CONVERGED;
}

/** A cell as a message shows it. */
export function shown(cell: Cell): string {
  if (isBlank(cell)) return "blank";
  if (cell instanceof CellError) return cell.code;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell !== "string") return String(cell);
  return `"${shortened(cell.trim(), LONGEST_QUOTATION).replace(/\p{Cc}+/gu, " ")}"`;
}

/** The first few cells of a list, as a message shows them. */
export function listed(cells: Cell[], most = 4): string {
  return firstFew(cells, most, shown);
}

/** Such as "a, b and 3 more". */
export function firstFew<Item>(items: Item[], most: number, show: (item: Item) => string): string {
  const rest = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).map(show).join(", ") + rest;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function shortened(text: string, longest: number): string {
  return text.length <= longest ? text : `${text.slice(0, longest - 1).replace(/\p{Cs}$/u, "")}…`;
}
