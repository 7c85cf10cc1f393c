export type Block = number | string;

/** Each optional part is given for both arms or for neither. */
export interface Arm {
  /** One for each unit. */
  outcomes: ArrayLike<number>;
  /** Each unit's outcome before the pilot. */
  before?: ArrayLike<number>;
  /** The pair, region or format within which each unit was assigned. */
  blocks?: ArrayLike<Block>;
  /** A denominator for each outcome. The arm's figure is then the ratio of its totals. */
  per?: ArrayLike<number>;
  /** The denominators of `before`. Without them, beside `per`, `before` holds the earlier ratios. */
  perBefore?: ArrayLike<number>;
}

/** The treated arm's values, followed by the control arm's. */
export function joined(treated: ArrayLike<number>, control: ArrayLike<number>): Float64Array {
  const all = new Float64Array(treated.length + control.length);
  all.set(treated);
  all.set(control, treated.length);
  return all;
}

/** Each unit's block, numbered from 0 in the order of `joined`. Without blocks, all share one. */
export function blockNumbers(treated: Arm, control: Arm): { codes: Int32Array; count: number } {
  const codes = new Int32Array(treated.outcomes.length + control.outcomes.length);
  const known = new Map<Block, number>();
  let unit = 0;
  for (const { blocks = [] } of [treated, control]) {
    for (let i = 0; i < blocks.length; i++) {
      let code = known.get(blocks[i]);
      if (code === undefined) known.set(blocks[i], (code = known.size));
      codes[unit++] = code;
    }
  }
  return { codes, count: known.size || 1 };
}

/** The blocks that hold both arms. The others say nothing about the effect. */
export function sharedBlocks(treated: Block[], control: Block[]): Set<Block> {
  const withControls = new Set(control);
  return new Set(treated.filter((block) => withControls.has(block)));
}

export function isPositive(values: ArrayLike<number> = []): boolean {
  for (let i = 0; i < values.length; i++) if (!(values[i] > 0)) return false;
  return true;
}
