import { denseExpression } from '../../categories/polynomials/univariate.ts';
import { Expression } from '../../categories/printing/expression.ts';
import { toLatex, toText } from '../../categories/printing/notation.ts';
import type { LinearGroup } from '../../domains/matrix-groups/linear-group.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import type { MolienSeries } from '../../packages/invariants/molien.ts';
import { type Answer, printable } from '../jobs/answer.ts';

/** The invariants of a finite group, in x1, x2, …. */
export interface InvariantsAnswer extends Answer {
  readonly order: string;
  /** The dimensions of the first degrees. One that a JSON number cannot hold is a string. */
  readonly molien: readonly (number | string)[];
  /** The whole series, as a rational function of t. */
  readonly series: string;
  /** p1, p2, …. Empty with `seriesOnly`, as the next three are. */
  readonly primary: readonly string[];
  /** s1 = 1, s2, …. */
  readonly secondary: readonly string[];
  readonly primaryDegrees: readonly number[];
  readonly secondaryDegrees: readonly number[];
  /** With `express`, that invariant in the p and the s. */
  readonly expressed?: string;
  /** With `syzygies`, polynomials in the p and the s that are zero. */
  readonly syzygies?: readonly string[];
  readonly primitive?: string;
}

interface Homogeneous {
  readonly expression: Expression;
  readonly degree: number;
}

/** What was computed besides the series. */
export interface Findings {
  readonly primary?: readonly Homogeneous[];
  readonly secondary?: readonly Homogeneous[];
  readonly expressed?: Expression;
  readonly syzygies?: readonly Expression[];
  readonly primitive?: Expression;
}

const MOLIEN_TERMS = 16;

function ascending(coefficients: readonly bigint[]): Expression {
  const e = denseExpression(Integer, coefficients, 't');
  return e.kind === 'sum' ? Expression.sum(e.terms.toReversed()) : e;
}

/** The series over the product of the 1 - t^d, where its numerator counts the secondary invariants; else in lowest terms. */
function seriesExpression(molien: MolienSeries, degrees: readonly number[]): Expression {
  if (degrees.length === 0) return Expression.quotient(ascending(molien.numerator), ascending(molien.denominator));
  const factors = [...new Set(degrees)].map((d) =>
    Expression.power(
      ascending([1n, ...Array<bigint>(d - 1).fill(0n), -1n]),
      degrees.filter((other) => other === d).length,
    ),
  );
  return Expression.quotient(ascending(molien.secondaryCounts(degrees)!), Expression.product(factors));
}

export function invariantsAnswer<C>(group: LinearGroup<C>, molien: MolienSeries, findings: Findings): InvariantsAnswer {
  const { primary = [], secondary = [], expressed, syzygies, primitive } = findings;
  const primaryDegrees = primary.map(({ degree }) => degree);
  const series = seriesExpression(molien, primaryDegrees);
  const dimensions = molien.coefficients(MOLIEN_TERMS);
  const fields = {
    order: `${group.order}`,
    molien: dimensions.map((count) => (count <= Number.MAX_SAFE_INTEGER ? Number(count) : `${count}`)),
    series: toText(series),
    primary: primary.map(({ expression }) => toText(expression)),
    secondary: secondary.map(({ expression }) => toText(expression)),
    primaryDegrees,
    secondaryDegrees: secondary.map(({ degree }) => degree),
    ...(expressed && { expressed: toText(expressed) }),
    ...(syzygies && { syzygies: syzygies.map((relation) => toText(relation)) }),
    ...(primitive && { primitive: toText(primitive) }),
  };

  const named = (name: string, value: Expression): Expression[] => [Expression.symbol(name), value];
  const sections: [heading: string, equations: Expression[][]][] = [
    ['Molien series', [[series]]],
    ['primary invariants', primary.map(({ expression }, i) => named(`p${i + 1}`, expression))],
    ['secondary invariants', secondary.map(({ expression }, i) => named(`s${i + 1}`, expression))],
    ['syzygies', (syzygies ?? []).map((relation) => [relation, Expression.integer(0n)])],
    ['expressed', expressed ? [[expressed]] : []],
    ['primitive invariant', primitive ? [[primitive]] : []],
  ];
  const filled = sections.filter(([, equations]) => equations.length > 0);
  const toString = (): string =>
    [
      `order ${group.order}, dimensions ${dimensions.slice(0, 10).join(', ')}, …`,
      ...filled.flatMap(([heading, equations]) => [
        `${heading}:`,
        ...equations.map((sides) => `  ${sides.map((side) => toText(side)).join(' = ')}`),
      ]),
    ].join('\n');
  const latex = (): string => {
    const rows = filled.flatMap(([heading, equations]) =>
      equations.map(
        (sides, i) =>
          `${i === 0 ? `\\text{${heading}} \\quad ` : ''}& ${sides.map((side) => toLatex(side)).join(' = ')}`,
      ),
    );
    return `\\begin{aligned}\n${rows.join(' \\\\\n')}\n\\end{aligned}`;
  };
  return printable({ ...fields }, { toString, toLatex: latex, toJSON: () => fields });
}
