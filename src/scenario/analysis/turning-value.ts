/** Positive where the verdict is to roll out, and nothing where there is no answer. */
export type Lean = (value: number) => Promise<number | undefined>;

type Point = [value: number, lean: number];

export interface Search {
  lean: Lean;
  /** Far cheaper than `lean`, which on a long store list is a whole solve. */
  isAllowed(value: number): boolean;
  /** Whether the input could have this value at all, whatever the other inputs are. */
  isPossible(value: number): boolean;
  start: Point;
  step: number;
}

/** With neither part, no possible value turns the verdict. */
export interface Turn {
  turnsAt?: number;
  /** The search was stopped at one or both of these, so a turn may lie beyond. */
  searched?: { from?: number; to?: number };
}

/** A turn between two points, or where the search had to stop. */
type Found = { ends?: [Point, Point]; stoppedAt?: number };

/** Each try goes at most this many times as far as the last, up to `FAR` steps. */
const GROWTH = 8;
const FAR = 512;
/** Beyond those it goes on only while the turn comes nearer as fast as before. */
const FURTHEST = GROWTH ** 14;
/** A value with no answer is approached by this many halvings. */
const HALVINGS = 4;
const HUMP_TRIES = 6;
/** In steps. */
const TOLERANCE = 1e-8;

/** The value nearest to the start at which the verdict turns. */
export async function turningValue(search: Search): Promise<Turn> {
  const { lean, start, step } = search;
  const distance = async (stride: number): Promise<number> =>
    ((await lean(allowed(search, start[0] + stride))) ?? start[1]) / start[1];
  const promising = (await distance(step)) < (await distance(-step)) ? step : -step;
  let found: number | undefined;
  let searched: Turn["searched"];
  for (const stride of [promising, -promising]) {
    const reach = found === undefined ? FURTHEST : Math.abs(found - start[0]) / step;
    const { ends, stoppedAt } = await bracket(search, stride, reach);
    if (ends) {
      const distance = Math.abs(ends[1][0] - start[0]);
      found = await narrowed(lean, ...ends, TOLERANCE * Math.max(step, distance / FAR));
    } else if (stoppedAt !== undefined)
      searched = { ...searched, [stride < 0 ? "from" : "to"]: stoppedAt };
  }
  return found === undefined ? { searched } : { turnsAt: found };
}

/** The value, or else the nearest to it that is allowed, short of the very bound. */
function allowed(search: Search, value: number): number {
  if (search.isAllowed(value)) return value;
  const [good] = boundBefore(search, value);
  return good + (search.start[0] - good) / 1000;
}

/** The values to either side of the bound that lies between the start and one that is not allowed. */
function boundBefore({ isAllowed, start }: Search, value: number): [good: number, bad: number] {
  let [good, bad] = [start[0], value];
  for (let round = 0; round < 30; round++) {
    const middle = (good + bad) / 2;
    if (isAllowed(middle)) good = middle;
    else bad = middle;
  }
  return [good, bad];
}

async function bracket(search: Search, stride: number, reach: number): Promise<Found> {
  const { lean, start } = search;
  const path = [start];
  for (let steps = Math.min(1, reach); ; steps = Math.min(GROWTH * steps, reach)) {
    const wanted = start[0] + steps * stride;
    let tried = allowed(search, wanted);
    const bound = tried === wanted ? undefined : boundBefore(search, wanted);
    let refused: number | undefined;
    for (let halvings = 0; halvings <= HALVINGS && tried !== start[0]; halvings++) {
      const found = await lean(tried);
      if (found === undefined) refused = tried;
      else if (found > 0 !== start[1] > 0) return { ends: [path[path.length - 1], [tried, found]] };
      else path.push([tried, found]);
      if (refused === undefined) break;
      tried = (path[path.length - 1][0] + refused) / 2;
    }
    const isFar = steps >= FAR && !isClosingIn(path);
    if (!bound && refused === undefined && steps < reach && !isFar) continue;
    const ends = await overHump(lean, path);
    if (refused !== undefined) return { ends, stoppedAt: path[path.length - 1][0] };
    if (bound) return { ends, stoppedAt: search.isPossible(bound[1]) ? bound[0] : undefined };
    return { ends, stoppedAt: isFar ? undefined : tried };
  }
}

/** Each try goes much further than the last, so one that gains no more is nearing a limit. */
function isClosingIn(path: Point[]): boolean {
  const [first, second, third] = path.slice(-3).map(([, found]) => Math.abs(found));
  return second - third > Math.max(first - second, 1e-12 * third);
}

/** Where the tries came nearer to a turn and then fell back, one may lie between them. */
async function overHump(lean: Lean, path: Point[]): Promise<[Point, Point] | undefined> {
  for (let round = 0; round < HUMP_TRIES; round++) {
    const sizes = path.map(([, found]) => Math.abs(found));
    const best = sizes.indexOf(Math.min(...sizes));
    if (best === 0 || best === path.length - 1) return undefined;
    const gap = (side: number): number => Math.abs(path[best + side][0] - path[best][0]);
    const side = gap(1) > gap(-1) ? 1 : -1;
    const tried = path[best][0] + (path[best + side][0] - path[best][0]) / 3;
    const found = await lean(tried);
    if (found === undefined) return undefined;
    const at = side > 0 ? best + 1 : best;
    if (found > 0 !== path[0][1] > 0) return [path[at - 1], [tried, found]];
    path.splice(at, 0, [tried, found]);
  }
  return undefined;
}

/**
 * False position by Anderson and Björck's rule. Each try is a worksheet call, which Brent's method
 * in numerics/ cannot wait for.
 */
async function narrowed(lean: Lean, kept: Point, last: Point, tolerance: number): Promise<number> {
  for (let tries = 0; Math.abs(last[0] - kept[0]) > tolerance && tries < 100; tries++) {
    // A verdict that jumps gives no slope to follow, so a long search also tries the middle.
    const share = tries > 5 && tries % 2 === 0 ? 0.5 : last[1] / (last[1] - kept[1]);
    const least = tolerance / 2 / Math.abs(last[0] - kept[0]);
    const tried = last[0] + Math.min(1 - least, Math.max(least, share)) * (kept[0] - last[0]);
    const found = (await lean(tried)) ?? kept[1];
    const shrink = 1 - found / last[1];
    kept = found > 0 === last[1] > 0 ? [kept[0], kept[1] * (shrink > 0 ? shrink : 0.5)] : last;
    last = [tried, found];
  }
  return last[0];
}
