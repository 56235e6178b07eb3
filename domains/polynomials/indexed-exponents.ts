import { OrderedAbelianMonoidSup } from '../../categories/basic/ordered-abelian-monoid-sup.ts';
import { InvalidError } from '../../categories/foundation/errors.ts';
import type { ExponentMonoid, Exponents } from '../../categories/polynomials/monomials.ts';
import { Expression } from '../../categories/printing/expression.ts';
import { OrderedVariableList, type Variables } from './ordered-variable-list.ts';
import { totalDegree } from '../../categories/polynomials/terms.ts';

/** The monomial orders that are built in. */
export type MonomialOrder = 'lex' | 'degrevlex';

export function lex(a: Exponents, b: Exponents): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

function degrevlex(a: Exponents, b: Exponents): number {
  const difference = totalDegree(a) - totalDegree(b);
  if (difference !== 0) return difference;
  for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return b[i] - a[i];
  return 0;
}

/** The monomials in some variables, as exponents indexed by the variables. */
export function IndexedExponents(list: Variables, order: MonomialOrder = 'lex'): ExponentMonoid {
  if (order !== 'lex' && order !== 'degrevlex') {
    throw new InvalidError(`there is no monomial order ${order}; choose lex or degrevlex`);
  }
  const variables = OrderedVariableList(list);
  const zero = variables.names.map(() => 0);
  return {
    ...OrderedAbelianMonoidSup.define<Exponents>({
      name: `IndexedExponents([${variables.names.join(', ')}], ${order})`,
      zero,
      compare: order === 'lex' ? lex : degrevlex,
      add: (a, b) => a.map((e, i) => e + b[i]),
      subtractIfCan: (a, b) => (a.every((e, i) => e >= b[i]) ? a.map((e, i) => e - b[i]) : undefined),
      sup: (a, b) => a.map((e, i) => Math.max(e, b[i])),
      random: (source) => zero.map(() => source.below(3)),
      toExpression: (a) =>
        Expression.product(a.flatMap((e, v) => (e > 0 ? [Expression.power(variables.toExpression(v), e)] : []))),
    }),
    variables,
    order,
    single: (variable, exponent) => zero.with(variable, exponent),
    totalDegree,
  };
}
