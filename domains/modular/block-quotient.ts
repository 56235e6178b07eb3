// K[x]/(f) in a kernel that holds each coefficient as a few doubles, with Barrett's reduction.
import { denseQuotient } from '../../categories/polynomials/dense-division.ts';
import type { Dense, QuotientArithmetic } from '../../categories/rings/capabilities.ts';
import type { Ring } from '../../categories/rings/ring.ts';

/** A polynomial as rows that lie end to end, each with one double of every coefficient. */
export type Block = Float64Array;

/** The way between polynomials and blocks, and the kernel's operations on blocks. */
export interface BlockForm<T> {
  blockOf(a: Dense<T>, length: number): Block;
  lift(block: Block): Dense<T>;
  /** a·b modulo x^n - tail, given n terms of the inverse series of that polynomial reversed. */
  productModulo(a: Block, b: Block, tail: Block, series: Block): Block;
  /** Σ c_i·a_i, for blocks a_i of length n that lie one after another. */
  combination(c: Block, table: Block, n: number): Block;
}

/** Arithmetic modulo a monic `f` of degree at least 2. */
export function blockQuotient<T>(K: Ring<T>, f: Dense<T>, form: BlockForm<T>): QuotientArithmetic<T, Block> {
  const { blockOf, lift, productModulo, combination } = form;
  const n = f.length - 1;
  const tail = blockOf(f.slice(0, n).map(K.neg), n);
  const series = blockOf(denseQuotient(K, [...Array<T>(2 * n - 2).fill(K.zero), K.one], f).toReversed(), n);
  const [plus, minus] = [K.one, K.neg(K.one)].map((sign) => blockOf([K.one, sign], 2));

  function joined(rows: readonly Block[]): Block {
    const table = new Float64Array(rows.length * tail.length);
    rows.forEach((row, i) => table.set(row, i * tail.length));
    return table;
  }

  return {
    classOf: (a) => blockOf(a, n),
    lift,
    add: (a, b) => combination(plus, joined([a, b]), n),
    sub: (a, b) => combination(minus, joined([a, b]), n),
    mul: (a, b) => productModulo(a, b, tail, series),
    span(rows) {
      const table = joined(rows);
      return { combination: (c) => combination(blockOf(c, rows.length), table, n) };
    },
  };
}
