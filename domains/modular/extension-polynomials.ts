import type { Dense, Division } from '../../categories/rings/capabilities.ts';
import { begin, put, read, write } from '../kernels/residues.ts';
import type { Block, BlockForm } from './block-quotient.ts';

type Polynomial = Dense<Dense<number>>;

/** Polynomials over F_p[a]/(m). Like `ResiduePolynomials`, it checks nothing, costs nothing to build, and is classical. */
export interface ExtensionPolynomials extends BlockForm<Dense<number>> {
  /** The product of two non-zero polynomials. */
  mul(a: Polynomial, b: Polynomial): Polynomial;
  /** Division by a polynomial that is no longer, and whose leading coefficient is a unit. */
  divide(a: Polynomial, b: Polynomial): Division<Polynomial>;
  /** The monic gcd, unless a divisor's leading coefficient, from that of `b` on, is no unit. */
  gcd(a: Polynomial, b: Polynomial): Polynomial | undefined;
}

/** The polynomials over F_p[a]/(m), for a prime below `SMALL_PRIME_BOUND` and any monic m of positive degree. */
export function extensionPolynomials(p: number, m: Dense<number>): ExtensionPolynomials {
  const rank = m.length - 1;

  function kernel(): ReturnType<typeof begin> {
    const wasm = begin(p);
    wasm.setExtension(put(m));
    return wasm;
  }

  function blockOf(a: Polynomial, length: number): Block {
    const block = new Float64Array(rank * length);
    for (let i = 0; i < a.length; i++) {
      for (let j = 0, c = a[i]; j < c.length; j++) block[j * length + i] = 2 * c[j] > p ? c[j] - p : c[j];
    }
    return block;
  }

  function lift(block: Block): Polynomial {
    const [length, a]: [number, Dense<number>[]] = [block.length / rank, []];
    for (let i = 0; i < length; i++) {
      let end = i + (rank - 1) * length;
      while (end >= 0 && block[end] === 0) end -= length;
      const c: number[] = [];
      for (let at = i; at <= end; at += length) c.push((block[at] < 0 ? block[at] + p : block[at]) | 0);
      a.push(c);
    }
    while (a.at(-1)?.length === 0) a.pop();
    return a;
  }

  const given = (a: Polynomial): number => write(blockOf(a, a.length));
  return {
    blockOf,
    lift,
    productModulo: (a, b, tail, series) =>
      read(kernel().extensionProductModulo(write(a), write(b), write(tail), write(series))),
    combination: (c, table, n) => read(kernel().extensionCombination(write(c), write(table), n)),
    mul: (a, b) => lift(read(kernel().extensionProduct(given(a), given(b)))),
    divide(a, b) {
      const [wasm, rest] = [kernel(), given(a)];
      return { quotient: lift(read(wasm.extensionDivide(rest, given(b)))), remainder: lift(read(rest)) };
    },
    gcd(a, b) {
      const gcd = kernel().extensionGcd(given(a), given(b));
      return gcd === 0 ? undefined : lift(read(gcd));
    },
  };
}
