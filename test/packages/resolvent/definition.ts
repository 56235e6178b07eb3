// Resolvents by their definition, for polynomials that are built from their roots.
import type { CommutativeRing, Random } from '../../../categories/index.ts';
import { DistributedMultivariatePolynomial, UnivariatePolynomial } from '../../../domains/index.ts';
import type { ResolventProblem } from '../../../packages/index.ts';

const permutationsOf = (points: number[]): number[][] =>
  points.length === 0
    ? [[]]
    : points.flatMap((p, i) => permutationsOf(points.toSpliced(i, 1)).map((rest) => [p, ...rest]));

/** A problem with its answers. The invariant is often made symmetric under a permutation, so that roots are taken. */
export function solvedProblem<C>(R: CommutativeRing<C>, degrees: readonly number[], random: Random) {
  const U = UnivariatePolynomial(R);
  const withRoots = (values: C[]) => U.product(values.map((value) => U.sub(U.variable, U.embed(value))));
  const small = (): C => {
    const c = R.random(random);
    return R.format(c).length <= 12 && !/\d{3}/.test(R.format(c)) ? c : small();
  };
  const roots = degrees.map((n) => Array.from({ length: n }, small));
  const point = roots.flat();
  let group: number[][] = [[]];
  for (const block of roots) {
    const images = permutationsOf(block.map((_, i) => group[0].length + i));
    group = group.flatMap((g) => images.map((image) => [...g, ...image]));
  }

  const P = DistributedMultivariatePolynomial(
    R,
    point.map((_, i) => `x${i + 1}`),
  );
  const term = () => {
    const exponents = point.map(() => 0);
    for (let d = random.below(4); d > 0; d--) exponents[random.below(point.length)]++;
    return { coefficient: random.below(2) === 0 ? R.one : small(), exponents };
  };
  const seed = P.fromTerms(Array.from({ length: 1 + random.below(3) }, term));
  const theta = random.below(2) === 0 ? seed : P.add(seed, P.permute(seed, group[random.below(group.length)]));

  const conjugates = group.map((g) => P.permute(theta, g));
  const orbit = conjugates.filter((p, i) => conjugates.findIndex((q) => P.equals(p, q)) === i);
  const unit = (c: C): C => (R.recip(c) === undefined ? R.one : c);
  const problem: ResolventProblem<C> = {
    ring: R,
    polynomials: roots.map((block) => U.scale(unit(small()), withRoots(block))),
    invariant: P.terms(theta),
  };
  return {
    problem,
    description: `${problem.polynomials.map(U.format).join('; ')} | ${P.format(theta)}`,
    resolvent: U.format(withRoots(orbit.map((p) => P.evaluate(p, point)))),
    charpoly: () => U.format(withRoots(conjugates.map((p) => P.evaluate(p, point)))),
    format: U.format,
  };
}
