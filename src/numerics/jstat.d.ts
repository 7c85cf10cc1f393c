/** jstat ships no types. The build holds only its special functions (see build/jstat-loader.ts). */
declare module "jstat" {
  const jStat: {
    /** The regularised incomplete beta function. Good to about 3e-7. */
    ibeta(x: number, a: number, b: number): number;
    /** The regularised lower incomplete gamma function. */
    lowRegGamma(a: number, x: number): number;
    /** The log of the gamma function, to full precision. `gammaln` has only ten digits. */
    loggam(x: number): number;
  };
  export default jStat;
}
