import type { PolynomialControl } from '../../../categories/polynomials/representation.ts';
import { Rational } from '../../../domains/numbers/rational.ts';
import { freshStem } from '../../../foundation/names.ts';
import { HironakaDecomposition } from '../../invariants/hironaka.ts';
import { invariantRing } from '../../invariants/invariant-ring.ts';
import { EchelonForm } from '../../linear/echelon-form.ts';
import { invariantEquations } from '../symmetry/invariant-equations.ts';
import { isFull } from '../symmetry/overgroups.ts';
import { reflectionInvariants, type ReflectionInvariants } from '../symmetry/reflection-invariants.ts';
import { type Polynomial, rationalPolynomials, type SolutionOrbits, type SymmetricSystem } from '../system.ts';
import { zeroSet } from '../zeros/zero-set.ts';
import { fibresOver, type OrbitSpace } from './fibres.ts';

/**
 * The products of the generators among the secondary invariants by all of them. They imply the other syzygies, and have
 * far lower degrees (Colin, appendix C). One is a generator when no earlier product writes it in terms of lower ones.
 */
function essentialSyzygies(decomposition: HironakaDecomposition<Polynomial, Rational>): Polynomial[] {
  const { syzygyRing: S, invariants } = decomposition;
  const secondary = invariants.secondary.slice(1);
  const linearPart = (p: Polynomial): Rational[] =>
    secondary.map(
      (_, k) =>
        p.find(({ exponents }) => S.exponents.equals(exponents, S.exponents.single(k, 1)))?.coefficient ??
        Rational.zero,
    );
  const written = new EchelonForm(Rational);
  const syzygies: Polynomial[] = [];
  const others = new Set(secondary.keys());
  for (const i of secondary.keys()) {
    const isGenerator = written.insert(linearPart(S.variable(i))) === undefined;
    if (!isGenerator) continue;
    for (const j of others) {
      const product = decomposition.rewriteProduct(i + 1, j + 1);
      written.insert(linearPart(product));
      syzygies.push(S.sub(S.mul(S.variable(i), S.variable(j)), product));
    }
    others.delete(i);
  }
  return syzygies;
}

/** The fundamental invariants, secondary ones first, with their relations and the way to write others in them. */
interface Presentation extends ReflectionInvariants {
  relations(): readonly Polynomial[];
}

function presentation(system: SymmetricSystem, control?: PolynomialControl): Presentation {
  const { ring, group } = system;
  if (isFull(group, control)) return { ...reflectionInvariants(system, control), relations: () => [] };
  const invariants = invariantRing(ring, group, control);
  const decomposition = new HironakaDecomposition(invariants, control);
  return {
    generators: [...invariants.secondary.slice(1), ...invariants.primary],
    express: (p) => decomposition.rewrite(p),
    relations: () => essentialSyzygies(decomposition),
  };
}

/** The system in the secondary invariants s2, s3, … and the primary ones p1, p2, …. Past `most` of the former, the syzygies are left out. */
export function inFundamentalInvariants(
  system: SymmetricSystem,
  control?: PolynomialControl,
  most: number = Infinity,
): OrbitSpace {
  const equations = invariantEquations(system, control);
  const { generators, express: rewrite, relations } = presentation(system, control);
  const [s, p] = ['s', 'p'].map((letter) => freshStem(letter, system.ring.variables.names));
  const count = generators.length - system.group.dimension;
  const ring = rationalPolynomials(generators.map((_, i) => (i < count ? `${s}${i + 2}` : `${p}${i - count + 1}`)));
  const express = (invariant: Polynomial): Polynomial => ring.fromTerms(rewrite(invariant));
  return {
    ring,
    express,
    order: system.group.order,
    invariants: generators,
    equations: equations.map(express),
    relations: count > most ? [] : relations().map(ring.fromTerms),
    relationsOmitted: count > most,
  };
}

/** Colin's Theorem 10.10: the zeros of the rewritten equations and the syzygies are the orbits of solutions. */
export function hironakaRoute(system: SymmetricSystem, control?: PolynomialControl): SolutionOrbits {
  const space = inFundamentalInvariants(system, control);
  const zeros = zeroSet({ ring: space.ring, equations: [...space.equations, ...space.relations] }, control);
  return { dimension: zeros.dimension, families: fibresOver(system, space, zeros, control), rewritten: space };
}
