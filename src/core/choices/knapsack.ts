import { sumOf } from "../../numerics/vectors";
import { memoize } from "../memoize";

export interface Item {
  gain: number;
  outlay: number;
}

/** Nearly every list is solved exactly within this many states. */
const EXACT_STATES = 200_000;
const STATES_AT_A_TIME = 20_000;
/** Otherwise rounding the gains may lose this share of the best total, and so may stopping early. */
const SLACK = 0.0045;

/** Orders items by gain for each unit of outlay, the best first. Free ones go by their gain. */
export function byReturn(a: Item, b: Item): number {
  const [first, second] = [a.gain && a.gain / a.outlay, b.gain && b.gain / b.outlay];
  return first === second ? b.gain - a.gain : second - first;
}

/** The items with the highest total gain whose outlays fit the budget, to within 1%. */
export function bestWithin<T extends Item>(items: readonly T[], budget: number): Set<T> {
  // Outlays that add up to the budget must fit, whatever the sum's rounding.
  const room = budget * (1 + 1e-12);
  const useful = memoize(items, `useful ${budget}`, () =>
    items.filter(({ gain, outlay }) => gain > 0 && outlay <= room).sort(byReturn),
  );
  const exact = finished(memoize(useful, "exact", () => new Search(useful, room, 0, EXACT_STATES)));
  if (exact.shortfall <= 2 * SLACK * exact.best.gain) return filled(exact.chosen, useful, room);

  // With whole gains there is at most one state for each total.
  const rounded = (): Search<Item & { item: T }> => {
    const lightest = [...useful].sort((a, b) => a.outlay - b.outlay);
    const least = useful.reduce((most, { gain }) => Math.max(most, gain), exact.best.gain);
    const unit = (SLACK * least) / filled([], lightest, room).size;
    const coarse = useful.map((item) => ({ ...item, item, gain: Math.floor(item.gain / unit) }));
    return new Search(coarse.sort(byReturn), room, SLACK, Infinity);
  };
  const near = finished(memoize(useful, "rounded", rounded)).chosen.map(({ item }) => item);
  return filled(
    sumOf(near, ({ gain }) => gain) > exact.best.gain ? near : exact.chosen,
    useful,
    room,
  );
}

/** Adds, in order, whatever else still fits. */
function filled<T extends Item>(start: T[], items: T[], room: number): Set<T> {
  const chosen = new Set(start);
  let left = room - sumOf(start, ({ outlay }) => outlay);
  for (const item of items) {
    if (chosen.has(item) || item.outlay > left) continue;
    chosen.add(item);
    left -= item.outlay;
  }
  return chosen;
}

function finished<T extends Item>(search: Search<T>): Search<T> {
  for (let round = 0; memoize(search, `${round}`, () => search.advance()); round++);
  return search;
}

/** A set of items, as the changes made to the best-first one. */
interface State extends Item {
  change?: { index: number; to: State };
}

/**
 * Pisinger's expanding core. It starts from the items that fit when taken best first, and works
 * outwards from the first that did not: each is in turn added or taken out. A state is dropped when
 * another gains as much for less, or when it could not beat the best even with parts of items.
 */
class Search<T extends Item> {
  best: State = { gain: 0, outlay: 0 };
  /** In ascending order of both outlay and gain. */
  private states: State[];
  private readonly fitting: number;
  private toAdd = 0;
  private toRemove: number;
  /** The outlay of the items that may yet be taken out. */
  private removable: number;
  private visited = 0;

  /** `items` are in order of return. */
  constructor(
    private readonly items: T[],
    private readonly room: number,
    private readonly slack: number,
    private readonly mostStates: number,
  ) {
    for (const { gain, outlay } of items) {
      if (this.best.outlay + outlay > room) break;
      this.best = { gain: this.best.gain + gain, outlay: this.best.outlay + outlay };
      this.toAdd++;
    }
    [this.fitting, this.toRemove, this.removable] = [this.toAdd, this.toAdd - 1, this.best.outlay];
    this.states = this.toAdd < items.length ? [this.best] : [];
  }

  get chosen(): T[] {
    const changed = new Set<number>();
    for (let { change } = this.best; change; change = change.to.change) changed.add(change.index);
    return this.items.filter((_, index) => index < this.fitting !== changed.has(index));
  }

  /** The most by which a set that has not been ruled out could beat the best. */
  get shortfall(): number {
    return this.states.reduce((most, each) => Math.max(most, this.bound(each) - this.best.gain), 0);
  }

  /** Does a slice of the work, and says whether there is more. */
  advance(): boolean {
    const until = Math.min(this.visited + STATES_AT_A_TIME, this.mostStates);
    while (this.states.length > 0 && this.visited < until) {
      if (this.toAdd < this.items.length) this.branch(this.toAdd++, 1);
      if (this.toRemove >= 0) {
        this.removable -= this.items[this.toRemove].outlay;
        this.branch(this.toRemove--, -1);
      }
    }
    return this.states.length > 0 && this.visited < this.mostStates;
  }

  private branch(index: number, sign: 1 | -1): void {
    const { states } = this;
    const [gain, outlay] = [sign * this.items[index].gain, sign * this.items[index].outlay];
    const merged: State[] = [];
    let highest = -Infinity;
    for (let i = 0, j = 0; i < states.length || j < states.length;) {
      const to = states[j];
      const changed = i === states.length || (to && to.outlay + outlay < states[i].outlay);
      const next = changed
        ? { gain: to.gain + gain, outlay: to.outlay + outlay, change: { index, to: states[j++] } }
        : states[i++];
      if (next.gain <= highest) continue;
      highest = next.gain;
      if (next.outlay <= this.room && next.gain > this.best.gain) this.best = next;
      merged.push(next);
    }
    const bar = this.best.gain * (1 + this.slack + 1e-12);
    this.states = merged.filter((state) => this.bound(state) > bar);
    this.visited += merged.length;
  }

  private bound({ gain, outlay }: State): number {
    const left = this.room - outlay;
    const next = this.items[left >= 0 ? this.toAdd : this.toRemove];
    if (left >= 0) return next?.outlay ? gain + (left * next.gain) / next.outlay : gain;
    const hopeless = !next?.outlay || -left > this.removable + 1e-9 * this.room;
    return hopeless ? -Infinity : gain + (left * next.gain) / next.outlay;
  }
}
