import type { Dense } from '../../../categories/rings/capabilities.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { chineseRemainder, residuesUpTo } from '../../../domains/numbers/chinese-remainder.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import { transformPrimes } from '../../../domains/numbers/primes.ts';
import type { Recursive } from '../../../domains/polynomials/sparse-multivariate-polynomial.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { mapProblem, normalProblem, type NormalProblem, type Solver } from '../normal-problem.ts';
import type { ResolventMethod } from '../problem.ts';
import { resolventBits, valueSize } from '../rings/bounds.ts';
import { asFractions, withoutDenominators } from '../rings/denominators.ts';
import { type LiftedProblem, overIntegers } from '../rings/lifting.ts';
import { interpolate, interpolationNode, lowerSet } from '../tuned/interpolation.ts';
import { type CauchyOptions, cauchySolver } from './cauchy.ts';
import { methodOf } from './method.ts';

/** Each value of the parameters costs a whole resolvent over Z. */
const MOST_POINTS = 100_000;

/** How a method finds the images of a resolvent, and modulo which primes. */
export interface Imaging {
  readonly name: string;
  readonly solve: Solver;
  primes(polynomials: readonly Dense<bigint>[]): Iterator<number, never>;
}

/** Enough images for a proven bound, then Chinese remaindering. No prime is bad, as the polynomials are monic. */
function byPrimes(problem: NormalProblem<bigint>, inner: Imaging, control?: Control): bigint[] {
  const bits = resolventBits(problem, log2Magnitude, control);
  const quiet = { limits: control?.limits, signal: control?.signal };
  function imageModulo(p: number): Uint32Array {
    const K = ZmodP(p);
    const image = normalProblem(mapProblem(problem, K, K.fromInteger), quiet, problem.blockOf);
    // Where coefficients of the invariant meet or vanish, its stabilizer grows, and each value comes equally often.
    return Uint32Array.from(UnivariatePolynomial(K).pow(inner.solve(image, quiet), problem.degree / image.degree));
  }
  const residues = residuesUpTo(bits, inner.primes(problem.polynomials), imageModulo, (done, total) =>
    checkpoint(control, 'resolvent modulo primes', done, total),
  );
  return chineseRemainder(residues, bits, control);
}

/** Values at enough integer points for the bounds on the degrees in the parameters, then interpolation. */
function byPoints(problem: LiftedProblem, inner: Imaging, control?: Control): Dense<Recursive<bigint>> {
  const Z = problem.ring;
  const bound = (degree: (c: Recursive<bigint>) => number): number =>
    Math.floor(problem.degree * valueSize(problem, degree, false) * (1 + 2 ** -30));
  const caps = Z.variables.names.map((_, v) => bound((c) => Z.degree(c, v)));
  const support = lowerSet(caps, Array<number>(caps.length).fill(1), bound(Z.totalDegree), MOST_POINTS);
  if (!support) {
    throw new UnsupportedError(
      `the method ${inner.name} stops at ${MOST_POINTS} values of the parameters; use the method cauchy`,
    );
  }
  const table = support.map((numbers) => {
    const point = numbers.map(interpolationNode);
    return byPrimes(
      mapProblem(problem, Integer, (c) => Z.evaluate(c, point)),
      inner,
      control,
    );
  });
  interpolate(support, table, control);
  return table[0].map((_, k) => Z.fromTerms(support.map((exponents, i) => ({ coefficient: table[i][k], exponents }))));
}

/** The solver that works modulo many primes, and at many values of the parameters. */
export function byImages(inner: Imaging): Solver {
  const solve: Solver = (problem, control) => {
    const fractions = asFractions(problem.ring);
    if (fractions) return withoutDenominators(problem, fractions, (cleared) => solve(cleared, control));
    return overIntegers(problem, (lifted) => byPoints(lifted, inner, control));
  };
  return solve;
}

/** Cauchy moduli modulo many primes and at many values of the parameters (Lehobey, 4.5). */
export function modularMethod(options: CauchyOptions = {}): ResolventMethod {
  return methodOf(byImages({ name: 'modular', solve: cauchySolver(options), primes: () => transformPrimes() }));
}
