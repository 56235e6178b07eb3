// Zassenhaus's quadratic lifting on a tree of factors, modulo the powers of a prime of Z or of K[t].
import { denseDifference, denseProduct, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient, denseRemainder, productModulo } from '../../../categories/polynomials/dense-division.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Ring } from '../../../categories/rings/ring.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import type { BezoutTree } from './bezout-tree.ts';

/** A ring modulo a power of a prime. Its elements are remainders, and so are elements modulo each higher power too. */
export interface PrimePower<T> {
  readonly ring: Ring<T>;
  reduce(c: T): T;
  /** The product of `c` and the modulus, unreduced. */
  times(c: T): T;
  /** The quotient of a multiple of the modulus by it. */
  over(c: T): T;
}

/** A tree whose products are known modulo one power of the prime, and whose inverses modulo another. */
export interface LiftedTree<T> {
  readonly basis: BezoutTree<T>;
  readonly exponent: number;
  readonly inverseExponent: number;
}

/** The image of a polynomial modulo a prime power. */
export const reducedModulo = <T>({ ring, reduce }: PrimePower<T>, g: Dense<T>): Dense<T> =>
  trimmed(ring, g.map(reduce));

/** The tree of the lifted `factors`, in the shape of that of their residues, with inverses modulo the prime alone. */
export function treeOver<T, E>(
  R: Ring<T>,
  residues: BezoutTree<E>,
  factors: readonly Dense<T>[],
  lift: (residue: E) => T,
): BezoutTree<T> {
  const climb = ({ size, halves }: BezoutTree<E>, first: number): BezoutTree<T> => {
    if (halves === undefined) return { product: factors[first], size };
    const [left, right] = [climb(halves.left, first), climb(halves.right, first + halves.left.size)];
    const product = denseProduct(R, left.product, right.product);
    return { product, size, halves: { left, right, inverse: halves.inverse.map(lift) } };
  };
  return climb(residues, 0);
}

/** The factors of a tree, in their order. */
export const leaves = <T>({ product, halves }: BezoutTree<T>): Dense<T>[] =>
  halves ? [...leaves(halves.left), ...leaves(halves.right)] : [product];

/** Newton's step u ← u(2 - u·right) for every inverse, whose precision at most doubles to that of `power`. */
function sharpened<T>(power: PrimePower<T>, basis: BezoutTree<T>): BezoutTree<T> {
  if (basis.halves === undefined) return basis;
  const [R, { left, right, inverse }] = [power.ring, basis.halves];
  const [a, b] = [reducedModulo(power, left.product), reducedModulo(power, right.product)];
  const error = denseDifference(R, [R.fromInteger(2n)], productModulo(R, denseRemainder(R, b, a), inverse, a));
  const halves = { left: sharpened(power, left), right: sharpened(power, right) };
  return { ...basis, halves: { ...halves, inverse: productModulo(R, inverse, error, a) } };
}

/** One step, from the `known` modulus to that of R. The correction is a multiple of it, and is found modulo `gain`. */
function doubled<T>(
  R: Ring<T>,
  known: PrimePower<T>,
  gain: PrimePower<T>,
  basis: BezoutTree<T>,
  product: Dense<T>,
): BezoutTree<T> {
  if (basis.halves === undefined) return { product, size: 1 };
  const { left, right, inverse } = basis.halves;
  const error = denseRemainder(R, product, left.product).map(known.over);
  const correction = productModulo(gain.ring, error, reducedModulo(gain, inverse), reducedModulo(gain, left.product));
  const a = denseSum(R, left.product, correction.map(known.times));
  const halves = {
    left: doubled(R, known, gain, left, a),
    right: doubled(R, known, gain, right, denseQuotient(R, product, a)),
  };
  return { product, size: basis.size, halves: { ...halves, inverse } };
}

/** The first exponent above `known` on the way down from `wanted` by halves. */
export function nextExponent(known: number, wanted: number): number {
  while (wanted > 2 * known) wanted = Math.ceil(wanted / 2);
  return wanted;
}

/** Lifts a tree to an exponent of at most twice its own. `monic` is the whole product modulo that power. */
export function liftTree<T>(
  powerOf: (exponent: number) => PrimePower<T>,
  tree: LiftedTree<T>,
  monic: Dense<T>,
  exponent: number,
  control?: Control,
): LiftedTree<T> {
  const gain = exponent - tree.exponent;
  let { basis, inverseExponent } = tree;
  while (inverseExponent < gain) {
    checkpoint(control, 'Hensel lifting', inverseExponent, exponent);
    inverseExponent = nextExponent(inverseExponent, gain);
    basis = sharpened(powerOf(inverseExponent), basis);
  }
  basis = doubled(powerOf(exponent).ring, powerOf(tree.exponent), powerOf(gain), basis, monic);
  return { basis, exponent, inverseExponent };
}
