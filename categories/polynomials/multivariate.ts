import { translatingErrors } from '../../foundation/engine-caps.ts';
import { LimitError } from '../../foundation/errors.ts';
import type { Random } from '../../foundation/random.ts';
import { category, has, joining, type Kind, type Operations, supplied } from '../category.ts';
import { Algebra } from '../rings/algebra.ts';
import { CommutativeRing } from '../rings/commutative-ring.ts';
import { RingExtension } from '../rings/ring-extension.ts';
import { rebuildable } from '../towers.ts';
import type { Term } from './monomials.ts';
import { multivariateDefaults } from './multivariate-defaults.ts';
import { withMultivariateDivisibility } from './multivariate-divisibility.ts';
import { PolynomialRing } from './polynomial-ring.ts';

/**
 * Axiom's PolynomialCategory(R, E, OV): a `PolynomialRing` over a commutative ring. Algorithms that use only this
 * interface run on every representation.
 */
export interface PolynomialCategory<P, C> extends PolynomialRing<P, C>, CommutativeRing<P>, Algebra<P, C> {
  readonly base: CommutativeRing<C>;
}

const NEEDS: readonly Needs[] = ['name', 'base', 'exponents', 'terms', 'monomial', 'add'];

/** @inline */
type Needs = 'name' | 'base' | 'exponents' | 'terms' | 'monomial' | 'add';

/** What a representation supplies over any ring. Everything else has a default in terms of these. */
export type PolynomialRingOperations<P, C> = Operations<PolynomialRing<P, C>, Needs>;

/** The same, over a commutative ring. */
export type PolynomialOperations<P, C> = Operations<PolynomialCategory<P, C>, Needs>;

interface PolynomialKind extends Kind {
  readonly structure: PolynomialCategory<this['element'], unknown>;
}

/** Many operations recurse on the variables. The call stack has room for this many, with some to spare. */
const SHALLOW_VARIABLES = 500;

function asTooDeep(error: unknown): unknown {
  return error instanceof RangeError && error.message.includes('call stack')
    ? new LimitError("the polynomial has too many variables in one term for the engine's call stack")
    : error;
}

/** A representation supplies terms, monomials and sums. It gets the ring, and what its base allows beyond that. */
function define<P, C>(own: PolynomialOperations<P, C>): PolynomialCategory<P, C>;
function define<P, C>(own: PolynomialRingOperations<P, C>): PolynomialRing<P, C>;
function define<P, C>(given: PolynomialRingOperations<P, C>): PolynomialRing<P, C> {
  const own = supplied('PolynomialCategory', NEEDS, given);
  const { base } = own;
  const randomTerm = (source: Random): Term<C> => ({
    coefficient: base.random(source),
    exponents: own.exponents.random(source),
  });
  const operations = multivariateDefaults(own, () => P);
  const P: PolynomialRing<P, C> = {
    ...operations,
    ...RingExtension.define<P, C>({
      random: (source) => P.fromTerms(Array.from({ length: source.below(4) }, () => randomTerm(source))),
      ...operations,
    }),
    categories: joining(PolynomialRing, own),
  };
  const ring = has(base, CommutativeRing)
    ? withMultivariateDivisibility<P, C>({
        ...P,
        base,
        commutative: true,
        categories: joining(PolynomialCategory, own),
      })
    : P;
  const guarded = own.exponents.zero.length > SHALLOW_VARIABLES ? translatingErrors(ring, asTooDeep) : ring;
  return rebuildable(guarded, (other) => define({ ...own, base: other }));
}

/** The category's witness, for `has` and `checkLaws`, and its `define`. */
export const PolynomialCategory = {
  ...category<PolynomialKind>('PolynomialCategory', [PolynomialRing, CommutativeRing, Algebra], {
    'evaluation is multiplicative': (P, p, q, _r, draw) => {
      const point = P.variables.names.map(() => draw(P.base));
      return P.base.equals(P.evaluate(P.mul(p, q), point), P.base.mul(P.evaluate(p, point), P.evaluate(q, point)));
    },
  }),
  define,
};
