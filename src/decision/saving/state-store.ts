import type { Workbook } from "../../workbook/workbook";
import { FIRST_STATE } from "../record/drafts";
import { Observable } from "../observable";
import type { PaneState } from "../record/record";
import { loadState, releaseDropped, saveState, setStateAside, type Stored } from "./storage";

export interface StoredState {
  state: PaneState;
  /** Why the workbook's own entries cannot be shown. Nothing is saved over them meanwhile. */
  unreadable?: string;
  /** Why the latest entries are not in the workbook. */
  unsaved?: string;
}

/** Holds the pane's state, and saves each change in the workbook. Merely opening saves nothing. */
export class StateStore extends Observable<StoredState> {
  private saved: PaneState;
  private saving = Promise.resolve();

  private constructor(
    private readonly workbook: Workbook,
    stored: Stored,
  ) {
    const state = stored.kind === "state" ? stored.state : FIRST_STATE;
    super({ state, unreadable: stored.kind === "unreadable" ? stored.reason : undefined });
    this.saved = state;
  }

  static async open(workbook: Workbook): Promise<StateStore> {
    return new StateStore(workbook, await loadState(workbook));
  }

  /** Resolves once the change is saved, or known not to be. */
  update(change: (state: PaneState) => PaneState): Promise<void> {
    this.publish({ state: change(this.snapshot().state) });
    // One save at a time, so that an earlier state can never land on top of a later one.
    return (this.saving = this.saving.then(() => this.save()));
  }

  async setUnreadableAside(): Promise<void> {
    await setStateAside(this.workbook);
    await this.update((state) => state);
  }

  private async save(): Promise<void> {
    const { state } = this.snapshot();
    // A write clears Undo in Excel 2021 and 2024, and makes the workbook ask to be saved.
    const unchanged = JSON.stringify(state) === JSON.stringify(this.saved);
    if (unchanged && !this.snapshot().unreadable) return this.publish({ unsaved: undefined });
    try {
      const stored = await saveState(this.workbook, state);
      if (stored.kind === "unreadable") return this.publish({ unreadable: stored.reason });
    } catch (error) {
      return this.publish({ unsaved: (error as Error).message });
    }
    const before = this.saved;
    this.saved = state;
    this.publish({ unreadable: undefined, unsaved: undefined });
    // An anchor that stays behind is invisible and harmless, so the user need not hear of it.
    await releaseDropped(this.workbook, before, state).catch(() => undefined);
  }
}
