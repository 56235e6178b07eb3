import type { Term } from '../../../../categories/polynomials/monomials.ts';
import { permuteExponents } from '../../../../categories/polynomials/terms.ts';
import type { Dense } from '../../../../categories/rings/capabilities.ts';
import type { Field } from '../../../../categories/rings/field.ts';
import { integralForm } from '../../../../categories/rings/integral-form.ts';
import { Orbit } from '../../../../domains/groups/orbit.ts';
import type { PermutationGroup } from '../../../../domains/groups/permutation-group.ts';
import { log2Magnitude } from '../../../../domains/numbers/magnitude.ts';
import type { Control } from '../../../../foundation/control.ts';
import { InvalidError } from '../../../../foundation/errors.ts';
import { checkLimit } from '../../../../foundation/limits.ts';
import { discriminant } from '../../../resultant/resultant.ts';
import { type Equation, equationOf, scaleRoots } from '../equation.ts';
import { towerResolvent } from '../specialisation/components.ts';
import { type AtPlace, integerReader } from '../specialisation/places.ts';
import { Tower, type Vector } from '../specialisation/tower.ts';
import { decompositionGroup, keepsRelation } from './decomposition-group.ts';
import { splittingTower } from './splitting-tower.ts';

/** A polynomial in the roots x1, …, xn, as non-zero terms with distinct monomials. */
export type RootPolynomial<C> = readonly Term<C>[];

/** The ideal of relations between the distinct roots of a polynomial. Its quotient is the splitting field. */
export interface RelationIdeal<C> {
  /** A triangular set: relation k is monic in the k-th root, and is its minimal polynomial over the roots before it. */
  readonly relations: readonly RootPolynomial<C>[];
  /** Their degrees in those roots. The product is the order of the group. */
  readonly degrees: readonly number[];
  /** The Galois group, on the roots as the relations number them. */
  readonly group: PermutationGroup;
  /** The resolvent of an invariant relative to the Galois group. */
  resolvent(invariant: RootPolynomial<C>): Dense<C>;
}

const totalDegree = ({ exponents }: Term<unknown>): number => exponents.reduce((a, b) => a + b, 0);

function elementOf<C>(tower: Tower<C>, polynomial: RootPolynomial<C>): Vector<C> {
  const valueOf = ({ coefficient, exponents }: Term<C>): Vector<C> => {
    let value = tower.embed([coefficient]);
    for (const [v, e] of exponents.entries()) {
      if (e > 0 && v >= tower.height)
        throw new InvalidError(`x${v + 1} cannot occur where there are ${tower.height} roots`);
      for (let k = 0; k < e; k++) value = tower.times(value, v);
    }
    return value;
  };
  return polynomial.reduce((sum, term) => tower.ring.add(sum, valueOf(term)), tower.ring.zero);
}

function orbitSize<C>(K: Field<C>, L: PermutationGroup, invariant: RootPolynomial<C>): number {
  const padded = (exponents: readonly number[]): number[] =>
    Array.from({ length: Math.max(L.degree, exponents.length) }, (_, v) => exponents[v] ?? 0);
  const start = invariant.map((term) => ({
    coefficient: K.format(term.coefficient),
    exponents: padded(term.exponents),
  }));
  return Orbit.of<RootPolynomial<string>>(L, start, {
    act: (g, terms) => terms.map((term) => ({ ...term, exponents: permuteExponents(term.exponents, g) })),
    key: (terms) => String(terms.map(({ coefficient, exponents }) => `${coefficient} ${exponents};`).sort()),
  }).size;
}

/**
 * The resolvent relative to `L`, from the triangular set whose zeros are the images of the roots under `L` (Lehobey,
 * section 4.8): the Cauchy moduli for S_n, the ideal of relations for the Galois group, or any ideal between them.
 */
