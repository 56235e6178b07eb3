// Lehobey's order on the subsets of modular factors (section 6.1): by level, which is the number of members, then
// lexicographically, so that within a level the sub-level, which is the first member, never falls.

/** A subset of 0 to r - 1, ascending. */
export type Pattern = readonly number[];

/** The first pattern of this level and sub-level among r factors, or the next one that exists. */
export function block(r: number, level: number, subLevel: number): Pattern {
  if (subLevel > 0 && subLevel + level > r) return block(r, level + 1, 0);
  return Array.from({ length: level }, (_, i) => subLevel + i);
}

/** The next pattern among r factors. */
export function successor(r: number, pattern: Pattern): Pattern {
  const level = pattern.length;
  const moved = pattern.findLastIndex((member, i) => member < r - level + i);
  if (moved < 0) return block(r, level + 1, 0);
  return pattern.map((member, i) => (i < moved ? member : pattern[moved] + 1 + i - moved));
}

/** The highest level to try, so as to meet one side of every split whose smaller side has at most this degree. */
export function highestLevel(degrees: readonly number[], soughtDegree: number): number {
  const ascending = degrees.toSorted((a, b) => a - b);
  let level = 0;
  for (let sum = ascending[0]; sum <= soughtDegree && level < degrees.length >> 1; sum += ascending[level]) level++;
  return level;
}

/** The number of patterns up to a level, roughly. */
export function patternCount(r: number, level: number): number {
  let [count, binomial] = [0, 1];
  for (let k = 1; k <= level; k++) count += binomial *= (r - k + 1) / k;
  return count;
}
