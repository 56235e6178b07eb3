import { Expression } from '../../foundation/printing/expression.ts';
import type { RadicalSolution } from '../../packages/number-fields/radicals/radicals.ts';
import type { Family } from '../../packages/solve/families/describe.ts';
import type { DecimalPoint } from '../../packages/solve/families/listing.ts';
import { solutionCount, type SystemSolution } from '../../packages/solve/solve-system.ts';
import type { InvariantSystem } from '../../packages/solve/system.ts';
import { radicalExpression } from '../fields/radicals.ts';
import { componentsLines } from './component-report.ts';
import type { ListedComponents } from './components.ts';
import { familyDescription, rewrittenDescription } from './description.ts';
import {
  coordinateLines,
  counted,
  countLine,
  definitionLines,
  groupLine,
  indented,
  joined,
  orbitsLine,
  pointLine,
  type ReportLine,
} from './report-lines.ts';

const { symbol } = Expression;

function familyLines(exact: SystemSolution, family: Family): ReportLine[] {
  const described = familyDescription(exact, family, (e) => e);
  const { count, orbits, invariants } = described;
  const equations = invariants.map(({ name, value }): ReportLine => [symbol(name), ' = ', value]);
  const isRational = (k: number): boolean => family.values[k].minimalPolynomial.length === 2;
  const rational = joined(equations.filter((_, k) => isRational(k)));
  const algebraic = equations.flatMap((equation, k) =>
    isRational(k) ? [] : [[...equation, ', with ', invariants[k].minimalPolynomial, ' = 0']],
  );
  return [
    [counted(count, 'solution'), ...orbitsLine(described, exact.system.group.order, orbits > 1)],
    ...indented([...(rational.length > 0 ? [rational] : []), ...algebraic, ...coordinateLines(described)]),
  ];
}

function classLines(exact: SystemSolution, families: readonly Family[]): ReportLine[] {
  const lines = families.flatMap((family) => familyLines(exact, family));
  if (families.length === 1) return lines;
  const scaling = `, linked by scaling with the roots of unity of order dividing ${exact.scalingOrder}`;
  return [[countLine(families.map((family) => solutionCount([family]))) + scaling], ...indented(lines)];
}

function radicalLines({ system, families }: SystemSolution, { radicals, roots }: RadicalSolution): ReportLine[] {
  const unknown = symbol(system.ring.variables.names[0]);
  const which = roots.length < solutionCount(families) ? `${roots.length} of them in` : 'In';
  return [
    [],
    [`${which} radicals, each the principal root:`],
    ...indented([
      ...radicals.map((radical) => [symbol(radical.name), ' = ', radicalExpression(radical)]),
      ...roots.map(({ expression }) => [unknown, ' = ', expression]),
    ]),
  ];
}

function decimalLines(
  { system }: SystemSolution,
  decimals: readonly (readonly (readonly DecimalPoint[])[])[],
): ReportLine[] {
  const lines = decimals
    .flat()
    .flatMap((orbit, i) => [
      ...(system.group.order === 1n ? [] : [[`Orbit ${i + 1}`]]),
      ...indented(orbit.map(pointLine)),
    ]);
  return [[], [Expression.list(system.ring.variables.names.map(symbol)), ' in decimal:'], ...lines];
}

function rewrittenLines({ system }: SystemSolution, rewritten: InvariantSystem): ReportLine[] {
  const { invariants, equations, relations } = rewrittenDescription(system, rewritten, (e) => e);
  const section = (title: string, lines: readonly ReportLine[]): ReportLine[] =>
    lines.length > 0 ? [[title], ...indented(lines)] : [];
  const part = rewritten.order < system.group.order ? ` of a subgroup of order ${rewritten.order}` : '';
  const definitions = invariants.map(({ name, definition }) => [symbol(name), ' = ', definition]);
  const vanishing = (polynomials: readonly Expression[]): ReportLine[] => polynomials.map((p) => [p, ' = 0']);
  const omitted = [['too many to print; see evariste invariants --syzygies']];
  return [
    ...section(`Invariants${part}:`, definitions),
    ...section('The system in them:', vanishing(equations)),
    ...section('Their relations:', relations ? vanishing(relations) : omitted),
  ];
}

/** What an answer over Q may have besides its families. */
export interface Extras {
  readonly radicals?: RadicalSolution;
  readonly components?: ListedComponents;
}

/** The answer for a reader: the exact form first, then the decimals if there are any. */
export function reportLines(
  exact: SystemSolution,
  { radicals, components }: Extras,
  decimals?: readonly (readonly (readonly DecimalPoint[])[])[],
): ReportLine[] {
  if (exact.dimension < 0) return [['No solution']];
  if (exact.rewritten) {
    const { order } = exact.system.group;
    // With no symmetry, the system in invariants is the system itself.
    const addsNothing = components !== undefined && exact.rewritten.order === 1n;
    return [
      [`Infinitely many solutions: dimension ${exact.dimension}`],
      groupLine(exact.system),
      ...(components ? componentsLines(components, order, decimals !== undefined) : []),
      ...(addsNothing ? [] : [[], ...rewrittenLines(exact, exact.rewritten)]),
    ];
  }
  return [
    [countLine(exact.classes.map(solutionCount))],
    groupLine(exact.system),
    ...definitionLines(exact.system.ring, exact.invariants),
    ...exact.classes.flatMap((families) => [[], ...classLines(exact, families)]),
    ...(radicals ? radicalLines(exact, radicals) : []),
    ...(decimals ? decimalLines(exact, decimals) : []),
  ];
}
