import { requiring } from '../../categories/category.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { randomBelow, seededRandom } from '../../foundation/random.ts';
import { hasIrreducibleModulus } from './irreducibility.ts';
import { quotientAlgebra, type QuotientAlgebra } from './quotient-algebra.ts';
import { asField } from './simple-algebraic-extension.ts';

/** Moduli tried in order, for each unit of the degree, before they are drawn: all binomials may be reducible. */
const TRIED_IN_ORDER = 20;

/** The extension of degree n of a finite field, such as F_q over `ZmodP(p)`. Equal arguments give the same modulus. */
export function FiniteField<C>(
  K: FiniteFieldCategory<C>,
  n: number,
  name: string = 'a',
): QuotientAlgebra<C> & FiniteFieldCategory<Dense<C>> {
  if (!Number.isInteger(n) || n < 1) throw new InvalidError('the degree of FiniteField must be a positive integer');
  checkEngineCap(ENGINE_CAPS.listLength, n, 'the degree of FiniteField');
  const { size, elementAt } = requiring(K, FiniteFieldCategory, 'FiniteField');
  const random = seededRandom();
  for (let index = 1n; ; index++) {
    const digit = (i: number): bigint =>
      index <= TRIED_IN_ORDER * n ? (index / size ** BigInt(i)) % size : randomBelow(random, size);
    const A = quotientAlgebra(K, [...Array.from({ length: n }, (_, i) => elementAt(digit(i))), K.one], name);
    if (hasIrreducibleModulus(A)) return { ...A, ...requiring(asField(A), FiniteFieldCategory, 'FiniteField') };
  }
}
