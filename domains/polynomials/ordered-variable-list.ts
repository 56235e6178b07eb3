import { OrderedSet } from '../../categories/basic/ordered-set.ts';
import type { VariableList } from '../../categories/polynomials/monomials.ts';
import { InvalidError } from '../../foundation/errors.ts';
import { Expression } from '../../foundation/printing/expression.ts';

/** Variables, as a domain or as their names, greatest first. */
export type Variables = VariableList | readonly string[];

/** The named variables, ordered as listed: the first is the greatest. */
export function OrderedVariableList(variables: Variables): VariableList {
  if ('names' in variables) return variables;
  const names = [...variables];
  const repeated = names.find((name, i) => names.indexOf(name) !== i);
  if (repeated !== undefined) throw new InvalidError(`the variable ${repeated} is listed twice`);
  return {
    ...OrderedSet.define<number>({
      name: `OrderedVariableList([${names.join(', ')}])`,
      compare: (a, b) => b - a,
      random: (source) => source.below(names.length),
      toExpression: (variable) => Expression.symbol(names[variable]),
    }),
    names,
    named(name) {
      if (!names.includes(name)) throw new InvalidError(`${name} is not among the variables ${names.join(', ')}`);
      return names.indexOf(name);
    },
  };
}
