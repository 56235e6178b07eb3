import { denseDifference, denseSum, trimmed } from '../../categories/polynomials/dense-arithmetic.ts';
import { denseQuotient, denseRemainder } from '../../categories/polynomials/dense-division.ts';
import { denseGcd, isSquareFree } from '../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { ZmodP } from '../../domains/modular/zmodp.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { residuesOf } from '../../domains/numbers/word-arithmetic.ts';
import type { UnramifiedPAdicCategory } from '../../domains/p-adic/unramified-category.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { randomBelow, seededRandom } from '../../foundation/random.ts';
import { factorOverFiniteField } from './modular/factor-modular.ts';
import { powerModulo } from './modular/quotient-ring.ts';

/** Roots in Z_q, numbered so that each cycle of Frobenius is a run of neighbours. */
export interface PAdicRoots<T> {
  readonly roots: readonly T[];
  /** Frobenius takes root i to root `frobenius[i]`. */
  readonly frobenius: readonly number[];
}

type ResidueField<F> = UnramifiedPAdicCategory<unknown, F>['residueField'];

/** a, next(a), next(next(a)), …: so many in all. */
function iterates<T>(a: T, next: (a: T) => T, count: number): T[] {
  const values = [a];
  while (values.length < count) values.push(next(values.at(-1)!));
  return values;
}

/**
 * A root in K of a monic irreducible g over F_p whose degree divides that of K (Berlekamp, 1970). The polynomial
 * Σ (c·x)^(p^j) takes the value Tr(c·r) at each root r. That lies in F_p, so a short power tells the roots apart.
 */
function someRoot<F>(K: ResidueField<F>, g: Dense<number>, control?: Control): F {
  if (K.isZero(K.reduce(g))) return K.generator;
  const [p, degree, random] = [K.characteristic, g.length - 1, seededRandom(control?.seed)];
  const ofX = iterates<Dense<number>>(denseRemainder(K.base, [0, 1], g), (h) => powerModulo(K.base, h, p, g), degree);
  let factor: Dense<F> = g.map(K.embed);
  while (factor.length > 2) {
    checkpoint(control, 'roots in the residue field');
    const ofC = iterates(K.elementAt(randomBelow(random, K.size)), K.frobenius, K.rank);
    const trace = g.map((_, i) =>
      K.dot(
        ofC,
        ofC.map((_, j) => K.embed(ofX[j % degree][i] ?? 0)),
      ),
    );
    const t = denseRemainder(K, denseSum(K, trace, [K.fromInteger(randomBelow(random, p))]), factor);
    const divisor = denseGcd(K, factor, p === 2n ? t : denseDifference(K, powerModulo(K, t, p / 2n, factor), [K.one]));
    if (divisor.length === 1 || divisor.length === factor.length) continue;
    factor = 2 * divisor.length <= factor.length + 1 ? divisor : denseQuotient(K, factor, divisor);
  }
  return K.neg(factor[0]);
}

/**
 * The roots in Z_q of an integer polynomial: all of them when it splits in the residue field. It is `invalid` that p
 * divides the leading coefficient or the discriminant. The numbering depends on neither the precision nor the seed.
 */
export function pAdicRoots<T, F>(R: UnramifiedPAdicCategory<T, F>, f: Dense<bigint>, control?: Control): PAdicRoots<T> {
  const [Fp, K] = [ZmodP(R.prime), R.residueField];
  const image = residuesOf(trimmed(Integer, f), R.prime);
  if (image.length === 0) throw new InvalidError('every number is a root of the zero polynomial');
  if (image.at(-1) === 0 || !isSquareFree(Fp, image)) {
    throw new InvalidError(`${R.prime} divides the leading coefficient or the discriminant; take another prime`);
  }
  const [roots, frobenius]: [T[], number[]] = [[], []];
  for (const { factor } of factorOverFiniteField(Fp, image, control).factors) {
    const [first, degree] = [roots.length, factor.length - 1];
    if (K.rank % degree !== 0) continue;
    checkpoint(control, 'p-adic roots', first, image.length - 1);
    const conjugates = iterates(someRoot(K, factor, control), K.frobenius, degree);
    const least = conjugates.reduce((a, b) => (K.indexOf(a) < K.indexOf(b) ? a : b));
    roots.push(...iterates(R.liftRoot(f.map(R.fromInteger), R.fromResidue(least)), R.frobenius, degree));
    frobenius.push(...conjugates.map((_, i) => first + ((i + 1) % degree)));
  }
  return { roots, frobenius };
}
