// Polynomials whose factorizations are known by construction.
import fc from 'fast-check';
import { cyclotomicPolynomial } from '../../../packages/factor/integer/cyclotomic.ts';
import { Integer, UnivariatePolynomial } from '../../../domains/index.ts';
import { parse } from '../../../packages/index.ts';

export type Polynomial = readonly bigint[];

export const P = UnivariatePolynomial(Integer);
export const read = (text: string) => parse(P, text);

/** The minimal polynomial of the sum of the square roots of distinct primes. */
export function swinnertonDyer(primes: readonly number[]): Polynomial {
  return primes.reduce((f, p) => {
    // f(x + √p) = a + b√p
    let [a, b] = [P.zero, P.zero];
    for (const c of f.toReversed()) {
      [a, b] = [P.sum([P.mul(a, P.variable), P.scale(BigInt(p), b), P.embed(c)]), P.add(P.mul(b, P.variable), a)];
    }
    return P.sub(P.mul(a, a), P.scale(BigInt(p), P.mul(b, b)));
  }, P.variable);
}

const eisenstein = fc
  .tuple(fc.array(fc.bigInt(-(10n ** 6n), 10n ** 6n), { maxLength: 5 }), fc.bigInt(-20n, 20n), fc.bigInt(0n, 5n))
  .map(([middle, constant, leading]) => [9n * constant + 3n, ...middle.map((c) => 3n * c), 3n * leading + 1n]);

/** An irreducible polynomial, moved by x → ax + b so that its origin does not show. */
const irreducible = fc
  .tuple(
    fc.oneof(
      eisenstein,
      fc.integer({ min: 1, max: 30 }).map(cyclotomicPolynomial),
      fc.subarray([2, 3, 5, 7, 11], { minLength: 1, maxLength: 4 }).map(swinnertonDyer),
    ),
    fc.constantFrom(1n, 1n, 2n, -3n),
    fc.bigInt(-2n, 2n),
  )
  .map(([f, a, b]) => P.primitivePart(P.compose(f, [b, a])));

/** Distinct irreducible factors with multiplicities, and their product with a constant. */
export const factored = fc
  .tuple(
    fc.uniqueArray(fc.record({ factor: irreducible, multiplicity: fc.constantFrom(1, 1, 1, 1, 2, 3) }), {
      minLength: 1,
      maxLength: 5,
      selector: ({ factor }) => factor.join(),
    }),
    fc.constantFrom(1n, -1n, 6n),
  )
  .map(([factors, unit]) => ({
    factors,
    unit,
    f: P.scale(unit, P.product(factors.map(({ factor, multiplicity }) => P.pow(factor, multiplicity)))),
    partition: factors
      .flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor.length - 1))
      .sort((a, b) => a - b),
  }));

/** Factors in a form that does not depend on their order. */
export const asSet = (factors: readonly { factor: readonly unknown[]; multiplicity: number }[]) =>
  factors.map(({ factor, multiplicity }) => `(${factor})^${multiplicity}`).sort();
