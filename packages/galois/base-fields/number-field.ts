import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { absoluteField } from '../../fields/number-field.ts';
import type { AbsoluteField } from '../../fields/primitive-element.ts';
import { contextOf, type DescentControl } from '../context.ts';
import { checkNotConstant, type ProvenGaloisGroup } from '../galois-group.ts';
import type { LocalGround } from '../grounds/local-ground.ts';
import { type Algebraic, cleared, rootMultiplier, numberFieldGround } from '../grounds/number-field.ts';
import { randomFor } from '../grounds/rationals.ts';
import { type LocalFactor, localFactors } from '../local-factor.ts';
import { type Descended, descendFrom, factorizationStep } from '../product-descent.ts';
import type { Completion } from '../roots/completion.ts';

/** The descent for a polynomial over a number field, in the completion given or in one that suits it. */
export function descendOverNumberField(
  ground: LocalGround<Algebraic>,
  f: Dense<Algebraic>,
  control?: DescentControl,
  completion?: Completion<Algebraic>,
): Descended<LocalFactor<Algebraic>> {
  const scaled = ground.factorize(f).map((factor) => ({
    polynomial: cleared(factor.length === f.length ? f : factor),
    scale: rootMultiplier(ground, factor, f),
  }));
  const factors = localFactors(ground, scaled, control, completion);
  return descendFrom(factors, [factorizationStep(f, factors)], contextOf(ground, control));
}

/** The ground for some numbers of a field, whose primes are drawn from them. */
export function groundFor<T>(
  L: Field<T>,
  absolute: AbsoluteField<T>,
  numbers: readonly Algebraic[],
  control?: DescentControl,
): LocalGround<Algebraic> {
  const digits = numbers.flat().map(({ numerator }) => numerator);
  return numberFieldGround(L, absolute, randomFor([BigInt(control?.seed ?? 0), ...digits]), control);
}

/** The field as one simple extension of Q. */
export function requireNumberField<T>(L: Field<T>): AbsoluteField<T> {
  const absolute = absoluteField(L);
  if (!absolute) throw new UnsupportedError(`${L.name} is no tower of simple extensions of Q`);
  return absolute;
}

/** The Galois group over a number field, or a tower of them, on the distinct roots. They are taken p-adically. */
export function galoisGroupOverNumberField<T>(L: Field<T>, f: Dense<T>, control?: DescentControl): ProvenGaloisGroup {
  checkNotConstant(f);
  const absolute = requireNumberField(L);
  const image = f.map(absolute.to);
  const { named, steps } = descendOverNumberField(groundFor(L, absolute, image, control), image, control);
  return { ...named, steps };
}
