declare module "jstat" {
  /** The regularised incomplete beta function. */
  export function ibeta(x: number, a: number, b: number): number;
  /** Its inverse in `x`. */
  export function ibetainv(probability: number, a: number, b: number): number;
}
