import type { GaloisStep } from '../steps.ts';
import { UNTRANSFORMED } from '../tschirnhaus.ts';
import type { Edge } from '../wording.ts';
import type { InclusionTests } from './inclusion-tests.ts';
import { describeResolvent, type StepClaim } from './inquiry.ts';
import type { EmbeddedGroup } from './specialisation/resolvent-oracle.ts';
import type { ConjugateInvariants } from './witnesses.ts';

/** The outcome of a test in words, and on success the tests for the subgroup. */
export interface Verdict<C> {
  readonly step: StepClaim;
  readonly below?: InclusionTests<C>;
}

const outcomeOf = (below: unknown): GaloisStep['outcome'] => (below ? 'confirmed' : 'excluded');
const opening = (below: unknown, { subgroup }: Edge): string => `${below ? 'In' : 'Not in'} ${subgroup}`;

/** Tests for the stabilizer H of an invariant by a root of its resolvent (Colin, Proposition 8.7). */
export function directTest<C>(
  tests: InclusionTests<C>,
  H: EmbeddedGroup,
  own: ConjugateInvariants,
  edge: Edge,
): Verdict<C> {
  const found = tests.lacksRoot(own) ? undefined : tests.factor(own, true);
  const [below] = found ? tests.inclusions(found, H, [0]) : [];
  const { subject, ...evidence } = describeResolvent(own, found?.theta.transformation ?? UNTRANSFORMED);
  const finding = below ? 'a simple root in the field' : `no root ${found ? 'in the field' : 'modulo a prime'}`;
  const reason = `${opening(below, edge)}: relative to ${edge.group}, ${subject} has ${finding}.`;
  const step = { by: 'relative resolvent', ...edge, ...evidence, partition: found?.partition };
  return { step: { ...step, outcome: outcomeOf(below), reason }, below };
}

/** Tests for a maximal subgroup G by a factor of the resolvent of a witness (Colin, Theorem 9.7). */
export function diagonalTest<C>(
  tests: InclusionTests<C>,
  G: EmbeddedGroup,
  witness: ConjugateInvariants,
  edge: Edge,
): Verdict<C> {
  const found = tests.factor(witness);
  const [orbit] = witness.orbitsOf(G.group);
  const [below] = tests.inclusions(found, G, orbit);
  const { subject, ...evidence } = describeResolvent(witness, found.theta.transformation);
  const factor = `${below ? 'a' : 'no'} factor of degree ${orbit.length} whose roots are an orbit of that group`;
  const reason = `${opening(below, edge)}: relative to ${edge.group}, ${subject} has ${factor}.`;
  const step = { by: 'diagonal', ...edge, ...evidence, partition: found.partition, factorDegree: orbit.length };
  return { step: { ...step, outcome: outcomeOf(below), reason }, below };
}
