import fc from 'fast-check';
import { expect } from 'vitest';
import { CommutativeRing, seededRandom } from '../../../categories/index.ts';
import * as hashed from '../../../examples/hashed-polynomials.plugin.ts';
import { createRegistry, REPRESENTATIONS, RESOLVENT_METHODS, type ResolventChoices } from '../../../api/registry.ts';
import { solvedProblem } from './definition.ts';

export const registry = createRegistry(hashed);

export const RINGS = [
  'Integer',
  'Rational',
  'ZmodP(2)',
  'ZmodP(3)',
  'ZmodP(101)',
  'IntegerMod(12)',
  'UnivariatePolynomial(Integer, a)',
  'SparseMultivariatePolynomial(Rational, [a])',
  'SparseMultivariatePolynomial(ZmodP(2), [a, b])',
  'NumberField(a^2 - 2)',
  'FiniteField(2, 2)',
  'RationalFunction(ZmodP(2), [t])',
  'TruncatedPowerSeries(IntegerMod(4), 2)',
];

export type Variant = ResolventChoices & { readonly method: string };

/** Each method, in each representation where it has one. */
export const METHODS: Variant[] = registry
  .names(RESOLVENT_METHODS)
  .flatMap((method) =>
    ['auto', 'arnaudies'].includes(method)
      ? [{ method }]
      : registry.names(REPRESENTATIONS).map((representation) => ({ method, representation })),
  );

const FLAGS = [true, false];

/** Every setting of the switches, and every part. */
export const SWITCHED: Variant[] = [
  ...['cauchy', 'lagrange', 'soicher'].flatMap((method) => [
    ...[undefined, 'division-free', 'subresultant'].flatMap((resultant) =>
      FLAGS.flatMap((reduction) => FLAGS.map((truncation) => ({ method, resultant, reduction, truncation }))),
    ),
    ...['miller', 'newton', 'kozen-landau', 'yun', 'soicher'].map((root) => ({ method, root })),
  ]),
  ...FLAGS.flatMap((truncation) =>
    [undefined, 'newton'].map((root) => ({ method: 'cauchy', earlyRoots: false, truncation, root })),
  ),
  { method: 'cauchy', renumbering: false },
  { method: 'soicher', shortcuts: false },
  ...FLAGS.map((reduction) => ({ method: 'power-sums', shortcuts: false, reduction })),
];

/** Checks the variants against the definition, on random problems over a ring. */
export function checkAgreement(
  ring: CommutativeRing<unknown> | string,
  variants: Variant[],
  shapes: number[][],
  numRuns: number,
) {
  const R = typeof ring === 'string' ? registry.domain(ring, CommutativeRing) : ring;
  const property = fc.property(fc.constantFrom(...shapes), fc.noBias(fc.nat()), (degrees, seed) => {
    const { problem, description, resolvent, charpoly, format } = solvedProblem(R, degrees, seededRandom(seed));
    variants.forEach((variant, i) => {
      const method = registry.get(RESOLVENT_METHODS, variant.method)(variant);
      const label = `${JSON.stringify(variant)} on ${description}`;
      if ((seed + i) % 5 === 0) expect(format(method.charpoly(problem)), label).toBe(charpoly());
      else expect(format(method.resolvent(problem)), label).toBe(resolvent);
    });
  });
  fc.assert(property, { seed: 1999, numRuns, endOnFailure: true });
}
