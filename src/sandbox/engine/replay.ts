import type { Injector, IUnitRange } from "@univerjs/core";
import {
  BooleanValueObject,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  Interpreter,
  NumberValueObject,
  StringValueObject,
  type BaseAstNode,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import type { Cell } from "../../cells/cell";
import type { Label } from "../../core/models/model";
import { cellFromData } from "./values";

type Formula = Parameters<Interpreter["execute"]>[0];
type Position = Parameters<IFormulaRuntimeService["setCurrent"]>;

/** Which cells these read depends on the inputs, and so may the order of calculation. */
const MOVING_REFERENCES = new Set(["OFFSET", "INDIRECT"]);

/**
 * Nearly all the time of a small calculation goes on commands, listeners and finding what depends
 * on what. This notes which formulas one calculation runs, and runs just those again for other
 * inputs, in the engine's scratch space. No cell changes.
 */
export class Replay {
  private readonly interpreter: Interpreter;
  private readonly runtime: IFormulaRuntimeService;
  private readonly formulas: { formula: Formula; position: Position }[] = [];
  private repeatable = true;

  constructor(private readonly injector: Injector) {
    this.interpreter = injector.get(Interpreter);
    this.runtime = injector.get(IFormulaRuntimeService);
  }

  async record(calculate: () => Promise<void>): Promise<void> {
    const { interpreter, runtime } = this;
    const { execute, executeAsync } = interpreter;
    const { setRuntimeData } = runtime;
    const seen = new Set<string>();
    let formula: Formula;
    interpreter.execute = (next) => {
      const value = execute.call(interpreter, next);
      formula = next;
      return value;
    };
    interpreter.executeAsync = (next) => {
      this.repeatable = false;
      return executeAsync.call(interpreter, next);
    };
    runtime.setRuntimeData = (value) => {
      const { currentRow, currentColumn, currentRowCount, currentColumnCount } = runtime;
      const position: Position = [
        currentRow,
        currentColumn,
        currentRowCount,
        currentColumnCount,
        runtime.currentSubUnitId,
        runtime.currentUnitId,
      ];
      // A cell that is calculated twice is part of a circle, or follows a spill.
      if (seen.has(String(position)) || moves(formula?.node)) this.repeatable = false;
      seen.add(String(position));
      this.formulas.push({ formula, position });
      setRuntimeData.call(runtime, value);
    };
    try {
      await calculate();
    } finally {
      Object.assign(interpreter, { execute, executeAsync });
      Object.assign(runtime, { setRuntimeData });
    }
  }

  /** Call it while no calculation runs. `undefined` if only a whole calculation can tell. */
  run(inputs: IUnitRange[], values: Label[], output: IUnitRange): Cell | undefined {
    if (!this.repeatable) return undefined;
    const { interpreter, runtime } = this;
    const config = this.injector.get(IFormulaCurrentConfigService);
    try {
      inputs.forEach(({ unitId, sheetId, range }, index) => {
        runtime.setCurrent(range.startRow, range.startColumn, 1, 1, sheetId, unitId);
        runtime.setRuntimeData(valueObject(values[index]));
      });
      for (const { formula, position } of this.formulas) {
        const [, , , , sheetId, unitId] = position;
        config.setExecuteUnitId(unitId);
        config.setExecuteSubUnitId(sheetId);
        runtime.setCurrent(...position);
        runtime.setRuntimeData(interpreter.execute(formula));
        formula.node?.resetCalculationState();
      }
      const { unitId, sheetId, range } = output;
      const spills = Object.values(runtime.getUnitArrayFormula()[unitId] ?? {});
      if (spills.some((rows) => Object.keys(rows ?? {}).length > 0)) return undefined;
      const sheet = runtime.getUnitData()[unitId]?.[sheetId];
      const result = sheet?.getValue(range.startRow, range.startColumn);
      return result ? cellFromData(result) : undefined;
    } finally {
      runtime.reset();
    }
  }
}

function moves(node: BaseAstNode | null | undefined | void): boolean {
  if (!node) return true;
  return MOVING_REFERENCES.has(node.getToken().toUpperCase()) || node.getChildren().some(moves);
}

function valueObject(value: Label): BaseValueObject {
  if (typeof value === "number") return NumberValueObject.create(value);
  return typeof value === "string"
    ? StringValueObject.create(value)
    : BooleanValueObject.create(value);
}
