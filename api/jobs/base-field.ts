import { has } from '../../categories/category.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { Field } from '../../categories/rings/field.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { IntegralDomain } from '../../categories/rings/integral-domain.ts';
import { QuotientFieldCategory } from '../../categories/rings/quotient-field.ts';
import { ExtensionField } from '../../domains/extensions/simple-algebraic-extension.ts';
import { Fraction } from '../../domains/numbers/fraction.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import type { SymbolExpression } from '../../foundation/printing/expression.ts';
import { adjoinRoot } from '../../packages/fields/radical-tower.ts';
import { type Tower, towerOf } from '../../packages/fields/tower.ts';
import { valueIn } from '../../packages/parsing/read.ts';
import { mentions } from '../../packages/parsing/subexpressions.ts';
import type { Registry } from '../../registry/registry.ts';

type AnyRing = CommutativeRing<unknown>;

/** Whether a ring is Z or Q. */
export function isRational(R: AnyRing): boolean {
  return has(R, IntegerNumberSystem) || (has(R, QuotientFieldCategory) && has(R.base, IntegerNumberSystem));
}

/** K(generator), for a root of the polynomial, which must be proven irreducible. */
export function extensionField(
  registry: Registry,
  K: Field<unknown>,
  modulus: Dense<unknown>,
  generator: SymbolExpression,
): Field<unknown> {
  return adjoinRoot(K, ExtensionField(K, modulus, generator.name).modulus, generator, (L) => registry.equip(L));
}

/**
 * The field that a ring and some further parameters generate, able to factor where the registry knows how. That takes
 * the parameters at the bottom of the tower, so it is built anew.
 */
export function baseField(registry: Registry, R: AnyRing, parameters: readonly string[] = []): Field<unknown> {
  if (parameters.length === 0 && has(R, Field) && R.polynomialFactors) return R;
  const tower = towerOf(R);
  if (!tower) {
    if (parameters.length === 0 && has(R, IntegralDomain)) return registry.equip(has(R, Field) ? R : Fraction(R));
    const cause = has(R, IntegralDomain) ? `cannot add ${parameters.join(', ')} to` : 'needs a field, and has';
    throw new UnsupportedError(`this job ${cause} ${R.name}; name a field with "modulus", "field" or both`);
  }
  return towerField(registry, R, tower, [...tower.parameters, ...parameters]);
}

/** The field of a ring without its parameters, unless its algebraic generators depend on them, or it is no tower. */
export function constantField(registry: Registry, R: AnyRing): Field<unknown> | undefined {
  const tower = towerOf(R);
  if (!tower) return undefined;
  if (tower.parameters.length === 0) return baseField(registry, R);
  const isAlgebraic = tower.extensions.some(({ modulus }) => modulus.some((c) => mentions(c, tower.parameters)));
  return isAlgebraic ? undefined : towerField(registry, R, tower, []);
}

/** The extensions of a tower, over the rational functions in some letters. */
function towerField(registry: Registry, R: AnyRing, tower: Tower, letters: readonly string[]): Field<unknown> {
  const prime = R.characteristic === 0n ? 'Rational' : `ZmodP(${R.characteristic})`;
  const bottom = letters.length === 0 ? prime : `RationalFunction(${prime}, [${letters}])`;
  return tower.extensions.reduce(
    (K, { generator, modulus }) =>
      extensionField(
        registry,
        K,
        modulus.map((expression) => valueIn(K, { expression, names: [] })),
        generator,
      ),
    registry.domain(bottom, Field, { modulusBits: Infinity }) as Field<unknown>,
  );
}
