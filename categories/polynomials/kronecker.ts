import type { Dense } from '../rings/capabilities.ts';
import type { Ring } from '../rings/ring.ts';
import { denseProduct, trimmed } from './dense-arithmetic.ts';

/** From this many coefficients in the shorter factor, one long product beats the products of the coefficients. */
export const KRONECKER_LENGTH = 3;

const longest = (p: Dense<Dense<unknown>>): number => p.reduce((most, c) => Math.max(most, c.length), 0);

/** The product of two non-zero polynomials over R[t], as one product over R (Kronecker's substitution). */
export function kroneckerProduct<C>(R: Ring<C>, p: Dense<Dense<C>>, q: Dense<Dense<C>>): Dense<C>[] {
  const width = longest(p) + longest(q) - 1;
  const packed = (r: Dense<Dense<C>>): Dense<C> => {
    const all: C[] = [];
    for (const c of r) for (let i = 0; i < width; i++) all.push(i < c.length ? c[i] : R.zero);
    return trimmed(R, all);
  };
  const product = denseProduct(R, packed(p), packed(q));
  return Array.from({ length: p.length + q.length - 1 }, (_, k) =>
    trimmed(R, product.slice(k * width, (k + 1) * width)),
  );
}

/** A polynomial in x over R[t], read as a polynomial in t over R[x]. */
export function exchangeVariables<C>(R: Ring<C>, p: Dense<Dense<C>>): Dense<Dense<C>> {
  return Array.from({ length: longest(p) }, (_, k) =>
    trimmed(
      R,
      p.map((c) => c[k] ?? R.zero),
    ),
  );
}
