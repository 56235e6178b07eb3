import type { Dense } from '../../../categories/rings/capabilities.ts';
import { chineseRemainder, SPARE_BITS } from '../../../domains/kernels/chinese-remainder.ts';
import { wordPrimes } from '../../../domains/kernels/word-primes.ts';
import { ZmodP } from '../../../domains/modular/zmodp.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { log2Magnitude } from '../../../domains/numbers/magnitude.ts';
import type { Recursive } from '../../../domains/polynomials/sparse-multivariate-polynomial.ts';
import { UnivariatePolynomial } from '../../../domains/polynomials/univariate-polynomial.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { mapProblem, normalProblem, type NormalProblem, type Solver } from '../normal-problem.ts';
import type { ResolventMethod } from '../problem.ts';
import { resolventBits, valueSize } from '../rings/bounds.ts';
import { asFractions, withoutDenominators } from '../rings/denominators.ts';
import { type LiftedProblem, overIntegers } from '../rings/lifting.ts';
import { interpolate, lowerSet, node } from '../tuned/interpolation.ts';
import { type CauchyOptions, cauchySolver } from './cauchy.ts';
import { methodOf } from './method.ts';

const MOST_POINTS = 100_000;

/** Enough images for a proven bound, then Chinese remaindering. No prime is bad, as the polynomials are monic. */
function byPrimes(problem: NormalProblem<bigint>, inner: Solver, control?: Control): bigint[] {
  const bits = resolventBits(problem, log2Magnitude, control);
  const [primes, rows]: [number[], Uint32Array[]] = [[], []];
  let reached = 0;
  for (const p of wordPrimes()) {
    checkpoint(control, 'resolvent modulo primes', Math.floor(reached), Math.ceil(bits));
    const K = ZmodP(p);
    const quiet = { limits: control?.limits, signal: control?.signal };
    const image = normalProblem(mapProblem(problem, K, K.fromInteger), quiet, problem.blockOf);
    // Where coefficients of the invariant meet or vanish, its stabilizer grows, and each value comes equally often.
    const residues = UnivariatePolynomial(K).pow(inner(image, quiet), problem.degree / image.degree);
    primes.push(p);
    rows.push(Uint32Array.from(residues));
    if ((reached += Math.log2(p)) >= bits + SPARE_BITS) break;
  }
  return chineseRemainder({ primes, rows }, new Float64Array(problem.degree + 1).fill(bits), control);
}

/** Values at enough integer points for the bounds on the degrees in the parameters, then interpolation. */
function byPoints(problem: LiftedProblem, inner: Solver, control?: Control): Dense<Recursive<bigint>> {
  const Z = problem.ring;
  const bound = (degree: (c: Recursive<bigint>) => number): number =>
    Math.floor(problem.degree * valueSize(problem, degree, 0) * (1 + 2 ** -30));
  const caps = Z.variables.names.map((_, v) => bound((c) => Z.degree(c, v)));
  const support = lowerSet(caps, Array<number>(caps.length).fill(1), bound(Z.totalDegree), MOST_POINTS);
  if (!support) {
    throw new UnsupportedError(
      `the method modular stops at ${MOST_POINTS} values of the parameters; use the method cauchy`,
    );
  }
  const table = support.map((numbers) => {
    const point = numbers.map(node);
    return byPrimes(
      mapProblem(problem, Integer, (c) => Z.evaluate(c, point)),
      inner,
      control,
    );
  });
  interpolate(support, table, control);
  return table[0].map((_, k) => Z.fromTerms(support.map((exponents, i) => ({ coefficient: table[i][k], exponents }))));
}

/** Cauchy moduli modulo many primes and at many values of the parameters (Lehobey, 3.7 and 4.5). */
export function modularMethod(options: CauchyOptions = {}): ResolventMethod {
  const inner = cauchySolver(options);
  const solve: Solver = (problem, control) => {
    const fractions = asFractions(problem.ring);
    if (fractions) return withoutDenominators(problem, fractions, (cleared) => solve(cleared, control));
    return overIntegers(problem, (lifted) => byPoints(lifted, inner, control));
  };
  return methodOf(solve);
}
