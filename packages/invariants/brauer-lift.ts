// Molien's formula in a characteristic p that does not divide the order. The eigenvalues of an element of order m are
// powers of a root of unity, and the formula holds once a complex root of order m stands for it (Brauer). Which one does
// not matter to the sum over the generators of a cyclic subgroup, so each such sum is found on its own, over Z.
import { has } from '../../categories/category.ts';
import { denseProduct } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseExquo } from '../../categories/polynomials/dense-division.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { Field } from '../../categories/rings/field.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { quotientAlgebra } from '../../domains/extensions/quotient-algebra.ts';
import { asField } from '../../domains/extensions/simple-algebraic-extension.ts';
import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import { compose, type Permutation, permutationOrder } from '../../domains/groups/permutation.ts';
import { matrixCharacteristicPolynomial } from '../../domains/matrices/characteristic-polynomial.ts';
import { transpose } from '../../domains/matrices/matrix.ts';
import { gcd } from '../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import { groupedBy } from '../../foundation/grouping.ts';
import { cyclotomicPolynomial } from '../factor/integer/cyclotomic.ts';
import { factorOverFiniteField } from '../factor/modular/factor-modular.ts';

/** The elements with one characteristic polynomial, constant term first. */
export interface EigenvalueClass<C> {
  readonly polynomial: Dense<C>;
  readonly element: Permutation;
  readonly count: number;
}

/** So many elements have the eigenvalues ζ^a, for a among the exponents and various ζ of this order, each as often. */
interface CyclicClass {
  readonly order: number;
  readonly exponents: readonly number[];
  readonly count: number;
}

const orderOfPower = (a: number, m: number): number => m / Number(gcd(BigInt(a), BigInt(m)));

/** The exponents of the roots of `polynomial`, as powers of one root of unity of order m. */
function exponentsOf<C>(K: Field<C>, polynomial: Dense<C>, m: number): number[] {
  const cyclotomic = cyclotomicPolynomial(m).map(K.fromInteger);
  const factored = has(K, FiniteFieldCategory)
    ? factorOverFiniteField(K, cyclotomic)
    : K.polynomialFactors?.(cyclotomic);
  if (!factored) throw new UnsupportedError(`${K.name} cannot factor; take the field from a registry`);
  const [{ factor }] = factored.factors;
  const L = asField(
    quotientAlgebra(
      K,
      factor.map((c) => K.div(c, factor.at(-1)!)),
      'z',
    ),
  );
  const exponents: number[] = [];
  let rest: Dense<Dense<C>> = polynomial.map(L.embed);
  for (let a = 0, root = L.one; rest.length > 1;) {
    const quotient = denseExquo(L, rest, [L.neg(root), L.one]);
    if (quotient) exponents.push(a);
    else [a, root] = [a + 1, L.mul(root, L.generator)];
    rest = quotient ?? rest;
  }
  return exponents;
}

function cyclicClasses<C>(
  group: LinearGroup<C>,
  classes: readonly EigenvalueClass<C>[],
  control?: Control,
): CyclicClass[] {
  const K = group.field;
  const key = (polynomial: Dense<C>): string => polynomial.map(K.format).join();
  const left = new Map(classes.map((own) => [key(own.polynomial), own]));
  const found: CyclicClass[] = [];
  for (const { polynomial, element } of left.values()) {
    checkpoint(control, 'Molien series', classes.length - left.size, classes.length);
    const order = Number(permutationOrder(element));
    let count = 0;
    for (let k = 1, power = element; k <= order; k++, power = compose(power, element)) {
      if (orderOfPower(k, order) < order) continue;
      const name = key(matrixCharacteristicPolynomial(K, group.matrix(power)));
      count += left.get(name)?.count ?? 0;
      left.delete(name);
    }
    found.push({ order, exponents: exponentsOf(K, polynomial, order), count });
  }
  return found;
}

/** The first coefficients of the mean, over the ζ of order m, of the product of the 1 / (1 - ζ^a t). */
function meanSeries({ order: m, exponents }: CyclicClass, length: number): Rational[] {
  // `monomials[d][r]` counts the monomials of degree d on which the element acts as ζ^r.
  const monomials = Array.from({ length }, () => Array<bigint>(m).fill(0n));
  monomials[0][0] = 1n;
  for (const a of exponents) {
    for (let d = 1; d < length; d++) for (let r = 0; r < m; r++) monomials[d][(r + a) % m] += monomials[d - 1][r];
  }
  // The ζ^r run evenly through the roots of one cyclotomic polynomial.
  const cyclotomics = monomials[0].map((_, r) => cyclotomicPolynomial(orderOfPower(r, m)));
  const units = BigInt(cyclotomicPolynomial(m).length - 1);
  const sums = cyclotomics.map((phi) => (-phi.at(-2)! * units) / BigInt(phi.length - 1));
  return monomials.map((counts) => Rational.fraction(Integer.dot(counts, sums), units));
}

/** The Molien series as a numerator and a denominator, from the classes of all the elements. */
export function liftedSeries<C>(
  group: LinearGroup<C>,
  all: readonly EigenvalueClass<C>[],
  control?: Control,
): [numerator: Dense<bigint>, denominator: Dense<bigint>] {
  const classes = cyclicClasses(group, all, control);
  const poles = new Map<number, number>();
  for (const { order, exponents } of classes) {
    for (const [a, { length }] of groupedBy(exponents, Number)) {
      const d = orderOfPower(a, order);
      poles.set(d, Math.max(length, poles.get(d) ?? 0));
    }
  }
  const denominator = [...poles]
    .flatMap(([d, multiplicity]) => Array<Dense<bigint>>(multiplicity).fill(cyclotomicPolynomial(d)))
    .reduce((a, b) => denseProduct(Integer, a, b));
  const length = denominator.length - 1;
  const shares = classes.map(({ count }) => Rational.fraction(BigInt(count), group.order));
  const dimensions = transpose(classes.map((own) => meanSeries(own, length))).map(
    (c) => Rational.dot(shares, c).numerator,
  );
  return [denseProduct(Integer, dimensions, denominator, length), denominator];
}