export function triangularResolvent<C>(
  K: Field<C>,
  relations: readonly RootPolynomial<C>[],
  L: PermutationGroup,
  invariant: RootPolynomial<C>,
): Dense<C> {
  let tower = new Tower(K);
  for (const [v, relation] of relations.entries()) {
    const modulus = Array.from(
      { length: 1 + relation.reduce((most, { exponents }) => Math.max(most, exponents[v] ?? 0), 0) },
      (_, k) =>
        elementOf(
          tower,
          relation
            .filter(({ exponents }) => exponents[v] === k)
            .map((term) => ({ ...term, exponents: term.exponents.with(v, 0) })),
        ),
    );
    if (modulus.length < 2 || !tower.ring.isOne(modulus.at(-1)!))
      throw new InvalidError(`relation ${v + 1} is not monic in x${v + 1}`);
    tower = tower.extended(modulus);
  }
  const fits = L.degree === tower.height && L.order === BigInt(tower.dimension);
  if (!fits || !L.generators.every((g) => g.every((_, v) => keepsRelation(tower, g.slice(0, v + 1))))) {
    throw new InvalidError(`the zeros of these relations are not one orbit of ${L}`);
  }
  return towerResolvent(tower, tower.multiplier(elementOf(tower, invariant)), orbitSize(K, L, invariant));
}

/**
 * Lagrange's interpolation writes a coefficient of a relation as a sum over the group, of products of roots over products
 * of distinct differences of roots. So its multiple by the discriminant is integral, and below the bound used here.
 */
function relationsOf<C>(
  { field: K, polynomial, degree: n, scale, places }: Equation<C>,
  towerAt: AtPlace<C, Tower<unknown>>,
): RootPolynomial<C>[] {
  const { levels, dimension } = places.ask(towerAt);
  const denominator = discriminant(K, polynomial);
  const bits = Math.log2(dimension) + 2 * n * n * (places.rootBits + 1);
  return levels.slice(1).map(({ degree, height }) => {
    const numerators = places.recover(bits, (place) =>
      towerAt(place)?.levels[height].modulus.flatMap((c) =>
        c.map((entry) => place.field.mul(entry, place.image(denominator))),
      ),
    );
    return numerators
      .flatMap((numerator, index) => {
        if (K.isZero(numerator)) return [];
        const exponents = levels
          .slice(1)
          .map((level, v) =>
            v >= height ? 0 : Math.floor(index / level.below.dimension) % (level.degree + Number(v === height - 1)),
          );
        const term = { coefficient: K.div(numerator, denominator), exponents };
        return [{ exponents, coefficient: K.mul(term.coefficient, K.pow(scale, totalDegree(term) - degree)) }];
      })
      .reverse();
  });
}

/** The ideal of relations (Colin, chapter 7), over a field of characteristic zero that can factor. */
export function idealOfRelations<C>(K: Field<C>, f: Dense<C>, control?: Control): RelationIdeal<C> {
  const equation = equationOf(K, f, control);
  const { places, scale } = equation;
  const { towerAt } = splittingTower(equation);
  const tower = places.ask(towerAt);
  const group = decompositionGroup(tower);

  function resolvent(invariant: RootPolynomial<C>): Dense<C> {
    // A multiple of the invariant has integral coefficients in the scaled roots.
    const { base, commonDenominator, fraction } = integralForm(K);
    const { numerators, denominator } = commonDenominator(
      invariant.map((term) => K.mul(term.coefficient, K.pow(scale, -totalDegree(term)))),
    );
    const terms = invariant.map(({ exponents }, i) => ({ coefficient: fraction(numerators[i], base.one), exponents }));
    const degree = orbitSize(K, group, invariant);
    const toInteger = integerReader(K) ?? (() => 1n);
    const termBits = terms.reduce(
      (most, term) => Math.max(most, log2Magnitude(toInteger(term.coefficient)) + totalDegree(term) * places.rootBits),
      0,
    );
    const bits = degree * (termBits + Math.log2(terms.length + 1));
    checkLimit('polynomialBits', bits * degree, 'the bound for the bits of the resolvent', control?.limits);
    const multiple = places.recover(bits, (place) => {
      const at = towerAt(place);
      const images = terms.map((term) => ({ ...term, coefficient: place.image(term.coefficient) }));
      return at && towerResolvent(at, at.multiplier(elementOf(at, images)), degree);
    });
    return scaleRoots(K, multiple, fraction(base.one, denominator));
  }
  return {
    relations: relationsOf(equation, towerAt),
    degrees: tower.levels.slice(1).map(({ degree }) => degree),
    group,
    resolvent,
  };
}
