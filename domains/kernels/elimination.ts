import { binary } from './generated/elimination.ts';
import { lazyKernel } from './load.ts';
import type { StackKernel } from './workspace.ts';

interface EliminationKernel extends StackKernel {
  reduce(row: number, table: number, width: number, from: number, scratch: number, half: number, p: number): number;
  replay(step: number, scratch: number, p: number): number;
}

/** The module of assembly/elimination: sparse rows modulo a small prime. */
export const eliminationKernel: () => EliminationKernel = /* @__PURE__ */ lazyKernel(binary);
