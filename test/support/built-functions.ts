import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import { built } from "./build-folder";

export class ExcelError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

function asCell(thrown: unknown) {
  if (thrown instanceof ExcelError) return [[thrown]];
  throw thrown;
}

/** dist/functions.js with nothing but a `CustomFunctions`, called the way Excel calls it. */
export function builtFunctions() {
  const metadata = JSON.parse(readFileSync(built("functions.json"), "utf8"));
  const bound = new Map();
  const host = { Error: ExcelError, associate: (id, code) => bound.set(id, code) };
  compileFunction(readFileSync(built("functions.js"), "utf8"), ["CustomFunctions"])(host);

  async function invoke(name: string, args: any[], invocation = {}): Promise<any[][]> {
    const { parameters } = metadata.functions.find(({ id }) => id === name);
    const passed = parameters.map((_, i) =>
      args[i] === undefined ? null : Array.isArray(args[i]) ? args[i] : [[args[i]]],
    );
    // Not awaited: like office.js, this keeps no hold on the arguments.
    return bound
      .get(name)(...passed, invocation)
      .catch(asCell);
  }
  return { invoke, call: (name: string, ...args: any[]) => invoke(name, args) };
}
