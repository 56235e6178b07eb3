import { latticeKernel } from '../kernels/lattice.ts';

/** What floating-point LLL made of a basis. Only `rows` is to be trusted: it is a basis of the same lattice. */
export interface ApproximateReduction {
  readonly rows: Float64Array[];
  /** False when rounding stopped the reduction early. */
  readonly finished: boolean;
  /** Approximate lengths of the Gram-Schmidt vectors. */
  readonly heights: number[];
  /** The lower triangle of the Gram matrix, exact between rows of squared length below 2^53. Ask before reducing again. */
  gram(): number[][];
}

/** LLL in floating point on independent rows of integers below 2^52, which stay exact. */
export function reduceApproximately(rows: readonly Float64Array[], delta: number): ApproximateReduction {
  const wasm = latticeKernel();
  const count = rows.length;
  const width = rows[0].length;
  const stride = (width + 3) & ~3;
  const address = wasm.begin(count, stride);
  const memory = new Float64Array(wasm.memory.buffer, address, count * stride);
  rows.forEach((row, i) => memory.set(row, i * stride));
  // Each swap shrinks by `delta` a potential of at most 53·count² bits.
  const finished = wasm.reduce(delta, (53 * count * count) / -Math.log2(delta)) !== 0;
  const reduced = memory.slice();
  return {
    rows: rows.map((_, i) => reduced.subarray(i * stride, i * stride + width)),
    finished,
    heights: rows.map((_, i) => wasm.height(i)),
    gram(): number[][] {
      return rows.map((_, i) => {
        const products: number[] = [];
        for (let j = 0; j <= i; j++) products.push(wasm.scalarProduct(i, j));
        return products;
      });
    },
  };
}
