// Collins and Encarnación's lifting (Lehobey, section 6.2): quadratic up to the largest power q of p that fits a word,
// then one q-adic digit at a time, all in machine arithmetic. Their chain of factors is a balanced tree here.
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { IntegerStage } from '../../../domains/factored/stage.ts';
import { DIGIT_BITS, type Digits, fromDigits, toDigits } from '../../../domains/modular/digits.ts';
import { ResiduePolynomials } from '../../../domains/modular/residue-polynomials.ts';
import { integerPolynomialProduct } from '../../../domains/numbers/polynomial-product.ts';
import { residuesOf } from '../../../domains/numbers/word-arithmetic.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { bezoutTree, type BezoutTree } from './bezout-tree.ts';
import { type DigitTree, liftedTo, type Lifting, LIFTING, monicModulo, wantedExponent } from './lifting.ts';

type Basis = BezoutTree<number>;

/** Past so many digits in a coefficient, or in the polynomial, quadratic lifting is faster. */
const MOST_DIGITS = { coefficient: 4000, polynomial: 400_000 };

/** The exponent of the base of the digits. */
export const wordExponent = (p: number): number => Math.floor(DIGIT_BITS / Math.log2(p));

const wordRing = (p: number): ResiduePolynomials => new ResiduePolynomials(p ** wordExponent(p));

/** Whether digits suit this size. Their cost is quadratic in the degree and in their number, with a small constant. */
export function suitsDigits(degree: number, p: number, exponent: number): boolean {
  const count = exponent / wordExponent(p);
  return count <= MOST_DIGITS.coefficient && degree * count <= MOST_DIGITS.polynomial;
}

function basisModuloWord(tree: Basis, product: Dense<number>, p: number): Basis {
  if (tree.halves === undefined) return { product, size: 1 };
  const { left, right, inverse } = tree.halves;
  const split = wordRing(p).liftSplit(product, { left: left.product, right: right.product, inverse }, wordExponent(p));
  const halves = { left: basisModuloWord(left, split.left, p), right: basisModuloWord(right, split.right, p) };
  return { product, size: tree.size, halves: { ...halves, inverse: split.inverse } };
}

/** The lifting basis of some of the leaves, without Euclid's algorithm (lemma 6.38). `first` numbers its first leaf. */
function reformulatedBasis(
  basis: Basis,
  kept: ReadonlySet<number>,
  first: number,
  P: ResiduePolynomials,
): Basis | undefined {
  if (basis.halves === undefined) return kept.has(first) ? basis : undefined;
  const old = basis.halves;
  const left = reformulatedBasis(old.left, kept, first, P);
  const right = reformulatedBasis(old.right, kept, first + old.left.size, P);
  if (left === undefined || right === undefined) return left ?? right;
  if (left === old.left && right === old.right) return basis;
  const dropped = P.divide(old.right.product, right.product).quotient;
  const inverse = P.divide(P.mul(old.inverse, dropped), left.product).remainder;
  const product = P.mul(left.product, right.product);
  return { product, size: left.size + right.size, halves: { left, right, inverse } };
}

/** The lifting of a true factor, from the ascending indices of its modular factors. It goes on where this one stands. */
export function reformulated(lifting: Lifting, indices: readonly number[]): Lifting {
  const { prime, linear } = lifting;
  const basis = linear && reformulatedBasis(linear.basis, new Set(indices), 0, wordRing(prime));
  return {
    ...lifting,
    factors: indices.map((i) => lifting.factors[i]),
    residues: indices.map((i) => lifting.residues[i]),
    linear: basis && { basis },
    quadratic: undefined,
  };
}

function firstDigits({ product, halves }: Basis, q: number): DigitTree {
  const rows = new Float64Array(product.map((c) => (2 * c > q ? c - q : c)));
  const digits = { length: product.length, rows };
  return { digits, halves: halves && [firstDigits(halves.left, q), firstDigits(halves.right, q)] };
}

/** The digits of factors that are already lifted, and of their products (section 6.2.2). */
function knownDigits(basis: Basis, factors: readonly Dense<bigint>[], q: number, count: number): DigitTree {
  const modulus = BigInt(q) ** BigInt(count);
  const climb = ({ halves }: Basis, first: number): [Dense<bigint>, DigitTree] => {
    if (halves === undefined) return [factors[first], { digits: toDigits(factors[first], q, count) }];
    const [[a, left], [b, right]] = [climb(halves.left, first), climb(halves.right, first + halves.left.size)];
    const product = integerPolynomialProduct(a, b).map((c) => c % modulus);
    return [product, { digits: toDigits(product, q, count), halves: [left, right] }];
  };
  return climb(basis, 0)[1];
}

/** Lifts to at least the given exponent. */
export function liftByDigits(f: Dense<bigint>, lifting: Lifting, leastExponent: number, control?: Control): Lifting {
  const { prime } = lifting;
  const step = wordExponent(prime);
  const q = prime ** step;
  const [known, wanted] = [Math.floor(lifting.exponent / step), Math.ceil(leastExponent / step)];
  const modulus = BigInt(q) ** BigInt(wanted);
  const monic = monicModulo(f, prime, wanted * step);
  const basis =
    lifting.linear?.basis ?? basisModuloWord(bezoutTree(lifting.residues, prime), residuesOf(monic, q), prime);
  const start =
    lifting.linear?.digits ?? (known > 1 ? knownDigits(basis, lifting.factors, q, known) : firstDigits(basis, q));

  const factors: Dense<bigint>[] = [];
  const descend = ({ halves }: Basis, before: DigitTree, digits: Digits): DigitTree => {
    if (halves === undefined) {
      checkpoint(control, 'Hensel lifting', factors.length, basis.size);
      factors.push(fromDigits(digits, q).map((c) => (c < 0n ? c + modulus : c)));
      return { digits };
    }
    const [left, right] = before.halves!;
    const [a, b] = wordRing(prime).liftDigits(digits, left.digits, right.digits, halves.inverse);
    return { digits, halves: [descend(halves.left, left, a), descend(halves.right, right, b)] };
  };
  const digits = descend(basis, start, toDigits(monic, q, wanted));
  return { ...lifting, exponent: wanted * step, modulus, factors, linear: { basis, digits }, quadratic: undefined };
}

/** Lifts to the precision that another stage waits for. */
export const collinsEncarnacion: IntegerStage = {
  name: 'collins-encarnacion',
  step(node, { control }) {
    const lifting = LIFTING.read(node);
    const exponent = lifting && wantedExponent(node, lifting);
    if (!exponent || !suitsDigits(node.degree, lifting.prime, exponent)) return undefined;
    return [liftedTo(liftByDigits(node.polynomial, lifting, exponent, control))];
  },
};
