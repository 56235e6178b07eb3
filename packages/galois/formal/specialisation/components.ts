// Cutting a tower down to some of its zeros. An idempotent marks them, and its traces give the power sums of each
// fibre. So nothing but scalars is ever inverted, and the tower need not be a field.
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { UnivariatePolynomial } from '../../../../domains/polynomials/univariate-polynomial.ts';
import { fromRootPowerSums } from '../../../resultant/newton-identities.ts';
import type { Operator, Tower, Vector } from './tower.ts';

/** The polynomial that is 1 at the roots of `factor` and 0 at the other roots of `whole`, unless the two sets meet. */
export function indicator<C>(K: Field<C>, whole: Dense<C>, factor: Dense<C>): Dense<C> | undefined {
  const U = UnivariatePolynomial(K);
  const rest = U.quo(whole, factor);
  const { gcd, s } = U.extendedGcd(rest, factor);
  return gcd.length === 1 ? U.mul(s, rest) : undefined;
}

/** The operator p(theta), by Horner's rule. */
export function polynomialOf<C>(tower: Tower<C>, p: Dense<C>, theta: Operator<C>): Operator<C> {
  const step = (a: Vector<C>) => (value: Vector<C>, c: C) =>
    tower.field.isZero(c) ? theta(value) : tower.ring.add(theta(value), tower.scale(c, a));
  return (a) => p.slice(0, -1).reduceRight(step(a), tower.scale(p.at(-1)!, a));
}

/** The multiplication by Σ weights[v] p(x_v). */
export function linearOperator<C>(tower: Tower<C>, weights: readonly number[], p: Dense<bigint>): Operator<C> {
  const K = tower.field;
  const parts = weights.flatMap((weight, v) =>
    weight === 0
      ? []
      : [
          polynomialOf(
            tower,
            p.map((c) => K.fromInteger(BigInt(weight) * c)),
            (a) => tower.times(a, v),
          ),
        ],
  );
  return (a) => tower.ring.sum(parts.map((part) => part(a)));
}

/** A measure of `start`, and of each of its first `count` images under `theta`. */
export function iterates<C, T>(theta: Operator<C>, start: Vector<C>, count: number, measure: (a: Vector<C>) => T): T[] {
  const measures = [measure(start)];
  for (let a = start; measures.length <= count;) measures.push(measure((a = theta(a))));
  return measures;
}

/** The monic polynomial of this degree whose roots are the values of `theta` at the zeros, which take each as often. */
export function towerResolvent<C>(tower: Tower<C>, theta: Operator<C>, degree: number): Dense<C> {
  const K = tower.field;
  const share = K.inverse(K.fromInteger(BigInt(tower.dimension / degree)));
  return fromRootPowerSums(
    K,
    iterates(theta, tower.ring.one, degree, (a) => K.mul(share, tower.trace(a))),
  );
}

/** The power sums of the last variable over the marked zeros of each fibre. */
function fibreSums<C>(tower: Tower<C>, idempotent: Vector<C>, count: number): Vector<C>[] {
  return iterates(
    (a) => tower.times(a, tower.height - 1),
    idempotent,
    count,
    (a) => tower.relativeTrace(a),
  );
}

/** The factor of the last modulus whose roots an idempotent marks, if it marks `degree` of them in every fibre. */
export function markedFactor<C>(tower: Tower<C>, idempotent: Vector<C>, degree: number): Dense<Vector<C>> | undefined {
  const { ring } = tower.below;
  const sums = fibreSums(tower, idempotent, degree);
  return ring.equals(sums[0], ring.fromInteger(BigInt(degree))) ? fromRootPowerSums(ring, sums) : undefined;
}

/** `p` divided by x - x_last, for the last variable, which is one of its roots. */
export function withoutLastRoot<C>(tower: Tower<C>, p: Dense<Vector<C>>): Dense<Vector<C>> {
  const quotient = [tower.ring.one];
  for (let k = p.length - 2; k > 0; k--) {
    quotient.unshift(tower.ring.add(tower.embed(p[k]), tower.times(quotient[0], tower.height - 1)));
  }
  return quotient;
}

/** An element of `from` in `to`, a tower on the same variables with fewer zeros. */
function restriction<C>(from: Tower<C>, to: Tower<C>, a: Vector<C>): Vector<C> {
  if (from.dimension === to.dimension) return a;
  const parts = from.coefficients(a).map((c) => to.embed(restriction(from.below, to.below, c)));
  return parts.reduceRight((value, c) => to.ring.add(to.times(value, to.height - 1), c));
}

/** The tower of the marked zeros. They must have `degrees[v]` values of each variable over those before it. */
export function component<C>(tower: Tower<C>, idempotent: Vector<C>, degrees: readonly number[]): Tower<C> {
  const degree = degrees[tower.height - 1];
  if (degrees.slice(0, tower.height).reduce((a, b) => a * b, 1) === tower.dimension) return tower;
  const sums = fibreSums(tower, idempotent, degree < tower.degree ? degree : 0);
  const below = component(tower.below, tower.below.ring.divideByInteger(sums[0], BigInt(degree))!, degrees);
  const restrict = (a: Vector<C>): Vector<C> => restriction(tower.below, below, a);
  return below.extended(
    degree < tower.degree ? fromRootPowerSums(below.ring, sums.map(restrict)) : tower.modulus.map(restrict),
  );
}
