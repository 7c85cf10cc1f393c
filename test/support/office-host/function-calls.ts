import { CellError } from "../../../src/cells/cell";

const MESSAGE = { category: 1, invoke: 1000, cancel: 1001 };
const FLAG = { cancelable: 1, errorsAllowed: 4 };
/** Microsoft does not say which error a larger call gives. */
const MOST_BYTES = 5e6;
/** The runtime's numbers for a call that failed. */
const FAILURES = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

/** Excel's side of custom functions. It knows of a function only what functions.json says. */
export class FunctionCalls {
  readonly ready: Promise<void>;
  private markReady: () => void;
  private readonly waiting = new Map<number, (result: unknown) => void>();
  private lastId = 0;

  constructor(private readonly send: (message: unknown[]) => void) {
    this.ready = new Promise((resolve) => (this.markReady = resolve));
  }

  /** What the runtime in office.js calls. */
  readonly service = {
    setOsfControlContainerReadyForCustomFunctions: () => this.markReady(),
    getEnabledFeatures: () => [],
    notifyActionHandlerReady() {},
    setInvocationArrayResults: (results) => {
      for (const [id, succeeded, value, failure] of results) {
        // Excel shows #VALUE! without a message for a failure of any other kind.
        const error = () =>
          new CellError(FAILURES[failure] ?? "#VALUE!", FAILURES[failure] ? value : "");
        this.waiting.get(id)?.(succeeded ? fromWire(value) : error());
      }
    },
  };

  /** `result` is a matrix, or a CellError when the whole call failed. */
  start(metadata, name: string, args: unknown[]) {
    if (metadata.enums) throw new Error("With custom enums, a second workbook has no functions.");
    const { id: functionId, parameters, options } = metadata.functions.find((f) => f.name === name);
    if (args.length > parameters.length || parameters.slice(args.length).some((p) => !p.optional)) {
      throw new Error(`Excel would not let ${name} be entered with ${args.length} arguments.`);
    }
    const values = parameters.map(({ dimensionality }, index) => {
      const value = args[index];
      if (value === undefined) return null;
      return toWire(dimensionality === "matrix" && !Array.isArray(value) ? [[value]] : value);
    });
    const flags =
      (options?.cancelable ? FLAG.cancelable : 0) |
      (metadata.allowErrorForDataTypeAny ? FLAG.errorsAllowed : 0);

    if (new Blob([JSON.stringify(values)]).size > MOST_BYTES)
      return { result: Promise.resolve(new CellError("#CALC!")), cancel() {} };
    const id = ++this.lastId;
    const result = new Promise<any>((resolve) => this.waiting.set(id, resolve));
    this.post(MESSAGE.invoke, [id, functionId, values, "Sheet1!A1", flags]);
    return { result, cancel: () => this.post(MESSAGE.cancel, { invocationId: id }) };
  }

  private post(type: number, content: unknown) {
    this.send([MESSAGE.category, type, "", JSON.stringify(content), "", false]);
  }
}

function toWire(value: unknown) {
  if (Array.isArray(value)) return value.map(toWire);
  return value instanceof CellError ? { type: "CustomFunctionError", code: value.code } : value;
}

function fromWire(value) {
  if (Array.isArray(value)) return value.map(fromWire);
  return value?.valueType === "CustomFunctionError"
    ? new CellError(value.code, value.message ?? "")
    : value;
}
