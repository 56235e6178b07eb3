import type { Exponents } from '../../categories/polynomials/monomials.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { orbitSumRing, type OrbitSumRing, type OrbitSums } from './orbit-sums.ts';
import { partitionOrbits } from './partitions.ts';

/** The domain that `SymmetricPolynomials` builds. Sets of variables are numbered from 0. */
export interface SymmetricRing<C> extends OrbitSumRing<C> {
  /** How many variables each set has. */
  readonly sizes: readonly number[];
  /** The k-th elementary symmetric polynomial in one set of variables. */
  elementary(k: number, set?: number): OrbitSums<C>;
  /** The sum of the k-th powers of one set of variables. */
  powerSum(k: number, set?: number): OrbitSums<C>;
}

/**
 * The polynomials over `R` that are symmetric in `n` variables, or in each of several consecutive sets of variables.
 * They are stored by partitions, and multiplied without being expanded.
 */
export function SymmetricPolynomials<C>(R: CommutativeRing<C>, n: number | readonly number[]): SymmetricRing<C> {
  const sizes = typeof n === 'number' ? [n] : n;
  if (sizes.length === 0 || !sizes.every((size) => Number.isInteger(size) && size > 0)) {
    throw new InvalidError('SymmetricPolynomials needs a positive number of variables in each set');
  }
  for (const size of sizes) checkEngineCap(ENGINE_CAPS.listLength, size, 'the number of variables');
  const starts = sizes.map((_, set) => sizes.slice(0, set).reduce((sum, size) => sum + size, 0));
  const partsIn = (a: Exponents, set: number): number[] =>
    a.slice(starts[set], starts[set] + sizes[set]).filter((e) => e > 0);
  const show = (a: Exponents): string => sizes.map((_, set) => partsIn(a, set).join() || '0').join(';');
  const name = `SymmetricPolynomials(${R.name}, ${sizes.length === 1 ? sizes[0] : `[${sizes.join(', ')}]`})`;
  const S = orbitSumRing(name, R, partitionOrbits(sizes), show);

  function checkIndex(k: number, set: number): void {
    if (!Number.isInteger(k) || k < 0) throw new InvalidError(`the degree ${k} is not a natural number`);
    if (sizes[set] === undefined) throw new InvalidError(`${name} has no set of variables numbered ${set}`);
  }
  const inSet = (set: number, parts: readonly number[]): OrbitSums<C> =>
    S.orbitSum([...Array<number>(starts[set]).fill(0), ...parts]);
  return {
    ...S,
    sizes,
    elementary(k, set = 0) {
      checkIndex(k, set);
      return k > sizes[set] ? S.zero : inSet(set, Array<number>(k).fill(1));
    },
    powerSum(k, set = 0) {
      checkIndex(k, set);
      return k === 0 ? S.fromInteger(BigInt(sizes[set])) : inSet(set, [k]);
    },
  };
}
