import type { Control } from '../../../categories/foundation/control.ts';
import { InvalidError } from '../../../categories/foundation/errors.ts';
import { checkLimit } from '../../../categories/foundation/limits.ts';
import type { FlatResolvent } from '../../../domains/kernels/resolvent.ts';
import { orbitOf, type InvariantTerm, type Orbit } from '../orbit.ts';
import { chooseRoute, type Route, type RouteChoice } from './route.ts';

/** A resolvent to compute over the rationals, with denominators cleared. */
export interface IntegerResolventProblem {
  /** Coefficients from the constant term up. Each has degree 1 or more, and need not be monic or squarefree. */
  readonly polynomials: readonly (readonly bigint[])[];
  /** Non-zero terms with distinct monomials, in the roots of the polynomials in turn. */
  readonly invariant: readonly InvariantTerm<bigint>[];
  /** A positive number that the invariant is divided by. */
  readonly denominator?: bigint;
  /** Asks for the characteristic polynomial: the product over the whole group, and not over the orbit. */
  readonly charpoly?: boolean;
  /** Overrides the choice of route, where the invariant allows. The answer is the same. */
  readonly route?: Route;
}

/** A problem with its orbit found and its route chosen. */
export interface PreparedResolvent extends RouteChoice {
  readonly flat: FlatResolvent;
}

/** Finds the orbit, refuses one past the limits, and lays the problem out for the kernel. */
export function prepare(problem: IntegerResolventProblem, control?: Control): PreparedResolvent {
  const groupOrder = checkProblem(problem);
  if (problem.charpoly)
    checkLimit('resolventDegree', groupOrder, 'the degree of the characteristic polynomial', control?.limits);
  const { polynomials, invariant, degreeSums } = withoutUnusedPolynomials(problem);
  const degrees = polynomials.map((f) => f.length - 1);
  const orbit = orbitOf(invariant, degrees, (c) => c, control);
  const flat: FlatResolvent = {
    polynomials: polynomials.map((f) => (f[f.length - 1] < 0n ? f.map((c) => -c) : f)),
    coefficients: invariant.map((term) => term.coefficient),
    // The resolvent is symmetric in the roots of f, so it is integral after a product by the leading coefficient of f
    // to its degree in any one of them. That is the sum of the conjugates' degrees, or the size times the mean degree.
    leadingPowers: degrees.map((degree, b) => (orbit.size * degreeSums[b]) / degree),
    size: orbit.size,
    conjugates: joined(orbit.conjugates),
    ...monomialsOf(orbit),
    action: joined(orbit.action),
    power: problem.charpoly ? groupOrder / orbit.size : 1,
  };
  return { flat, ...chooseRoute(invariant, degrees, orbit.size, problem.route) };
}

/** Returns the order of the group. */
function checkProblem({ polynomials, invariant, denominator = 1n }: IntegerResolventProblem): number {
  let order = 1;
  let roots = 0;
  for (const f of polynomials) {
    if (f.length < 2 || f[f.length - 1] === 0n) {
      throw new InvalidError('each polynomial needs degree 1 or more, and a non-zero last coefficient');
    }
    for (let k = 1; k < f.length; k++, roots++) order *= k;
  }
  for (const { exponents } of invariant) {
    const last = exponents.findLastIndex((exponent) => exponent !== 0);
    if (last >= roots) throw new InvalidError(`the invariant uses x${last + 1}, but there are only ${roots} roots`);
  }
  if (denominator <= 0n) throw new InvalidError('the denominator of the invariant must be positive');
  return order;
}

interface UsedPolynomials extends IntegerResolventProblem {
  /** For each polynomial, the sum of the invariant's degrees in each of its roots. */
  readonly degreeSums: readonly number[];
}

/** Drops the polynomials whose roots do not occur. A constant c, zero included, becomes the root of x - c. */
function withoutUnusedPolynomials({ polynomials, invariant }: IntegerResolventProblem): UsedPolynomials {
  const isKept: boolean[] = [];
  const sums = polynomials.map((f) => {
    let sum = 0;
    for (let v = isKept.length, end = v + f.length - 1; v < end; v++) {
      let degree = 0;
      for (const { exponents } of invariant) if (exponents[v] > degree) degree = exponents[v];
      sum += degree;
    }
    for (let i = 1; i < f.length; i++) isKept.push(sum > 0);
    return sum;
  });
  if (isKept.length > 0 && !isKept.includes(false)) return { polynomials, invariant, degreeSums: sums };
  if (!isKept.includes(true)) {
    const constant = invariant[0]?.coefficient ?? 0n;
    return { polynomials: [[-constant, 1n]], invariant: [{ coefficient: 1n, exponents: [1] }], degreeSums: [1] };
  }
  return {
    polynomials: polynomials.filter((_, b) => sums[b] > 0),
    invariant: invariant.map((term) => ({ ...term, exponents: term.exponents.filter((_, v) => isKept[v]) })),
    degreeSums: sums.filter((sum) => sum > 0),
  };
}

function joined(rows: readonly (readonly number[])[]): Int32Array {
  const width = rows[0]?.length ?? 0;
  const entries = new Int32Array(rows.length * width);
  for (let i = 0; i < rows.length; i++) entries.set(rows[i], i * width);
  return entries;
}

function monomialsOf({ monomials: { points, labels } }: Orbit): Pick<FlatResolvent, 'starts' | 'factors'> {
  const starts = [0];
  const factors: number[] = [];
  for (let m = 0; m < points.length; m++) {
    for (let i = 0; i < points[m].length; i++) factors.push(points[m][i], labels[m][i]);
    starts.push(factors.length);
  }
  return { starts, factors };
}
