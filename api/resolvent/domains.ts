import { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { rootNames, UniversalDecompositionAlgebra } from '../../domains/triangular/cauchy-moduli.ts';
import { TriangularQuotient } from '../../domains/triangular/triangular-quotient.ts';
import { readDefiningPolynomial } from '../../packages/parsing/defining-polynomial.ts';
import { notUsing } from '../../packages/parsing/fresh-variables.ts';
import { parse } from '../../packages/parsing/read.ts';
import type { Binding } from '../../registry/binding.ts';
import { bindDomain, Parameter } from '../../registry/domain-constructor.ts';
import { errorAt, itemsOf } from '../../registry/type-expression.ts';
import { checkModuli } from './moduli.ts';

const polynomialList: Parameter<readonly string[]> = {
  description: '[moduli]',
  read(argument) {
    if (!argument.text.startsWith('[')) throw errorAt(argument, 'expected a list of polynomials, such as [x^2 - 2]');
    return itemsOf(argument).map(({ text }) => text);
  },
};

/** The quotients by triangular sets, as type expressions name them. */
export const triangularDomains: readonly Binding[] = [
  bindDomain(
    'TriangularQuotient',
    [Parameter.domain(PolynomialCategory), polynomialList],
    (P, texts) =>
      TriangularQuotient(
        P,
        texts.map((text) => parse(P, text)),
      ),
    'TriangularQuotient(SparseMultivariatePolynomial(Integer, [x, y]), [x^2 - y, y^3 - 2])',
  ),
  bindDomain(
    'UniversalDecompositionAlgebra',
    [Parameter.domain(CommutativeRing), Parameter.text('polynomial')],
    (R, text) => {
      const [f] = readDefiningPolynomial(R, text);
      checkModuli(R, [f]);
      return UniversalDecompositionAlgebra(notUsing(R, ...rootNames(f.length - 1)), f);
    },
    'UniversalDecompositionAlgebra(Integer, x^3 - x - 1)',
  ),
];
