/** A set of cycle types of one degree: bit k stands for the partition of rank k. */
export type CycleTypeSet = bigint;

const counts: number[][] = [[1]];

/** The number of partitions of n into parts of at most `most`. */
function countPartitions(n: number, most: number): number {
  for (let m = counts.length; m <= n; m++) {
    const row = [0];
    for (let part = 1; part <= m; part++) row.push(row[part - 1] + counts[m - part][Math.min(part, m - part)]);
    counts.push(row);
  }
  return counts[n][Math.min(most, n)];
}

/** The set that holds one cycle type, given with its longest cycle first. Ranks follow the lexicographic order. */
export function cycleTypeBit(type: readonly number[]): CycleTypeSet {
  let left = type.reduce((sum, part) => sum + part, 0);
  let rank = 0;
  for (const part of type) {
    rank += countPartitions(left, part - 1);
    left -= part;
  }
  return 1n << BigInt(rank);
}

/** The cycle types in a set of degree n. */
export function listCycleTypes(set: CycleTypeSet, n: number): number[][] {
  const types: number[][] = [];
  for (let k = 0; set >> BigInt(k) > 0n; k++) {
    if (((set >> BigInt(k)) & 1n) === 0n) continue;
    const type: number[] = [];
    for (let [left, rank] = [n, k]; left > 0;) {
      let part = 1;
      while (countPartitions(left, part) <= rank) part++;
      rank -= countPartitions(left, part - 1);
      left -= part;
      type.push(part);
    }
    types.push(type);
  }
  return types;
}
