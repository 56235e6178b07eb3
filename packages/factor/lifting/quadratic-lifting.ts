// Zassenhaus's quadratic lifting on a tree of factors: each step doubles the precision, with fast products.
import { denseDifference, denseProduct, denseSum, trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient, denseRemainder, productModulo } from '../../../categories/polynomials/dense-division.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Ring } from '../../../categories/rings/ring.ts';
import type { IntegerStage } from '../../../domains/factored/stage.ts';
import { IntegerMod } from '../../../domains/modular/integer-mod.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { bezoutTree, type BezoutTree } from './bezout-tree.ts';
import { liftedTo, type Lifting, LIFTING, monicModulo, wantedExponent } from './lifting.ts';

type Basis = BezoutTree<bigint>;

const powerRing = (prime: number, exponent: number): Ring<bigint> => IntegerMod(BigInt(prime) ** BigInt(exponent));

/** The products of the lifted factors, with inverses modulo the prime alone. */
function basisOf({ prime, residues, factors, modulus }: Lifting): Basis {
  const R = IntegerMod(modulus);
  const climb = ({ size, halves }: BezoutTree<number>, first: number): Basis => {
    if (halves === undefined) return { product: factors[first], size };
    const [left, right] = [climb(halves.left, first), climb(halves.right, first + halves.left.size)];
    const product = denseProduct(R, left.product, right.product);
    return { product, size, halves: { left, right, inverse: halves.inverse.map(BigInt) } };
  };
  return climb(bezoutTree(residues, prime), 0);
}

/** Newton's step u ← u(2 - u·right) for every inverse, whose precision at most doubles to that of R. */
function sharpened(R: Ring<bigint>, basis: Basis): Basis {
  if (basis.halves === undefined) return basis;
  const { left, right, inverse } = basis.halves;
  const [a, b] = [left.product.map(R.fromInteger), right.product.map(R.fromInteger)];
  const error = denseDifference(R, [R.fromInteger(2n)], productModulo(R, denseRemainder(R, b, a), inverse, a));
  const halves = { left: sharpened(R, left), right: sharpened(R, right), inverse: productModulo(R, inverse, error, a) };
  return { ...basis, halves };
}

/** One step, from modulo m to the modulus of R. The correction is a multiple of m, so it is found in `half`. */
function doubled(R: Ring<bigint>, half: Ring<bigint>, m: bigint, basis: Basis, product: Dense<bigint>): Basis {
  if (basis.halves === undefined) return { product, size: 1 };
  const { left, right, inverse } = basis.halves;
  const error = denseRemainder(R, product, left.product).map((c) => c / m);
  const reduced = (g: Dense<bigint>): Dense<bigint> => trimmed(half, g.map(half.fromInteger));
  const correction = productModulo(half, error, reduced(inverse), reduced(left.product)).map((c) => c * m);
  const a = denseSum(R, left.product, correction);
  const halves = {
    left: doubled(R, half, m, left, a),
    right: doubled(R, half, m, right, denseQuotient(R, product, a)),
  };
  return { product, size: basis.size, halves: { ...halves, inverse } };
}

const leaves = ({ product, halves }: Basis): Dense<bigint>[] =>
  halves ? [...leaves(halves.left), ...leaves(halves.right)] : [product];

/** The first exponent above `known` on the way down from `wanted` by halves. */
function nextExponent(known: number, wanted: number): number {
  while (wanted > 2 * known) wanted = Math.ceil(wanted / 2);
  return wanted;
}

/** Takes one step towards the given exponent. */
export function liftQuadratically(f: Dense<bigint>, lifting: Lifting, wanted: number, control?: Control): Lifting {
  const { prime } = lifting;
  const exponent = nextExponent(lifting.exponent, wanted);
  const gain = exponent - lifting.exponent;
  let { basis, inverseExponent } = lifting.quadratic ?? { basis: basisOf(lifting), inverseExponent: 1 };
  while (inverseExponent < gain) {
    checkpoint(control, 'Hensel lifting', inverseExponent, wanted);
    inverseExponent = nextExponent(inverseExponent, gain);
    basis = sharpened(powerRing(prime, inverseExponent), basis);
  }
  const R = powerRing(prime, exponent);
  const modulus = R.characteristic;
  basis = doubled(R, powerRing(prime, gain), lifting.modulus, basis, monicModulo(f, prime, exponent));
  return {
    ...lifting,
    exponent,
    modulus,
    factors: leaves(basis),
    linear: undefined,
    quadratic: { basis, inverseExponent },
  };
}

/** Each step at most doubles the precision, until it is what another stage waits for. */
export const quadraticLifting: IntegerStage = {
  name: 'quadratic-lifting',
  step(node, { control }) {
    const lifting = LIFTING.read(node);
    const exponent = lifting && wantedExponent(node, lifting);
    return exponent ? [liftedTo(liftQuadratically(node.polynomial, lifting, exponent, control))] : undefined;
  },
};
