import { sameJson } from "../../cells/same-json";
import type { Workbook } from "../../workbook/workbook";
import { Observable } from "../observable";
import { anchorsHeld } from "../record/anchors";
import { FORMAT, type DecisionRecord } from "../record/record";
import { freeName, newRecord } from "../record/records";
import { reconcile } from "./reconcile";
import { PANE_KEY, RECORD_PREFIX, restore, type Saved, type Unreadable } from "./storage";

export interface Decisions {
  records: DecisionRecord[];
  /** The one that is open. */
  record: DecisionRecord;
  /** They stay in the workbook as they are. */
  unreadable: Unreadable[];
  /** Why the latest entries are not in the workbook. */
  unsaved?: string;
  /** The id of the copy that holds this pane's changes to a decision that another pane changed too. */
  conflictCopy?: string;
}

const PREFIX = "patro.";

/** A workbook's decisions. Each change is saved, and resolves once it is, or is known not to be. */
export class DecisionStore extends Observable<Decisions> {
  private seen = new Map<string, Saved>();
  /** Stands in while there is no decision. Merely opening the pane saves nothing. */
  private standIn?: DecisionRecord;
  private saving = Promise.resolve();

  private constructor(private readonly workbook: Workbook) {
    super({ records: [], record: newRecord(), unreadable: [] });
  }

  static async open(workbook: Workbook): Promise<DecisionStore> {
    const store = new DecisionStore(workbook);
    const { saved, unreadable, openId } = restore(await workbook.loadSettings(PREFIX));
    store.seen = saved;
    store.show(
      [...saved.values()].map(({ record }) => record),
      openId,
    );
    store.publish({ unreadable });
    return store;
  }

  async update(id: string, change: (record: DecisionRecord) => DecisionRecord): Promise<void> {
    const { records, unsaved } = this.snapshot();
    const changed = records.map((record) => (record.id === id ? change(record) : record));
    // A call clears Undo in Excel 2021 and 2024, and a write makes the workbook ask to be saved.
    if (unsaved || changed.some((record, i) => !sameJson(record, records[i])))
      await this.set(changed);
  }

  add(record: DecisionRecord): Promise<void> {
    const { records } = this.snapshot();
    this.standIn = undefined;
    return this.set([...records, { ...record, name: freeName(record.name, records) }], record.id);
  }

  remove(id: string): Promise<void> {
    return this.set(this.snapshot().records.filter((record) => record.id !== id));
  }

  select(id: string): Promise<void> {
    return this.set(this.snapshot().records, id);
  }

  /** Takes in what other panes have saved. */
  async lookAgain(): Promise<void> {
    const { conflictCopy } = this.snapshot();
    await this.inTurn(() => this.merge().catch(() => undefined));
    if (this.snapshot().conflictCopy !== conflictCopy) await this.set(this.snapshot().records);
  }

  private set(records: DecisionRecord[], openId?: string): Promise<void> {
    this.show(records, openId);
    return this.inTurn(() =>
      this.save().then(
        () => this.publish({ unsaved: undefined }),
        (error: Error) => this.publish({ unsaved: error.message }),
      ),
    );
  }

  private show(shown: DecisionRecord[], openId = this.snapshot().record.id): void {
    const records = shown.length > 0 ? shown : [(this.standIn = newRecord())];
    this.publish({ records, record: records.find(({ id }) => id === openId) ?? records[0] });
  }

  /** One at a time, so that an earlier record can never land on top of a later one. */
  private inTurn(work: () => Promise<unknown>): Promise<void> {
    return (this.saving = this.saving.then(async () => void (await work())));
  }

  private async merge(): Promise<Map<string, string>> {
    const settings = await this.workbook.loadSettings(PREFIX);
    const { saved, unreadable } = restore(settings);
    const { records: mine, record } = this.snapshot();
    // One that a later release has saved meanwhile must not be saved over.
    const isLost = (id: string): boolean => settings.has(RECORD_PREFIX + id) && !saved.has(id);
    const { records, copies } = reconcile(mine, this.seen, saved, isLost);
    const conflictCopy = copies.get(record.id)?.id;
    this.seen = saved;
    this.show(records, conflictCopy);
    this.publish({ unreadable, ...(conflictCopy && { conflictCopy }) });
    return settings;
  }

  private async save(): Promise<void> {
    const settings = await this.merge();
    const { unmigrated, paneKept } = restore(settings);
    const { records, record: open } = this.snapshot();
    const held = [...this.seen.values()].flatMap(({ record }) => anchorsHeld(record));
    const write = async (key: string, text: string | null): Promise<void> => {
      if (text !== settings.get(key)) await this.workbook.saveSetting(key, text);
      settings.set(key, text ?? "");
    };
    for (const [key, text] of unmigrated) await write(key, text);
    if (!paneKept) await write(PANE_KEY, JSON.stringify({ format: FORMAT, open: open.id }));
    for (const id of new Set([...records.map((record) => record.id), ...this.seen.keys()])) {
      const [record, before] = [records.find((each) => each.id === id), this.seen.get(id)];
      if (sameJson(record, before ? before.record : this.standIn)) continue;
      const version = (before?.version ?? 0) + 1;
      const [key, text] = [RECORD_PREFIX + id, JSON.stringify({ ...record, version })];
      // The last good one stays, rather than one that could not be opened again.
      if (record && !restore(new Map([[key, text]])).saved.has(id))
        throw new Error("They are too long to keep, or hold a value that cannot be saved.");
      await write(key, record ? text : null);
      if (record) this.seen.set(id, { record, version });
      else this.seen.delete(id);
    }
    // A duplicate shares its anchors, and a record that cannot be read may do so too.
    const kept = [...settings.values(), JSON.stringify(this.snapshot().records)].join();
    for (const anchor of new Set(held.filter((each) => !kept.includes(JSON.stringify(each))))) {
      // An anchor that stays behind is invisible and harmless, so the user need not hear of it.
      await this.workbook.release(anchor).catch(() => undefined);
    }
  }
}
