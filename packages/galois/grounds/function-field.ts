import { trimmed } from '../../../categories/polynomials/dense-arithmetic.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import type { IntegralDomain } from '../../../categories/rings/integral-domain.ts';
import { randomResidueField, type ResidueField } from '../../../domains/extensions/residue-fields.ts';
import { abs } from '../../../domains/numbers/integer-arithmetic.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { unramifiedSeries } from '../../../domains/p-adic/unramified-series.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import type { Control } from '../../../foundation/control.ts';
import { seededRandom } from '../../../foundation/random.ts';
import { factorOverFiniteField } from '../../factor/modular/factor-modular.ts';
import { factorBivariateOverFiniteField } from '../../factor/multivariate/over-finite-field.ts';
import { DEGREES } from '../roots/sizes.ts';
import { type LocalGround, type Place, rootByFactoring, typeAt } from './local-ground.ts';

/** The residue fields of the places grow with their number: the first have this size, and each is larger by this much. */
const RESIDUES = { first: 64, growth: 8 };
const FIRST_LARGE_PLACE = 60;
/** Sizes are fractions, and a sum of them may be rounded to just below a whole number. */
const ROUNDING = 1e-6;

/** A prime of K[t] as a place. `R` prints the polynomials in t. */
export function placeAt<C>(
  K: FiniteFieldCategory<C>,
  R: IntegralDomain<Dense<C>>,
  prime: ResidueField<C>,
): Place<Dense<C>> {
  const degree = prime.prime.length - 1;
  const digits = (size: number): number => 1 + Math.floor((Math.max(0, size) + ROUNDING) / degree);
  return {
    get name() {
      const t = R.format([K.zero, K.one]);
      return degree === 1
        ? `at ${t} = ${R.format(trimmed(K, [K.neg(prime.prime[0])]))}`
        : `modulo ${R.format(prime.prime)}`;
    },
    residueField: prime.field,
    residue: prime.reduce,
    extension: (modulus) => unramifiedSeries(K, prime, modulus),
    image: (c) => c,
    precisionFor: digits,
    vanishingPrecision: digits,
    recognize: (b, _, size) => ((b as Dense<C>).length - 1 <= size + ROUNDING ? (b as Dense<C>) : undefined),
    fraction(b, precision) {
      // The top coefficient vanishes on the integers. Its trace lies in F_p, which is a subgroup of the circle.
      let [conjugate, trace] = [(b as Dense<C>)[precision * degree - 1] ?? K.zero, K.zero];
      for (let q = 1n; q < K.size; q *= K.characteristic, conjugate = K.frobenius(conjugate))
        trace = K.add(trace, conjugate);
      return Number(BigInt.asIntN(32, (primeFieldIndex(K, trace) << 32n) / K.characteristic));
    },
  };
}

/** The natural number that stands for an element of the prime field. */
function primeFieldIndex<C>(K: FiniteFieldCategory<C>, c: C): bigint {
  let n = K.indexOf(c);
  // A field with tables numbers its elements in another way, and is small.
  if (!K.equals(K.fromInteger(n), c)) for (n = 0n; !K.equals(K.fromInteger(n), c);) n++;
  return n;
}

/** The field K(t), for a finite field K. `R` is K[t], as it is to be printed. Its places are random, and of growing degree. */
export function functionFieldGround<C>(
  K: FiniteFieldCategory<C>,
  R: IntegralDomain<Dense<C>>,
  control?: Control,
): LocalGround<Dense<C>> {
  const bits = log2Magnitude(K.size);
  const places: Place<Dense<C>>[] = [];
  function place(number: number): Place<Dense<C>> {
    const least = Math.ceil(Math.log2(RESIDUES.first + RESIDUES.growth * number) / bits);
    // Places of one degree alone would hide an extension of the constants.
    const degree = Math.max(1, least - (number % 2));
    return (places[number] ??= placeAt(
      K,
      R,
      randomResidueField(K, degree, seededRandom((control?.seed ?? 0) + number)),
    ));
  }
  const ground: LocalGround<Dense<C>> = {
    ring: R,
    factorize: (f) => factorBivariateOverFiniteField(K, f, control).factors.map(({ factor }) => factor),
    squareRoot: (c) => rootByFactoring(ground, c),
    frobeniusType: (f, number) => typeAt(place(number), f, control),
    firstLargePlace: FIRST_LARGE_PLACE,
    constant(n) {
      const digits: C[] = [];
      for (let rest = abs(n); rest > 0n; rest /= K.size) digits.push(K.elementAt(rest % K.size));
      return n < 0n ? R.neg(digits) : digits;
    },
    sizes: DEGREES,
    sizeOfBit: 1 / bits,
    size: (c) => (c.length === 0 ? -Infinity : c.length - 1),
    isInteger: () => true,
    place,
    local: () => ground,
  };
  return ground;
}

/** The least polynomial in t whose products with the roots of `f` are integral over K[t]. */
export function leastScale<C>(K: FiniteFieldCategory<C>, f: Dense<Dense<C>>, control?: Control): Dense<C> {
  const [R, n] = [UnivariatePolynomial(K, 't'), f.length - 1];
  const powers = factorOverFiniteField(K, f[n], control).factors.map(({ factor, multiplicity }) => {
    const exponents = f.slice(0, n).map((c: Dense<C> | undefined, k) => {
      let missing = multiplicity;
      while (missing > 0 && (c = R.exquo(c!, factor))) missing--;
      return Math.ceil(missing / (n - k));
    });
    return R.pow(factor, Math.max(...exponents));
  });
  return R.product(powers);
}
