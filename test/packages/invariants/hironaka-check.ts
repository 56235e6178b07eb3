import { expect } from 'vitest';
import { DistributedMultivariatePolynomial, type LinearGroup, ZmodP } from '../../../domains/index.ts';
import { indexedNames } from '../../../foundation/names.ts';
import { groebnerBasis, idealDimension, matrixRank, normalForms, parse } from '../../../packages/index.ts';
import type { InvariantRing } from '../../../packages/index.ts';

export const ringFor = <C>(group: LinearGroup<C>) =>
  DistributedMultivariatePolynomial(group.field, indexedNames('x', group.dimension));

/** Proves a decomposition again by other means: a Gröbner basis of the primary invariants modulo another prime. */
export function expectHironaka<P, C>({ polynomials: P, group, primary, secondary }: InvariantRing<P, C>): void {
  expect([...primary, ...secondary].filter((p) => group.moving(P, p))).toEqual([]);
  const product = primary.reduce((count, p) => count * P.totalDegree(p), 1);
  expect(product).toBe(secondary.length * Number(group.order));

  const K = ZmodP(Number(group.field.characteristic) || 32003);
  const R = DistributedMultivariatePolynomial(K, P.variables.names, 'degrevlex');
  const residue = (p: P) => parse(R, P.format(p));
  const basis = groebnerBasis(R, primary.map(residue));
  expect(idealDimension(R, basis)).toBe(0);
  const forms = normalForms(R, secondary.map(residue), basis);
  for (const degree of new Set(secondary.map((p) => P.totalDegree(p)))) {
    const rows = forms
      .filter((_, i) => P.totalDegree(secondary[i]) === degree)
      .map((form) => new Map(form.map((term) => [`${term.exponents}`, term.coefficient])));
    const columns = [...new Set(rows.flatMap((row) => [...row.keys()]))];
    expect(
      matrixRank(
        K,
        rows.map((row) => columns.map((key) => row.get(key) ?? 0)),
      ),
    ).toBe(rows.length);
  }
}
