import type { Term } from '../../categories/polynomials/monomials.ts';
import type { PolynomialCategory } from '../../categories/polynomials/multivariate.ts';
import type { PolynomialControl } from '../../categories/polynomials/representation.ts';
import type { LinearGroup } from '../../domains/groups/linear-group.ts';
import { InvalidError, UnsupportedError } from '../../foundation/errors.ts';
import { blockInvariants, rankOver, treesOf } from './block-invariants.ts';
import { type FundamentalInvariants, leastDegreeInvariants } from './least-degrees.ts';
import { MolienSeries } from './molien.ts';

/**
 * How primary invariants are chosen.
 * - `low`: the least degrees where the search is cheap, and else `blocks`.
 * - `least`: the least degrees that a search finds, whatever it costs.
 * - `blocks`: elementary symmetric polynomials, nested along a chain of blocks of each orbit of variables.
 * - `symmetric`: the elementary symmetric polynomials of each orbit of variables.
 */
export type PrimaryChoice = 'low' | 'least' | 'blocks' | 'symmetric';

/** Every choice, the default first. */
export const PRIMARY_CHOICES: readonly PrimaryChoice[] = ['low', 'least', 'blocks', 'symmetric'];

/** What `invariantRing` takes. */
export interface InvariantRingOptions extends PolynomialControl {
  readonly primary?: PrimaryChoice;
}

/** The invariants of a finite group: a free module over the primary invariants, with the secondary ones as a basis. */
export interface InvariantRing<P, C> {
  readonly polynomials: PolynomialCategory<P, C>;
  readonly group: LinearGroup<C>;
  /** Homogeneous, by increasing degree. */
  readonly primary: readonly P[];
  /** Homogeneous, by increasing degree. The first is 1. */
  readonly secondary: readonly P[];
  readonly molien: MolienSeries;
}

/** What `low` spends on its search: variables, dimension of the quotient by the primary invariants, multiplications. */
const CHEAP = { variables: 12, dimension: 700, work: 5e6 };

function fundamentalInvariants<C>(group: LinearGroup<C>, options: InvariantRingOptions): FundamentalInvariants<C> {
  const { primary = 'low' } = options;
  if (!PRIMARY_CHOICES.includes(primary)) throw new InvalidError(`"primary" must be ${PRIMARY_CHOICES.join(' or ')}`);
  const searches = primary === 'low' || primary === 'least';
  if (!group.permutesVariables) {
    if (searches) return leastDegreeInvariants(group, Infinity, Infinity, options)!;
    throw new UnsupportedError(`"${primary}" needs a group that permutes the variables; "low" takes any matrices`);
  }
  const G = group.permutations;
  const trees = treesOf(G, primary !== 'symmetric', options);
  group.checkNonModular('a Hironaka decomposition');
  const cheap = G.degree <= CHEAP.variables ? CHEAP.dimension / Number(G.order) : 0;
  const most = Math.min(Number(rankOver(G, trees)) - 1, primary === 'low' ? cheap : Infinity);
  const lower =
    searches && most >= 1 && leastDegreeInvariants(group, most, primary === 'low' ? CHEAP.work : Infinity, options);
  return lower || blockInvariants(group, trees, options);
}

/** Primary and secondary invariants of a finite group, proven to be such. The ring has one variable a dimension. */
export function invariantRing<P, C>(
  polynomials: PolynomialCategory<P, C>,
  group: LinearGroup<C>,
  options: InvariantRingOptions = {},
): InvariantRing<P, C> {
  const { length } = polynomials.variables.names;
  if (length !== group.dimension) {
    throw new InvalidError(`the group acts on ${group.dimension} variables, and the ring has ${length}`);
  }
  const { primary, secondary } = fundamentalInvariants(group, options);
  const degree = (terms: readonly Term<C>[]): number => polynomials.exponents.totalDegree(terms[0].exponents);
  const byDegree = (list: readonly (readonly Term<C>[])[]): P[] =>
    list.toSorted((p, q) => degree(p) - degree(q)).map((terms) => polynomials.fromTerms(terms));
  const molien = MolienSeries.ofDegrees(primary.map(degree), secondary.map(degree));
  return { polynomials, group, primary: byDegree(primary), secondary: byDegree(secondary), molien };
}
