import { ICommandService, type Injector, type IUnitRange } from "@univerjs/core";
import {
  FormulaCalculationTriggerService,
  FormulaExecutedStateType,
  IActiveDirtyManagerService,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationResultMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
  type ISetFormulaCalculationNotificationMutation,
  type ISetFormulaCalculationResultMutation,
} from "@univerjs/engine-formula";

const LOCAL = { onlyLocal: true };

/** Knows whether Univer's formulas are up to date. Univer itself offers only a timeout. */
export class Calculation {
  private readonly commands: ICommandService;
  private stale = false;
  private running = false;
  private waiting: (() => void)[] = [];

  constructor(private readonly injector: Injector) {
    this.commands = injector.get(ICommandService);
    const causes = injector.get(IActiveDirtyManagerService);
    this.commands.beforeCommandExecuted(({ id, params }) => {
      if (id === SetFormulaCalculationStartMutation.id) {
        this.stale = false;
        this.running = true;
      } else if (id === SetFormulaCalculationResultMutation.id) {
        dropOldMessages(params as ISetFormulaCalculationResultMutation);
      }
    });
    this.commands.onCommandExecuted((command, options) => {
      if (command.id === SetFormulaCalculationNotificationMutation.id) {
        this.notice(command.params as ISetFormulaCalculationNotificationMutation);
        return;
      }
      const cause = causes.get(command.id);
      if (cause && cause.shouldTrigger?.(command, options) !== false) this.stale = true;
    });
  }

  async settled(): Promise<void> {
    while (this.stale || this.running) {
      const ended = new Promise<void>((resolve) => this.waiting.push(resolve));
      // A change that dirties no formula starts no calculation, so there would be no end to await.
      if (this.stale)
        this.commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, {}, LOCAL);
      await ended;
    }
  }

  /** Makes a change and calculates without the pause that Univer leaves for further typing. */
  async changeAtOnce(change: () => void, dirtyRanges: IUnitRange[]): Promise<void> {
    await this.settled();
    this.without(change);
    this.commands.syncExecuteCommand(SetFormulaCalculationStartMutation.id, { dirtyRanges }, LOCAL);
    await this.settled();
  }

  /** Makes a change that the caller will have calculated later. */
  without(change: () => void): void {
    const { stale } = this;
    this.injector.get(FormulaCalculationTriggerService).runWithoutTriggering(change);
    this.stale = stale;
  }

  private notice({ functionsExecutedState }: ISetFormulaCalculationNotificationMutation): void {
    if (functionsExecutedState === undefined) return;
    this.running = false;
    if (functionsExecutedState === FormulaExecutedStateType.STOP_EXECUTION) this.stale = true;
    for (const resume of this.waiting.splice(0)) resume();
  }
}

/** Univer merges a result into its cell, where the message of an earlier error would live on. */
function dropOldMessages({ unitData }: ISetFormulaCalculationResultMutation): void {
  const sheets = Object.values(unitData).flatMap((unit) => Object.values(unit ?? {}));
  for (const row of sheets.flatMap((sheet) => Object.values(sheet ?? {}))) {
    for (const cell of Object.values(row)) {
      if (cell && typeof cell === "object") (cell as { custom?: unknown }).custom ??= null;
    }
  }
}
