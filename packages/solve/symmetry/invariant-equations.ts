import { checkpoint, type Control } from '../../../categories/foundation/control.ts';
import { checkLimit } from '../../../categories/foundation/limits.ts';
import { binomial } from '../../../domains/numbers/integer-arithmetic.ts';
import type { Polynomial, SymmetricSystem } from '../system.ts';

/** The distinct images of a polynomial. */
export function imagesOf({ ring, group }: SymmetricSystem, p: Polynomial, control?: Control): Polynomial[] {
  const images = new Map([[ring.format(p), p]]);
  for (const q of images.values()) {
    checkLimit('groupOrder', images.size, 'the number of images of a polynomial', control?.limits);
    for (const image of group.generators.map((g) => group.act(ring, g, q))) images.set(ring.format(image), image);
  }
  return [...images.values()];
}

/** The elementary symmetric polynomials e1, e2, … in some polynomials. */
export function elementaryIn(
  { ring }: SymmetricSystem,
  values: readonly Polynomial[],
  control?: Control,
): Polynomial[] {
  let elementary = [ring.one];
  for (const value of values) {
    checkpoint(control, 'symmetric functions', elementary.length, values.length);
    elementary = [...elementary, ring.zero].map((e, k, before) =>
      k === 0 ? e : ring.add(e, ring.mul(before[k - 1], value)),
    );
  }
  return elementary.slice(1);
}

/** The orbits of the equations. An equation that is a multiple of one in an earlier orbit adds nothing. */
export function equationOrbits(system: SymmetricSystem, control?: Control): Polynomial[][] {
  const { ring, equations } = system;
  const isMultiple = (p: Polynomial, q: Polynomial): boolean =>
    ring.equals(ring.scale(q[0].coefficient, p), ring.scale(p[0].coefficient, q));
  const orbits: Polynomial[][] = [];
  for (const p of equations)
    if (!orbits.flat().some((q) => isMultiple(p, q))) orbits.push(imagesOf(system, p, control));
  return orbits;
}

/** A bound on the terms in the product of an orbit. */
export function productTerms({ ring }: SymmetricSystem, orbit: readonly Polynomial[]): bigint {
  const variables = new Set(orbit.flatMap(ring.variablesOf)).size;
  const [dense, sparse] = [
    binomial(variables + orbit.length * ring.totalDegree(orbit[0]), variables),
    BigInt(orbit[0].length) ** BigInt(orbit.length),
  ];
  return dense < sparse ? dense : sparse;
}

/** Invariant equations with the same zeros: the symmetric functions of each orbit of equations (Colin, 10.7.2). */
export function invariantEquations(system: SymmetricSystem, control?: Control): Polynomial[] {
  return equationOrbits(system, control).flatMap((orbit) => {
    const what = 'the method direct may do better: the size of the product of an orbit of equations';
    checkLimit('terms', productTerms(system, orbit), what, control?.limits);
    return elementaryIn(system, orbit, control).filter((p) => !system.ring.isZero(p));
  });
}
