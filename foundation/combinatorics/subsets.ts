/** The subsets of 0, …, n - 1 with k elements, each ascending. */
export function subsetsOfSize(n: number, k: number): number[][] {
  if (k === 0) return [[]];
  return k > n ? [] : [...subsetsOfSize(n - 1, k), ...subsetsOfSize(n - 1, k - 1).map((subset) => [...subset, n - 1])];
}
