// What a resolvent with repeated roots still tells (Lehobey, section 1.7). The values on one orbit of the group are
// conjugate, and each comes equally often. So the orbit gives a power of one irreducible factor. For the simple factors
// this is the inequality of Theorem 1.38, which as printed fails for the others.

/** An irreducible factor of a resolvent. */
export interface FactorShape {
  readonly degree: number;
  readonly multiplicity: number;
}

/** Whether orbits of these sizes can be dealt among the factors, so that each gets multiples of its degree that fill it. */
export function canCollideInto(orbits: readonly number[], factors: readonly FactorShape[]): boolean {
  const sizes = orbits.toSorted((a, b) => b - a);
  const failed = new Set<string>();
  function deal(i: number, left: readonly FactorShape[]): boolean {
    if (i === sizes.length) return left.every(({ multiplicity }) => multiplicity === 0);
    const key = String(left.map(({ degree, multiplicity }) => `${degree}^${multiplicity}`).sort());
    if (failed.has(key)) return false;
    failed.add(key);
    return left.some(({ degree, multiplicity }, j) => {
      const rest = multiplicity - sizes[i] / degree;
      return Number.isInteger(rest) && rest >= 0 && deal(i + 1, left.with(j, { degree, multiplicity: rest }));
    });
  }
  return deal(0, factors);
}
