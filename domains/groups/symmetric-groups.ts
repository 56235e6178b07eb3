import { checkListLength } from '../../foundation/engine-caps.ts';
import { factorial } from '../numbers/integer-arithmetic.ts';
import { PermutationGroup } from './permutation-group.ts';
import { fromCycles, identity, type Permutation } from './permutation.ts';

/** All permutations of n points. */
export function symmetricGroup(n: number): PermutationGroup {
  return youngSubgroup([n]);
}

/** The even permutations of n points. */
export function alternatingGroup(n: number): PermutationGroup {
  checkListLength(n, 'the number of points');
  if (n < 3) return new PermutationGroup(n, [], 1n);
  const oddCycle = identity(n).slice(1 - (n % 2));
  const generators = [fromCycles(n, [[0, 1, 2]]), ...(n > 3 ? [fromCycles(n, [oddCycle])] : [])];
  return new PermutationGroup(n, generators, factorial(n) / 2n);
}

/** The product of the symmetric groups on consecutive runs of points of the given sizes. */
export function youngSubgroup(sizes: readonly number[]): PermutationGroup {
  for (const size of sizes) checkListLength(size, 'the number of points');
  const points = identity(sizes.reduce((sum, size) => sum + size, 0));
  const generators: Permutation[] = [];
  let [start, order] = [0, 1n];
  for (const size of sizes) {
    const run = points.slice(start, (start += size));
    if (size > 2) generators.push(fromCycles(points.length, [run]));
    if (size > 1) generators.push(fromCycles(points.length, [run.slice(0, 2)]));
    order *= factorial(size);
  }
  return new PermutationGroup(points.length, generators, order);
}
