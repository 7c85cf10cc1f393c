import type { Injector } from "@univerjs/core";
import {
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  IFunctionService,
  type ArrayValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { isExternal, tokensOf, type Token } from "../../sheets/xlsx/formula-tokens";

/**
 * A formula that Univer cannot calculate becomes `STORED.RESULT("CUBEVALUE(□)", 12.5, A1)`: the
 * formula with its references taken out, the file's result, and the references. A bare 12.5 would
 * go on standing after A1 had changed, and a sampled model would be wrong without a sign.
 */
const NAME = "STORED.RESULT";
const GAP = "□";

export class StoredResults extends BaseFunction {
  /** While this is on, the arguments that arrive are those for which the file's results hold. */
  learning = false;
  private readonly known = new Set<string>();

  static of(injector: Injector): StoredResults {
    const functions = injector.get(IFunctionService);
    if (!functions.hasExecutor(NAME)) functions.registerExecutors(new StoredResults(NAME));
    return functions.getExecutor(NAME) as StoredResults;
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject {
    const values = args.map((each) =>
      each.isArray() ? (each as ArrayValueObject).toValue() : each.getValue(),
    );
    const key = JSON.stringify(values);
    if (this.learning) this.known.add(key);
    if (this.known.has(key)) return args[1];
    const error = new ErrorValueObject(ErrorType.NA);
    error.withCustomData({
      message:
        "The sandbox cannot calculate this formula, and the file's result was for other inputs.",
    });
    return error;
  }
}

/** `isInput` picks the tokens that Univer can follow. */
export function withStoredResult(
  formula: string,
  result: number | string | boolean,
  isInput: (token: Token) => boolean,
): string {
  const tokens = tokensOf(formula.slice(1));
  const outline = tokens.map((each) => (isInput(each) ? GAP : textOf(each))).join("");
  const stored = typeof result === "string" ? quoted(result) : String(result).toUpperCase();
  return `=${NAME}(${[quoted(outline), stored, ...tokens.filter(isInput).map(textOf)].join()})`;
}

/** What a file should hold for a cell's formula: `undefined` if it leads into another workbook. */
export function originalFormula(formula: string): string | undefined {
  if (!formula.startsWith(`=${NAME}("`)) return formula;
  const [outline, ...rest] = tokensOf(formula.slice(NAME.length + 2, -1));
  const [, , ...inputs] = rest
    .map((each) => (each.body === "," ? "\0" : textOf(each)))
    .join("")
    .split("\0");
  const text = outline.body.slice(1, -1).replaceAll('""', '"');
  const tokens = tokensOf(text);
  if (tokens.some(isExternal)) return undefined;
  return `=${tokens.map((each) => (each.body === GAP ? inputs.shift() : textOf(each))).join("")}`;
}

const textOf = ({ prefix, body }: Token): string => prefix + body;
const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
