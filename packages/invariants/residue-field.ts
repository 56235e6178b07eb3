import { has } from '../../categories/category.ts';
import { densePrimitivePart } from '../../categories/polynomials/dense-gcd.ts';
import type { Term } from '../../categories/polynomials/monomials.ts';
import type { Field } from '../../categories/rings/field.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { integralForm } from '../../categories/rings/integral-form.ts';
import { ZmodP } from '../../domains/modular/zmodp.ts';
import { GREATEST_SMALL_PRIME } from '../linear/elimination.ts';

const PRIME = GREATEST_SMALL_PRIME;

let field: Field<number> | undefined;

/** A prime field in which to prove independence for characteristic 0: a rank can only drop modulo a prime. */
export function proofField(): Field<number> {
  // With the prime a constant, a floor is several times cheaper than the remainder of doubles.
  const mul = (a: number, b: number): number => (a * b - Math.floor((a * b) / PRIME) * PRIME) | 0;
  const add = (a: number, b: number): number => (a + b < PRIME ? a + b : a + b - PRIME);
  return (field ??= { ...ZmodP(PRIME), mul, add });
}

/** Where ranks of polynomials over a field are computed: modulo a prime for Q, and else in the field itself. */
export interface RankField<C> {
  readonly field: Field<unknown>;
  /** The image of a polynomial that `primitiveTerms` has scaled, or of an integer combination of such. */
  reduce(terms: readonly Term<C>[]): readonly Term<unknown>[];
}

/** The proof field for Q, and any other field for itself. */
export function residueField<C>(K: Field<C>): RankField<C> {
  const { base, commonDenominator } = integralForm(K);
  if (!has(base, IntegerNumberSystem)) return { field: K, reduce: (terms) => terms };
  const F = proofField();
  const residue = (c: C): number => F.fromInteger(base.toInteger(commonDenominator([c]).numerators[0]));
  return { field: F, reduce: (terms) => terms.map((term) => ({ ...term, coefficient: residue(term.coefficient) })) };
}

/** The multiple of a polynomial that has coprime integral coefficients over a field of fractions, and else is monic. */
export function primitiveTerms<C>(K: Field<C>, terms: readonly Term<C>[]): readonly Term<C>[] {
  if (terms.length === 0) return terms;
  const { base, commonDenominator, fraction } = integralForm(K);
  const { numerators } = commonDenominator(terms.map(({ coefficient }) => coefficient));
  const primitive = densePrimitivePart(base, numerators, 0);
  return terms.map((term, k) => ({ ...term, coefficient: fraction(primitive[k], base.one) }));
}
