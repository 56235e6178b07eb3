// Polynomials in x over K[t], for a finite field K. Their factors are those over K(t), by Gauss's lemma.
import { denseDerivative } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseContent, denseGcd, densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import { kroneckerExquo, longest } from '../../../categories/polynomials/kronecker.ts';
import type { Dense, Factorization } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { mapFactorization } from '../../../categories/rings/unique-factorization-domain.ts';
import { fastForm } from '../../../domains/extensions/residue-fields.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { seededRandom } from '../../../foundation/random.ts';
import type { Bivariate } from './bivariate/place-lifting.ts';
import { isGoodPlace, places, separableFactors } from './bivariate/separable.ts';

type Powers<C> = Factorization<Bivariate<C>>['factors'];

/** The factors of a primitive polynomial. */
function primitiveFactors<C>(K: FiniteFieldCategory<C>, f: Bivariate<C>, control?: Control): Powers<C> {
  if (f.length === 1) return [];
  const [Kt, p] = [UnivariatePolynomial(K, 't'), Number(K.characteristic)];
  const deflated = <T>(list: readonly T[]): T[] => list.filter((_, i) => i % p === 0);
  const derivative = denseDerivative(Kt, f);
  if (derivative.length === 0) {
    // For an irreducible g, g(x^p) is irreducible unless it is a p-th power.
    return primitiveFactors(K, deflated(f), control).map(({ factor, multiplicity }) =>
      factor.every((c) => denseDerivative(K, c).length === 0)
        ? { factor: factor.map((c) => deflated(c).map(K.inverseFrobenius)), multiplicity: p * multiplicity }
        : { factor: factor.flatMap((c, i) => (i === 0 ? [c] : [...Array<Dense<C>>(p - 1).fill([]), c])), multiplicity },
    );
  }
  let radical = f;
  let tried = 0;
  for (const place of places(K, seededRandom(control?.seed))) {
    if (isGoodPlace(place, radical)) {
      const factors = separableFactors(K, radical, place, control);
      if (radical === f) return factors.map((factor) => ({ factor, multiplicity: 1 }));
      const powers = factors.map((factor) => {
        let multiplicity = 0;
        for (let next; (next = kroneckerExquo(K, f, factor)); f = next) multiplicity++;
        return { factor, multiplicity };
      });
      return [...powers, ...primitiveFactors(K, f, control)];
    }
    if (radical === f && place.field.size > f.length * longest(f) && ++tried > 1) {
      radical = kroneckerExquo(K, f, denseGcd(Kt, f, derivative))!;
    }
  }
  return [];
}

/** The primitive irreducible factors of positive degree in x, by degree. `unit` is the content, a polynomial in t. */
export function factorBivariateOverFiniteField<C>(
  K: FiniteFieldCategory<C>,
  f: Dense<Dense<C>>,
  control?: Control,
): Factorization<Dense<Dense<C>>> {
  if (f.length === 0) throw new InvalidError('zero has no factorization');
  const { field, into, back } = fastForm(K);
  const [Kt, image] = [UnivariatePolynomial(field, 't'), f.map((c) => c.map(into))];
  const factors = primitiveFactors(field, densePrimitivePart(Kt, image), control);
  return mapFactorization(
    { unit: [denseContent(Kt, image)], factors: factors.toSorted((a, b) => a.factor.length - b.factor.length) },
    (g) => g.map((c) => c.map(back)),
  );
}
