import { binary } from './generated/lattice.ts';
import { lazyKernel } from './load.ts';

interface LatticeKernel {
  readonly memory: WebAssembly.Memory;
  begin(rows: number, width: number): number;
  reduce(delta: number, mostSwaps: number): number;
  height(i: number): number;
  scalarProduct(i: number, j: number): number;
}

/** The module of assembly/lattice: LLL in floating point. */
export const latticeKernel: () => LatticeKernel = /* @__PURE__ */ lazyKernel<LatticeKernel>(binary);
