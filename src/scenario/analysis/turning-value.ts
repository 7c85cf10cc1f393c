/** Positive where the verdict is to roll out, and nothing where the value is not allowed. */
export type Lean = (value: number) => Promise<number | undefined>;

type Point = [value: number, lean: number];

/** Each try goes this many times as far as the last, up to `FURTHEST` steps from the start. */
const GROWTH = 3;
const FURTHEST = 1000;
/** A bound is approached to a thousandth of the last stride. */
const HALVINGS = 10;
const TOLERANCE = 1e-9;

/** The value nearest to `start` at which the verdict turns, if there is one within reach. */
export async function turningValue(
  lean: Lean,
  start: Point,
  step: number,
): Promise<number | undefined> {
  const found: number[] = [];
  for (const stride of [-step, step]) {
    const ends = await bracket(lean, start, stride);
    if (ends) found.push(await narrowed(lean, ...ends, TOLERANCE * step));
  }
  return found.sort((a, b) => Math.abs(a - start[0]) - Math.abs(b - start[0]))[0];
}

async function bracket(
  lean: Lean,
  start: Point,
  stride: number,
): Promise<[Point, Point] | undefined> {
  let near = start;
  let refused: number | undefined;
  for (let steps = 1, halvings = 0; steps <= FURTHEST && halvings < HALVINGS;) {
    const tried = refused === undefined ? start[0] + steps * stride : (near[0] + refused) / 2;
    if (refused === undefined) steps *= GROWTH;
    else halvings++;
    const found = await lean(tried);
    if (found === undefined) refused = tried;
    else if (found > 0 !== start[1] > 0) return [near, [tried, found]];
    else near = [tried, found];
  }
  return undefined;
}

/**
 * False position with the Illinois rule. Each try is a worksheet call, which Brent's method in
 * numerics/ cannot wait for.
 */
async function narrowed(lean: Lean, kept: Point, last: Point, tolerance: number): Promise<number> {
  for (let tries = 0; Math.abs(last[0] - kept[0]) > tolerance && tries < 200; tries++) {
    // A verdict that jumps gives no slope to follow, so every third try is the middle.
    const share = tries % 3 === 2 ? 0.5 : last[1] / (last[1] - kept[1]);
    const least = tolerance / 2 / Math.abs(last[0] - kept[0]);
    const tried = last[0] + Math.min(1 - least, Math.max(least, share)) * (kept[0] - last[0]);
    const found = (await lean(tried)) ?? kept[1];
    kept = found > 0 === last[1] > 0 ? [kept[0], kept[1] / 2] : last;
    last = [tried, found];
  }
  return last[0];
}
