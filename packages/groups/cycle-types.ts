import { partitionRank, partitionsOf } from '../../foundation/combinatorics/partitions.ts';

/** A set of cycle types of one degree: bit k stands for the partition of rank k. */
export type CycleTypeSet = bigint;

/** The set that holds one cycle type, given with its longest cycle first. */
export const cycleTypeBit = (type: readonly number[]): CycleTypeSet => 1n << BigInt(partitionRank(type));

/** The cycle types in a set of degree n, by rank. */
export function listCycleTypes(set: CycleTypeSet, n: number): number[][] {
  return [...partitionsOf(n)].reverse().filter((_, rank) => (set >> BigInt(rank)) & 1n);
}
