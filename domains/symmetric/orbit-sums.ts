import { category, joining, type Kind, requiring } from '../../categories/category.ts';
import type { Exponents, Term } from '../../categories/polynomials/monomials.ts';
import { Algebra } from '../../categories/rings/algebra.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { checkLimit, type Limits } from '../../foundation/limits.ts';
import { listKey } from '../../foundation/list-key.ts';
import { indexedNames } from '../../foundation/names.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import type { Random } from '../../foundation/random.ts';
import { formatPermutation } from '../groups/cycle-notation.ts';
import type { PermutationGroup } from '../groups/permutation-group.ts';
import {
  type Distributed,
  DistributedMultivariatePolynomial,
  type DistributedRing,
} from '../polynomials/distributed-multivariate-polynomial.ts';
import type { MonomialOrbits } from './monomial-orbits.ts';

/** A combination of orbit sums of monomials. Each is held as the term of its greatest monomial, greatest first. */
export type OrbitSums<C> = readonly Term<C>[];

/** The polynomials that a permutation group fixes, in the basis of the orbit sums M(a) of monomials. */
export interface OrbitSumCategory<T, C> extends CommutativeRing<T>, Algebra<T, C> {
  readonly group: PermutationGroup;
  /** The ring of expanded polynomials, in x1, x2, …. */
  readonly polynomials: DistributedRing<C>;
  /** M(exponents): the sum of the distinct images of a monomial. Missing exponents are zero. */
  orbitSum(exponents: Exponents): T;
  /** The combination of the orbit sums of the terms' monomials, which may come in any order and repeat an orbit. */
  fromOrbitSums(terms: readonly Term<C>[]): T;
  /** The sum of the images of any polynomial under all elements of the group. */
  trace(terms: readonly Term<C>[]): T;
  /** The invariant with these terms. If they make no invariant, the error shows a permutation that changes them. */
  fromExpanded(terms: readonly Term<C>[]): T;
  /** All the terms of an invariant, within the limit `terms`. */
  expand(a: T, limits?: Partial<Limits>): Distributed<C>;
}

interface OrbitSumKind extends Kind {
  readonly structure: OrbitSumCategory<this['element'], unknown>;
}

/** The witness and laws of rings of orbit sums. */
export const OrbitSumCategory = category<OrbitSumKind>('OrbitSumCategory', [CommutativeRing, Algebra], {
  'expanding can be undone': (S, a) => S.equals(S.fromExpanded(S.expand(a)), a),
  'a product expands to the product': (S, a, b) =>
    S.polynomials.equals(S.expand(S.mul(a, b)), S.polynomials.mul(S.expand(a), S.expand(b))),
  'the trace multiplies an invariant by the order': (S, a) =>
    S.equals(S.trace(S.expand(a)), S.multiple(a, S.group.order)),
});

/** The domain that `SymmetricPolynomials` and `InvariantPolynomials` build. */
export type OrbitSumRing<C> = OrbitSumCategory<OrbitSums<C>, C>;

/** The ring of orbit sums. `show` writes what stands in the brackets of M(…). */
export function orbitSumRing<C>(
  name: string,
  R: CommutativeRing<C>,
  orbits: MonomialOrbits,
  show: (leader: Exponents) => string,
): OrbitSumRing<C> {
  type T = OrbitSums<C>;
  const { group } = orbits;
  const P = DistributedMultivariatePolynomial(requiring(R, CommutativeRing, name), indexedNames('x', group.degree));
  const times = (c: C, n: bigint): C => (n === 1n ? c : R.mul(c, R.fromInteger(n)));

  function padded(a: Exponents): Exponents {
    if (a.length > group.degree || !a.every((e) => Number.isInteger(e) && e >= 0)) {
      throw new InvalidError(`[${a.join(', ')}] is no list of exponents for ${group.degree} variables`);
    }
    for (const e of a) checkEngineCap(ENGINE_CAPS.exponent, e, 'an exponent');
    return a.length === group.degree ? a : P.exponents.zero.map((_, v) => a[v] ?? 0);
  }

  const fromOrbitSums = (terms: readonly Term<C>[]): T =>
    P.fromTerms(terms.map((term) => ({ ...term, exponents: orbits.classify(padded(term.exponents)).leader })));

  function mul(a: T, b: T): T {
    const table = new Map<string, { coefficient: C; exponents: Exponents }>();
    for (const s of a) {
      for (const t of b) {
        const coefficient = R.mul(s.coefficient, t.coefficient);
        for (const { leader, multiple } of orbits.product(s.exponents, t.exponents)) {
          const key = listKey(leader);
          const known = table.get(key);
          if (known) known.coefficient = R.add(known.coefficient, times(coefficient, multiple));
          else table.set(key, { coefficient: times(coefficient, multiple), exponents: leader });
        }
      }
    }
    return P.fromTerms([...table.values()]);
  }

  function fromExpanded(terms: readonly Term<C>[]): T {
    const p = P.fromTerms(terms.map((term) => ({ ...term, exponents: padded(term.exponents) })));
    const moving = group.generators.find((g) => !P.equals(P.permute(p, g), p));
    if (moving) throw new InvalidError(`the polynomial is not invariant: ${formatPermutation(moving)} changes it`);
    return p.filter(({ exponents }) => P.exponents.equals(orbits.classify(exponents).leader, exponents));
  }

  function expand(a: T, limits?: Partial<Limits>): Distributed<C> {
    const size = a.reduce((sum, { exponents }) => sum + group.order / orbits.classify(exponents).stabilizerOrder, 0n);
    checkLimit('terms', size, 'the number of terms of the expansion', limits);
    return P.fromTerms(
      a.flatMap((term) => orbits.members(term.exponents).map((exponents) => ({ ...term, exponents }))),
    );
  }

  // Two variables at most, so that the laws can afford to expand.
  const randomTerm = (source: Random): Term<C> => ({
    coefficient: R.random(source),
    exponents: P.exponents.sum(
      [1, 2].map((most) => P.exponents.single(source.below(group.degree), source.below(most + 1))),
    ),
  });
  const basisElement = (a: Exponents): Expression =>
    P.exponents.isZero(a) ? Expression.integer(1n) : Expression.literal(`M(${show(a)})`);
  const { zero, embed, equals, isZero, add, neg, sum, scale, recip, divideByInteger } = P;
  const algebra = Algebra.define<T, C>({
    ...{ name, base: R, zero, embed, equals, isZero, add, neg, sum, scale, mul, recip, divideByInteger },
    random: (source) => fromOrbitSums(Array.from({ length: source.below(3) }, () => randomTerm(source))),
    toExpression: (a) =>
      Expression.sum(a.map((term) => Expression.term(R.toExpression(term.coefficient), basisElement(term.exponents)))),
  });
  return {
    ...algebra,
    ...{ group, polynomials: P, fromOrbitSums, fromExpanded, expand },
    commutative: true,
    orbitSum: (exponents) => fromOrbitSums([{ coefficient: R.one, exponents }]),
    trace: (terms) =>
      P.fromTerms(
        terms.map(({ coefficient, exponents }) => {
          const { leader, stabilizerOrder } = orbits.classify(padded(exponents));
          return { coefficient: times(coefficient, stabilizerOrder), exponents: leader };
        }),
      ),
    categories: joining(OrbitSumCategory),
  };
}
