import type { Control } from '../../../categories/foundation/control.ts';
import { HironakaDecomposition } from '../../invariants/hironaka.ts';
import { invariantRing } from '../../invariants/invariant-ring.ts';
import { invariantEquations } from '../symmetry/invariant-equations.ts';
import {
  freshStem,
  type Polynomial,
  rationalPolynomials,
  type SolutionOrbits,
  type SymmetricSystem,
} from '../system.ts';
import { zeroSet } from '../zeros/zero-set.ts';
import { fibresOver, type OrbitSpace } from './fibres.ts';

/** The system in the secondary invariants s2, s3, … and the primary ones p1, p2, …, with the syzygies. */
export function inFundamentalInvariants(system: SymmetricSystem, control?: Control): OrbitSpace {
  const equations = invariantEquations(system, control);
  const invariants = invariantRing(system.ring, system.group, control);
  const decomposition = new HironakaDecomposition(invariants, control);
  const rename = (name: string): string => freshStem(name[0], system.ring.variables.names) + name.slice(1);
  const ring = rationalPolynomials(decomposition.syzygyRing.variables.names.map(rename));
  const express = (p: Polynomial): Polynomial => ring.fromTerms(decomposition.rewrite(p));
  return {
    ring,
    express,
    order: system.group.order,
    invariants: [...invariants.secondary.slice(1), ...invariants.primary],
    equations: equations.map(express),
    relations: decomposition.syzygies().map(ring.fromTerms),
  };
}

/** Colin's Theorem 10.10: the zeros of the rewritten equations and the syzygies are the orbits of solutions. */
export function hironakaRoute(system: SymmetricSystem, control?: Control): SolutionOrbits {
  const space = inFundamentalInvariants(system, control);
  const zeros = zeroSet({ ring: space.ring, equations: [...space.equations, ...space.relations] }, control);
  return { dimension: zeros.dimension, families: fibresOver(system, space, zeros, control), rewritten: space };
}
