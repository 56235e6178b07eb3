import { expect } from 'vitest';
import { Rational } from '../../../domains/index.ts';
import { evaluateTerms } from '../../../categories/polynomials/terms.ts';
import { SimpleAlgebraicExtension } from '../../../domains/extensions/index.ts';
import { groebnerBasis, standardMonomials } from '../../../packages/groebner/index.ts';
import { parse } from '../../../packages/parsing/index.ts';
import { rationalPolynomials } from '../../../packages/solve/system.ts';
import type { SolveAnswer } from '../../../api/solve/calls.ts';

/** The printed decimals, read as Gaussian rationals, are distinct and nearly solve the equations. */
export function checkDecimals({ solutions, exact: { system } }: SolveAnswer, tolerance = 10n ** 12n): void {
  const C = SimpleAlgebraicExtension(Rational, [Rational.one, Rational.zero, Rational.one], 'i');
  expect(new Set(solutions.map(String)).size).toBe(solutions.length);
  for (const solution of solutions) {
    const point = solution.map(([re, im]) => parse(C, `${re} + (${im})*i`));
    const parts = system.equations.flatMap((p) => evaluateTerms(C, p, C.embed, point));
    expect(parts.filter(({ numerator, denominator }) => (numerator * tolerance) ** 2n > denominator ** 2n)).toEqual([]);
  }
}

/**
 * Puts each printed family back into a system with simple solutions, by Gröbner bases alone: its values must leave
 * as many solutions as it claims, and its minimal polynomials must add nothing.
 */
export function checkFamilies({ families, invariants, variables, exact: { system } }: SolveAnswer): void {
  const R = rationalPolynomials([...variables, 't']);
  const definitions = new Map<string, string>();
  for (const { names, of } of invariants) {
    const elementary = of.reduce(
      (e, value) => [...e, '0'].map((ek, k) => (k === 0 ? ek : `(${ek}+${e[k - 1]}*(${value}))`)),
      ['1'],
    );
    names.forEach((name, k) => definitions.set(name, elementary[k + 1]));
  }
  const read = (text: string) =>
    parse(
      R,
      text.replace(/[a-z]\d*/g, (name) => definitions.get(name) ?? name),
    );
  for (const { count, polynomial, invariants: values } of families) {
    const equations = values.map(({ name, value }) => {
      const [above, below = '1'] = value.split(/\/(?=\()/);
      return `(${below})*${name} - (${above})`;
    });
    const basis = groebnerBasis(R, [...system.equations.map(system.ring.format), polynomial, ...equations].map(read));
    expect(standardMonomials(R, basis)).toHaveLength(count);
    expect(groebnerBasis(R, [...basis, ...values.map((value) => read(value.minimalPolynomial))])).toEqual(basis);
  }
}
