// Quadratic characters of the Galois group, each given by a monic quadratic whose roots it exchanges: y² - d, or in
// characteristic 2, y² + sy + p.
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../../categories/rings/commutative-ring.ts';
import type { Matrix } from '../../../domains/matrices/matrix.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import type { Program } from '../../groups/layers/families.ts';
import { nullSpace } from '../../linear/linear-systems.ts';
import type { Ground } from '../grounds/ground.ts';
import { type Conjugates, type Invariants, outputsOf } from '../roots/approximate-roots.ts';
import { textOver } from '../wording.ts';

/** The places, beyond one for each character, whose symbols are taken before any product is tested. */
const SPARE_PLACES = 12;

/** The quadratic of the character that exchanges the two outputs of a program, unless they have one value. */
export function quadraticOf<C>(
  R: CommutativeRing<C>,
  pair: Program,
  evaluate: (invariants: Invariants) => Conjugates<C>,
): Dense<C> | undefined {
  const integer = (program: Program): C => evaluate(outputsOf(program)).integers()[0];
  if (R.characteristic === 2n) {
    const s = integer((A, at) => [pair(A, at).reduce(A.add)]);
    return R.isZero(s) ? undefined : [integer((A, at) => [pair(A, at).reduce(A.mul)]), s, R.one];
  }
  const d = integer((A, at) => [pair(A, at).reduce(A.sub)].map((difference) => A.mul(difference, difference)));
  return R.isZero(d) ? undefined : [R.neg(d), R.zero, R.one];
}

/** The radicand d, or in characteristic 2 the quadratic itself. */
export const characterText = <C>(R: CommutativeRing<C>, q: Dense<C>): string =>
  R.characteristic === 2n ? textOver(R, q, 'y') : R.format(R.neg(q[0]));

/** The quadratic of a product of characters. Radicands multiply, and the Artin-Schreier classes p/s² add. */
function composite<C>(R: CommutativeRing<C>, [p, s]: Dense<C>, [q, t]: Dense<C>): Dense<C> {
  const constant = R.characteristic === 2n ? R.dot([p, q], [R.mul(t, t), R.mul(s, s)]) : R.neg(R.mul(p, q));
  return [constant, R.mul(s, t), R.one];
}

/**
 * A basis over F_2 of the products of some characters that are trivial, each as its exponents. Such a product splits at
 * every place; places are added until each product in a basis of those splits indeed.
 */
export function trivialProducts<C>(
  ground: Ground<C>,
  quadratics: readonly Dense<C>[],
  control?: Control,
): Matrix<number> {
  const { ring: R } = ground;
  const splits = (exponents: readonly number[]): boolean => {
    const q = quadratics.filter((_, i) => exponents[i]).reduce((a, b) => composite(R, a, b));
    return R.characteristic === 2n ? ground.factorize(q).length === 2 : ground.squareRoot(R.neg(q[0])) !== undefined;
  };
  const symbols: number[][] = [];
  for (let place = 0, wanted = quadratics.length + SPARE_PLACES; ; wanted *= 2) {
    for (; symbols.length < wanted; place++) {
      checkpoint(control, 'factoring modulo primes', place);
      const types = quadratics.map((q) => ground.frobeniusType(q, place));
      if (types.every((type) => type !== undefined)) symbols.push(types.map(({ cycleType }) => cycleType[0] - 1));
    }
    const basis = nullSpace(ZmodP(2), symbols);
    if (basis.every(splits)) return basis;
  }
}
