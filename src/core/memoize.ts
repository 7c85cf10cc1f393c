/**
 * Slow steps are memoized, which saves repeating them and also lets plain synchronous code be
 * paused: once its time is up it is abandoned at the next slow step, and when it is run again it
 * replays from memory to where it stopped.
 */

/** A memory holds at least this many of its latest entries, and at most twice as many. */
const GENERATION = 20_000;

interface Memory {
  current: Map<string, unknown>;
  previous?: Map<string, unknown>;
}

const memories = new WeakMap<object, Memory>();
const PAUSE = new Error("Paused: run the same work again to resume.");
let deadline = Infinity;
let progressed = false;

/** `key` must name everything that the result depends on, apart from `owner`. */
export function memoize<T>(owner: object, key: string, compute: () => T): T {
  let memory = memories.get(owner);
  if (!memory) memories.set(owner, (memory = { current: new Map() }));
  let result = memory.current.get(key) as T | undefined;
  if (result !== undefined) return result;
  result = memory.previous?.get(key) as T | undefined;
  if (result === undefined) {
    if (progressed && Date.now() > deadline) throw PAUSE;
    result = compute();
    progressed = true;
  }
  if (memory.current.size >= GENERATION)
    [memory.previous, memory.current] = [memory.current, new Map()];
  memory.current.set(key, result);
  return result;
}

/** `items.map(convert)`, which can be paused between batches. `key` names the conversion. */
export function mapInBatches<Item, Result>(
  items: readonly Item[],
  key: string,
  size: number,
  convert: (item: Item, index: number) => Result,
): Result[] {
  const batches: Result[][] = [];
  for (let from = 0; from < items.length; from += size) {
    const batch = (): Result[] =>
      items.slice(from, from + size).map((item, i) => convert(item, from + i));
    batches.push(memoize(items, `${key} ${from}`, batch));
  }
  return batches.flat();
}

/** Runs `work` until the clock passes `time`. False means that it was paused, not finished. */
export function runUntil(time: number, work: () => boolean): boolean {
  [deadline, progressed] = [time, false];
  try {
    return work();
  } catch (thrown) {
    if (thrown === PAUSE) return false;
    throw thrown;
  } finally {
    deadline = Infinity;
  }
}
