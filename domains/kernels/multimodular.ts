import { binary } from './generated/multimodular.ts';
import { lazyKernel } from './load.ts';
import type { StackKernel } from './workspace.ts';

type Product = (out: number, a: number, aLength: number, b: number, bLength: number, p: number) => void;

interface MultimodularKernel extends StackKernel {
  transformDepth(length: number): number;
  primeInProgression(start: number, step: number, least: number): number;
  remainderIntoText(
    primes: number,
    count: number,
    residues: number,
    bits: number,
    width: number,
    decimal: boolean,
    byTree: boolean,
  ): number;
  readonly multiplyWords: Product;
  readonly multiplyIntegers: Product;
}

/** The module of assembly/multimodular: primes, polynomial products and Chinese remaindering. */
export const multimodularKernel: () => MultimodularKernel = /* @__PURE__ */ lazyKernel(binary);
