// What a caller vouches for (Lehobey, section 7.1.1). Unlike guidance it is taken as known, so the answer rests on it.
import type { Ring } from '../../categories/rings/ring.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { DegreeSet } from './degree-set.ts';
import { learn } from './learning.ts';
import { type FactorAssumption, type FactorState, leavesOf, type StateDraft } from './state.ts';

/** A copy of the list, once it is checked. */
export function positiveIntegers(list: readonly number[], what: string): number[] {
  if (!Array.isArray(list) || !list.every((n) => Number.isSafeInteger(n) && n > 0)) {
    throw new InvalidError(`${what} must be a list of positive integers`);
  }
  return [...list];
}

function demand(condition: boolean): void {
  if (!condition) throw new InvalidError('the polynomial contradicts what was assumed of its factors');
}

/** The sums up to n of these degrees, each taken any number of times. */
function sumsWithRepeats(degrees: readonly number[], n: number): DegreeSet {
  const all = DegreeSet.range(0, n);
  let sums = 1n;
  for (const degree of degrees) {
    if (DegreeSet.has(sums, degree)) continue;
    for (let shift = degree; shift <= n; shift *= 2) sums |= (sums << BigInt(shift)) & all;
  }
  return sums;
}

/** Refuses a state in which the work has shown an assumption to be false. */
export function checkAssumptions<T>(state: FactorState<T>): void {
  const { assumptions, nodes } = state;
  if (!assumptions) return;
  const leaves = leavesOf(state);
  demand(nodes.every(({ least, most }) => least <= most));
  demand(leaves.every(({ degree }) => DegreeSet.has(nodes[0].degrees, degree)));
  for (const { degrees } of assumptions)
    demand(!degrees || leaves.every(({ most, degree }) => most > 1 || degrees.includes(degree)));
}

/** Checks the form of an assumption, and learns it as if it were proven. */
export function assume<T>(R: Ring<T>, state: StateDraft<T>, { degrees, least, most }: FactorAssumption): void {
  const n = state.nodes[0].degree;
  if (![least, most].every((count) => count === undefined || (Number.isSafeInteger(count) && count > 0)))
    throw new InvalidError('an assumed number of factors must be a positive integer');
  const allowed =
    degrees === undefined ? undefined : positiveIntegers(degrees, 'the assumed degrees').filter((d) => d <= n);
  const sums = allowed ? sumsWithRepeats(allowed, n) : DegreeSet.range(0, n);
  if (!DegreeSet.has(sums, n)) throw new InvalidError(`no sum of the assumed degrees is the degree ${n}`);
  const fewest = allowed && n > 0 ? Math.ceil(n / DegreeSet.greatest(DegreeSet.of(allowed))) : 0;
  state.assumptions = [...(state.assumptions ?? []), { degrees: allowed, least, most }];
  learn(R, state, 0, [{ kind: 'count', least: Math.max(fewest, least ?? 0), most }]);
  checkAssumptions(state);
  // Factors that are found already would not inherit the degrees.
  for (const { id, degree } of new Set([state.nodes[0], ...leavesOf(state)]))
    learn(R, state, id, [{ kind: 'degrees', degrees: sums & DegreeSet.range(0, degree) }]);
  checkAssumptions(state);
}
