// A representation of polynomials in one variable: a map from degrees to coefficients. It supplies its terms, so no
// default makes it dense.
import { createRegistry, factor } from 'evariste';
import { type CommutativeRing, UnivariatePolynomialCategory } from 'evariste/categories';
import { Integer } from 'evariste/domains';
import { bindValue, UNIVARIATE_REPRESENTATIONS } from 'evariste/registry';

function MapPolynomial<C>(R: CommutativeRing<C>, x: string): UnivariatePolynomialCategory<Map<number, C>, C> {
  return UnivariatePolynomialCategory.define<Map<number, C>, C>({
    name: `MapPolynomial(${R.name}, ${x})`,
    base: R,
    variableName: x,
    terms: (p) => [...p].map(([degree, coefficient]) => ({ degree, coefficient })),
    fromTerms: (terms) => new Map(terms.map(({ degree, coefficient }) => [degree, coefficient])),
  });
}

const P = MapPolynomial(Integer, 'x');
console.log(P.format(P.derivative(P.pow(P.add(P.monomial(1n, 10 ** 12), P.one), 2))));

const registry = createRegistry({ bindings: [bindValue(UNIVARIATE_REPRESENTATIONS, 'map', MapPolynomial)] });
console.log(factor('x^9 - x', { registry, representation: 'map', modulus: 3 }));
