import { InvalidError, UnsupportedError } from '../../categories/foundation/errors.ts';
import { Field } from '../../categories/rings/field.ts';
import { ExtensionField } from '../../domains/extensions/simple-algebraic-extension.ts';
import { symmetricGroup } from '../../domains/groups/symmetric-groups.ts';
import { LinearGroup } from '../../domains/matrix-groups/linear-group.ts';
import { Rational } from '../../domains/numbers/rational.ts';
import { primeField } from '../../domains/numbers/zmodp.ts';
import { DistributedMultivariatePolynomial } from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { indexedNames } from '../../domains/symmetric/orbit-sums.ts';
import { HironakaDecomposition } from '../../packages/invariants/hironaka.ts';
import { invariantRing, PRIMARY_CHOICES, type PrimaryChoice } from '../../packages/invariants/invariant-ring.ts';
import { leastPrimitiveInvariant } from '../../packages/invariants/least-primitive.ts';
import { molienSeries } from '../../packages/invariants/molien.ts';
import { parse } from '../../packages/parsing/read.ts';
import type { Registry } from '../core/registry.ts';
import { notUsing } from '../domains/fresh-variables.ts';
import { readDefiningPolynomial } from '../extensions/defining-polynomial.ts';
import type { Job } from '../jobs/job.ts';
import { type Modulus, readModulus } from '../jobs/modulus.ts';
import type { Options } from '../jobs/options.ts';
import { type InvariantsAnswer, invariantsAnswer } from './answer.ts';
import { type GroupGenerator, readLinearGroup } from './read-group.ts';

/** What `invariants` takes. */
export interface InvariantsOptions extends Options {
  /** The number of variables, where it is more than the greatest point that the generators move. */
  readonly degree?: number;
  /** A prime that does not divide the order of a permutation group. */
  readonly modulus?: Modulus;
  /** The minimal polynomial of a number that the matrices need, such as `i^2+1`. */
  readonly field?: string;
  readonly primary?: PrimaryChoice;
  /** An invariant in x1, x2, … to write in the primary and secondary ones. */
  readonly express?: string;
  /** Asks for the relations between the secondary invariants. */
  readonly syzygies?: boolean;
  /** Asks for a polynomial of least degree whose stabilizer among all permutations is the group. */
  readonly primitive?: boolean;
  /** Leaves out the primary and secondary invariants, which may be too large where the series is not. */
  readonly seriesOnly?: boolean;
}

function fieldOf(registry: Registry, { modulus, field, limits }: InvariantsOptions): Field<unknown> {
  if (modulus !== undefined && field !== undefined) throw new InvalidError('give "modulus" or "field", not both');
  if (modulus !== undefined) return primeField(readModulus(modulus, limits));
  if (field === undefined) return Rational;
  const Q = registry.domain('Rational', Field);
  return ExtensionField(Q, ...readDefiningPolynomial(Q, field, { limits }));
}

export function answerInvariants(
  registry: Registry,
  given: string | readonly GroupGenerator[],
  options: InvariantsOptions,
): InvariantsAnswer {
  const { express, syzygies, seriesOnly, limits } = options;
  if (seriesOnly && (syzygies || express !== undefined)) {
    throw new InvalidError('"syzygies" and "express" need the invariants that "seriesOnly" leaves out');
  }
  const K = fieldOf(registry, options);
  const group = readLinearGroup(K, given, options.degree, limits);
  const variables = indexedNames('x', group.dimension);
  const P = DistributedMultivariatePolynomial(notUsing(K, ...variables), variables);
  const f = express === undefined ? undefined : parse(P, express, { limits });
  if (f) group.checkInvariant(P, f);
  if (options.primitive && !group.permutesVariables) {
    throw new UnsupportedError('"primitive" needs a permutation group; leastPrimitiveInvariant takes any two groups');
  }

  const ring = seriesOnly ? undefined : invariantRing(P, group, options);
  const decomposition = ring && (f || syzygies) ? new HironakaDecomposition(ring, options) : undefined;
  const S = decomposition?.syzygyRing ?? P;
  const all = (): LinearGroup<unknown> => LinearGroup.ofPermutations(K, symmetricGroup(group.dimension));
  return invariantsAnswer(group, ring?.molien ?? molienSeries(group, options), {
    primary: ring?.primary.map((terms) => ({ ring: P, terms })),
    secondary: ring?.secondary.map((terms) => ({ ring: P, terms })),
    expressed: f && { ring: S, terms: decomposition!.rewrite(f) },
    syzygies: syzygies ? decomposition!.syzygies().map((terms) => ({ ring: S, terms })) : undefined,
    primitive: options.primitive ? { ring: P, terms: leastPrimitiveInvariant(P, all(), group, options) } : undefined,
  });
}

export function invariantsOperation(registry: Registry, job: Job): InvariantsAnswer {
  const label = job.optionalText('group');
  const generators = job.fields.generators ?? undefined;
  if ((label === undefined) === (generators === undefined)) {
    throw new InvalidError('give either "group", as "5T2", or "generators", as ["(1,2,3)", "(1,2)"]');
  }
  return answerInvariants(registry, label ?? (Array.isArray(generators) ? generators : [generators]), {
    ...job.options,
    degree: job.optionalInteger('degree'),
    modulus: job.optionalText('modulus'),
    field: job.optionalText('field'),
    primary: job.optionalChoice('primary', PRIMARY_CHOICES),
    express: job.optionalText('express'),
    syzygies: job.optionalFlag('syzygies'),
    primitive: job.optionalFlag('primitive'),
    seriesOnly: job.optionalFlag('seriesOnly'),
  });
}
