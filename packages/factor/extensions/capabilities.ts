import type { SetCategory } from '../../../categories/basic/set.ts';
import { has } from '../../../categories/category.ts';
import { kroneckerProduct } from '../../../categories/polynomials/kronecker.ts';
import { UnivariatePolynomialCategory } from '../../../categories/polynomials/univariate.ts';
import type { Dense, PolynomialCapabilities } from '../../../categories/rings/capabilities.ts';
import { Field } from '../../../categories/rings/field.ts';
import { IntegerNumberSystem } from '../../../categories/rings/integer-number-system.ts';
import { MonogenicAlgebra } from '../../../domains/extensions/monogenic-algebra.ts';
import type { ExtensionField } from '../../../domains/extensions/simple-algebraic-extension.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { type Bivariate, bivariateGcd, factorBivariate } from './bivariate.ts';
import { withFactoring } from './trager.ts';

type Domain = SetCategory<unknown>;

/** Gives Trager's factoring to an extension of a field of characteristic 0 that can factor, and so to whole towers. */
export function factoringByNorms(domain: Domain): Domain | undefined {
  if (!has(domain, MonogenicAlgebra) || !has(domain, Field) || !Array.isArray(domain.one)) return undefined;
  if (domain.characteristic !== 0n || !domain.base.polynomialFactors) return undefined;
  return withFactoring(domain as ExtensionField<unknown>);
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
      Math.min(f.length, g.length) < 3 ? undefined : write(kroneckerProduct(Integer, read(f), read(g))),
    polynomialGcd: (f, g) => write(bivariateGcd(read(f), read(g))),
    polynomialFactors(f) {
      const { unit, factors } = factorBivariate(read(f), polynomialFactors);
      return { unit: write(unit), factors: factors.map((part) => ({ ...part, factor: write(part.factor) })) };
    },
  };
  return { ...added, ...domain };
}
