import { normalQuantile } from "./normal";

export interface Random {
  /** Never 0 or 1. */
  uniform: () => number;
  normal: () => number;
}

const MODULUS = 2 ** 31 - 1;

/**
 * Park and Miller's minimal standard generator, for a seed of 1 or more. A pilot plan records its
 * seed so that its draw can be repeated: the stream must never change.
 */
export function seededRandom(seed: number): Random {
  let state = 1 + ((Math.floor(seed) - 1) % (MODULUS - 1));
  const uniform = (): number => (state = (state * 48271) % MODULUS) / MODULUS;
  // A small seed's first draw is always near 0.
  uniform();
  return { uniform, normal: () => normalQuantile(uniform()) };
}
