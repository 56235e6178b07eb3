import type { Dense } from '../rings/capabilities.ts';
import type { Ring } from '../rings/ring.ts';
import { denseProduct, trimmed } from './dense-arithmetic.ts';
import { denseDivision } from './dense-division.ts';

/** From this many coefficients in the shorter factor, one long product beats the products of the coefficients. */
export const KRONECKER_LENGTH = 3;

/** The greatest length of a coefficient: one more than the degree in t. */
export const longest = (p: Dense<Dense<unknown>>): number => p.reduce((most, c) => Math.max(most, c.length), 0);

/** The value at x = t^width. */
function packed<C>(R: Ring<C>, p: Dense<Dense<C>>, width: number): Dense<C> {
  const all = Array<C>(Math.max(p.length - 1, 0) * width + (p.at(-1)?.length ?? 0)).fill(R.zero);
  for (let k = 0; k < p.length; k++) for (let i = 0, c = p[k]; i < c.length; i++) all[k * width + i] = c[i];
  return trimmed(R, all);
}

function unpacked<C>(R: Ring<C>, all: Dense<C>, width: number, length: number): Dense<C>[] {
  const p: Dense<C>[] = [];
  for (let k = 0; k < length; k++) p.push(trimmed(R, all.slice(k * width, (k + 1) * width)));
  return p;
}

/** The product of two non-zero polynomials over R[t], as one product over R (Kronecker's substitution). */
export function kroneckerProduct<C>(R: Ring<C>, p: Dense<Dense<C>>, q: Dense<Dense<C>>): Dense<C>[] {
  const width = longest(p) + longest(q) - 1;
  return unpacked(R, denseProduct(R, packed(R, p, width), packed(R, q, width)), width, p.length + q.length - 1);
}

/** The quotient of two non-zero polynomials over K[t], if there is one, by one division over the field K. */
export function kroneckerExquo<C>(K: Ring<C>, p: Dense<Dense<C>>, q: Dense<Dense<C>>): Dense<C>[] | undefined {
  const width = longest(p);
  if (longest(q) > width || q.length > p.length) return undefined;
  const { quotient, remainder } = denseDivision(K, packed(K, p, width), packed(K, q, width));
  if (remainder.length > 0) return undefined;
  const result = unpacked(K, quotient, width, p.length - q.length + 1);
  // With these degrees in t, the product carries nothing from one power of x to the next.
  return longest(result) + longest(q) - 1 === width ? result : undefined;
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
