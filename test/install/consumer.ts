// A stranger's strict TypeScript. The install sweep compiles it against the packed library, then runs it.
import { EvaristeError, factor, galoisGroup, resolvent } from 'evariste';
import { type EuclideanDomain, Field, has, type Ring } from 'evariste/categories';
import { checkLaws } from 'evariste/conformance';
import { Fraction, Integer, IntegerMod, UnivariatePolynomial, ZmodP } from 'evariste/domains';
import { parse } from 'evariste/packages';
import { createRegistry } from 'evariste/registry';

const overField = UnivariatePolynomial(ZmodP(7)) satisfies EuclideanDomain<readonly number[]>;
// @ts-expect-error Z[x] is not Euclidean.
UnivariatePolynomial(Integer) satisfies EuclideanDomain<readonly bigint[]>;

const unknownRing: Ring<number> = ZmodP(7);
// @ts-expect-error A ring has no inverses until it is known to be a field.
void unknownRing.inverse;
const inverse: number = has(unknownRing, Field) ? unknownRing.inverse(3) : 0;

let refusal = '';
try {
  // @ts-expect-error A ring with zero divisors has no fractions.
  Fraction(IntegerMod(6));
} catch (error) {
  if (error instanceof EvaristeError) refusal = error.code;
}

console.log(
  JSON.stringify([
    galoisGroup('x^5-2').label,
    String(resolvent('x^4+x^3+2', 'x1*x2+x3*x4')),
    factor('x^4+4').factors.length,
    overField.format(overField.gcd(parse(overField, 'x^2-2'), parse(overField, 'x-3'))),
    inverse,
    refusal,
    checkLaws(createRegistry().domain('ZmodP(5)'), { runs: 5 }).includes('Monoid: one is neutral'),
  ]),
);
