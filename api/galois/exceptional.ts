import type { Dense } from '../../categories/rings/capabilities.ts';
import { DistributedMultivariatePolynomial } from '../../domains/polynomials/distributed-multivariate-polynomial.ts';
import { UnsupportedError } from '../../foundation/errors.ts';
import type { Expression } from '../../foundation/printing/expression.ts';
import { toLatex, toText } from '../../foundation/printing/notation.ts';
import { ringNotation } from '../../packages/fields/tower.ts';
import type { ParametricGaloisGroup } from '../../packages/galois/base-fields/parameters.ts';
import type { ProvenGaloisGroup } from '../../packages/galois/galois-group.ts';
import type { Registry } from '../../registry/registry.ts';
import { generatorTexts } from '../groups/description.ts';
import { constantField } from '../jobs/base-field.ts';
import { groundOf } from './problem.ts';
import type { GaloisProblem } from './slots.ts';

/** Where the group of a polynomial with one parameter may drop. Each polynomial is expanded text. */
export interface ExceptionalAnswer {
  /** At its roots the degree drops, or two roots meet. */
  readonly branchPoints: string;
  /** At any other value where the group drops, one of these has a root y in the field of constants. */
  readonly curves: readonly {
    readonly index: number;
    readonly generators: readonly string[];
    readonly polynomial: string;
  }[];
}

/** The exceptional values of a result, as text and as LaTeX. */
export function exceptionalAnswer(registry: Registry, problem: GaloisProblem, result: ProvenGaloisGroup): Exceptional {
  if (!('exceptionalValues' in result))
    throw new UnsupportedError('this method lists no exceptional values; leave "method" out');
  const { branchPoints, curves } = (result as ParametricGaloisGroup<unknown>).exceptionalValues();
  const [L, [t]] = [constantField(registry, groundOf(registry, problem))!, problem.polynomial.parameters];
  const y = ['y', 'z', 'y0'].find((name) => name !== t && !L.symbols().has(name))!;
  const P = DistributedMultivariatePolynomial(L, [y, t]);
  const expanded = (f: Dense<Dense<unknown>>): Expression =>
    P.toExpression(P.fromTerms(f.flatMap((c, i) => c.map((coefficient, j) => ({ coefficient, exponents: [i, j] })))));
  const [branch, ...equations] = [[branchPoints], ...curves.map(({ polynomial }) => polynomial)].map(expanded);
  const values: ExceptionalAnswer = {
    branchPoints: toText(branch),
    curves: curves.map(({ subgroup }, i) => ({
      index: Number(result.order / subgroup.order),
      generators: generatorTexts(subgroup),
      polynomial: toText(equations[i]),
    })),
  };
  const lines = [
    `the group can drop only at a root ${t} of`,
    `  ${values.branchPoints}`,
    ...(curves.length > 0 ? [`or where one of these has a root ${y} in ${ringNotation(L)}:`] : []),
    ...values.curves.map(({ polynomial }) => `  ${polynomial}`),
  ];
  return { values, lines, latex: [branch, ...equations].map((e) => `,\\quad ${toLatex(e)} = 0`).join('') };
}

/** Those values in each form. */
export interface Exceptional {
  readonly values: ExceptionalAnswer;
  readonly lines: readonly string[];
  readonly latex: string;
}
