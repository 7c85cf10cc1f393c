/** A symmetric, positive definite matrix as L L', for solving with it. */
export class Cholesky {
  readonly logDeterminant: number = 0;
  private readonly lower: Float64Array;
  private readonly size: number;

  /** Of `matrix` plus a diagonal. The matrix is row by row, and only its lower half is read. */
  constructor(matrix: Float64Array, diagonal: Float64Array) {
    const size = (this.size = diagonal.length);
    const lower = (this.lower = matrix.slice());
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let rest = lower[i * size + j];
        for (let k = 0; k < j; k++) rest -= lower[i * size + k] * lower[j * size + k];
        // What `matrix` leaves is never negative, but for rounding.
        lower[i * size + j] =
          j < i ? rest / lower[j * size + j] : Math.sqrt(Math.max(rest, 0) + diagonal[i]);
      }
      this.logDeterminant += 2 * Math.log(lower[i * size + i]);
    }
  }

  solve(right: Float64Array): Float64Array {
    const { lower, size } = this;
    const x = right.slice();
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) x[i] -= lower[i * size + k] * x[k];
      x[i] /= lower[i * size + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      x[i] /= lower[i * size + i];
      for (let k = 0; k < i; k++) x[k] -= lower[i * size + k] * x[i];
    }
    return x;
  }
}
