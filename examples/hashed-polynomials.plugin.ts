// A third representation of polynomials, from outside the library: a hash table from monomials to terms.
import { type CommutativeRing, PolynomialCategory, type Term } from 'evariste/categories';
import { IndexedExponents } from 'evariste/domains';
import { bind, REPRESENTATIONS } from 'evariste/registry';

type Hashed<C> = ReadonlyMap<string, Term<C>>;

export function HashedPolynomial<C>(
  R: CommutativeRing<C>,
  variables: readonly string[],
): PolynomialCategory<Hashed<C>, C> {
  const E = IndexedExponents(variables);

  function fromTerms(terms: readonly Term<C>[]): Hashed<C> {
    const table = new Map<string, Term<C>>();
    for (const { coefficient, exponents } of terms) {
      const key = exponents.join();
      const sum = R.add(table.get(key)?.coefficient ?? R.zero, coefficient);
      if (R.isZero(sum)) table.delete(key);
      else table.set(key, { coefficient: sum, exponents });
    }
    return table;
  }

  // The category supplies products, divisibility, printing and the rest.
  return PolynomialCategory.define<Hashed<C>, C>({
    name: `HashedPolynomial(${R.name}, [${variables.join(', ')}])`,
    base: R,
    exponents: E,
    fromTerms,
    terms: (p) => [...p.values()].sort((a, b) => E.compare(b.exponents, a.exponents)),
    monomial: (coefficient, exponents) => fromTerms([{ coefficient, exponents }]),
    add: (p, q) => fromTerms([...p.values(), ...q.values()]),
  });
}

export const bindings = [bind(REPRESENTATIONS, 'hashed', () => HashedPolynomial)];
