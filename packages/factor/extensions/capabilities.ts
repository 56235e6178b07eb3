import type { SetCategory } from '../../../categories/basic/set.ts';
import { has } from '../../../categories/category.ts';
import { KRONECKER_LENGTH, kroneckerProduct } from '../../../categories/polynomials/kronecker.ts';
import { UnivariatePolynomialCategory } from '../../../categories/polynomials/univariate.ts';
import type { Dense, Factorization, PolynomialCapabilities } from '../../../categories/rings/capabilities.ts';
import { Field } from '../../../categories/rings/field.ts';
import { IntegerNumberSystem } from '../../../categories/rings/integer-number-system.ts';
import { mapFactorization } from '../../../categories/rings/unique-factorization-domain.ts';
import { MonogenicAlgebra } from '../../../domains/extensions/monogenic-algebra.ts';
import { quotientAlgebra } from '../../../domains/extensions/quotient-algebra.ts';
import { asField, type ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { type Bivariate, bivariateGcd, factorBivariate } from './bivariate.ts';
import { withFactoring } from './trager.ts';

type Domain = SetCategory<unknown>;

/** Gives Trager's factoring to an extension of a field of characteristic 0 that can factor, and so to whole towers. */
export function factoringByNorms(domain: Domain): Domain | undefined {
  if (!has(domain, MonogenicAlgebra) || !has(domain, Field)) return undefined;
  const { base, modulus, generator, lift, reduce } = domain;
  if (domain.characteristic !== 0n || !base.polynomialFactors || domain.polynomialFactors) return undefined;
  if (lift(generator) === generator) return withFactoring(domain as ExtensionField<unknown>);
  // Elements of another form go to the field of remainders and back.
  const L = withFactoring(asField(quotientAlgebra(base, modulus, 'a')));
  const polynomialFactors = (f: Dense<unknown>): Factorization<Dense<unknown>> =>
    mapFactorization(L.polynomialFactors!(f.map(lift)), (g) => g.map(reduce));
  return { ...domain, polynomialFactors } as Domain;
}

/** Gives Z[t] products, gcds and factors of polynomials over itself, which Q(t) inherits. */
export function factoringWithParameter(domain: Domain): Domain | undefined {
  if (!has(domain, UnivariatePolynomialCategory)) return undefined;
  const Z = domain.base;
  if (!has(Z, IntegerNumberSystem) || !Z.polynomialFactors || typeof Z.one !== 'bigint') return undefined;
  const { polynomialFactors } = Z as IntegerNumberSystem<bigint>;
  const read = (f: Dense<unknown>): Bivariate => f.map(domain.coefficients) as Bivariate;
  const write = (f: Bivariate): Dense<unknown> => f.map(domain.fromCoefficients);
  const added: PolynomialCapabilities<unknown> = {
    polynomialProduct: (f, g) =>
      Math.min(f.length, g.length) < KRONECKER_LENGTH ? undefined : write(kroneckerProduct(Integer, read(f), read(g))),
    polynomialGcd: (f, g) => write(bivariateGcd(read(f), read(g))),
    polynomialFactors: (f) => mapFactorization(factorBivariate(read(f), polynomialFactors), write),
  };
  return { ...added, ...domain };
}
