import { complexText } from '../../domains/complex/notation.ts';
import { Expression } from '../../foundation/printing/expression.ts';
import { ringNotation } from '../../packages/fields/tower.ts';
import type { SolutionComponent } from '../../packages/solve/components/components.ts';
import type { Polynomial, SymmetricSystem } from '../../packages/solve/system.ts';
import { componentDescription, type ListedComponents } from './components.ts';
import {
  commas,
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

const anyVanishes = ({ formulas }: ListedComponents, polynomials: readonly Polynomial<unknown>[]): ReportLine =>
  joined(
    polynomials.map((q) => [formulas.toExpression(q), ' = 0']),
    ' or ',
  );

function componentLines(all: ListedComponents, component: SolutionComponent<unknown>): ReportLine[] {
  const described = componentDescription(all, component, (e) => e);
  const { free, values, polynomial, poles } = component;
  const noun = all.components[0].free.length > free.length && free.length === 0 ? 'isolated solution' : 'solution';
  const opening = free.length > 0 ? [`Dimension ${free.length}. For any `, ...commas(free.map(symbol)), ', '] : [];
  const equations = described.invariants.map(({ name, value }): ReportLine => [symbol(name), ' = ', value]);
  const isShort = (k: number): boolean =>
    values[k].numerator.length <= 1 && values[k].numerator.flat().length + values[k].denominator.length <= 2;
  const short = equations.filter((_, k) => isShort(k));
  return [
    [...opening, counted(described.count, noun), ...orbitsLine(described, all.group.order, polynomial.length > 2)],
    ...indented([
      ...(short.length > 0 ? [joined(short)] : []),
      ...equations.filter((_, k) => !isShort(k)),
      ...coordinateLines(described),
      ...(poles.length > 0 ? [['Where ', ...anyVanishes(all, poles), ', only limits of these']] : []),
    ]),
  ];
}

function listingLines(
  { ring, group, decimals, embedding = [], points }: ListedComponents,
  withDecimals: boolean,
): ReportLine[] {
  const unknowns = Expression.list(ring.variables.names.map(symbol));
  if (points) {
    const field = ringNotation(group.field);
    if (points.length === 0) return [[], [`None has all its coordinates in ${field}`]];
    return [[], [unknowns, ` in ${field}:`], ...indented(points.map((point) => [Expression.list(point)]))];
  }
  if (!decimals || !withDecimals) return [];
  const values = embedding.flatMap(({ name, value }) => [', for ', symbol(name), ` = ${complexText(value)}`]);
  return [[], [unknowns, ' in decimal', ...values, ':'], ...indented(decimals.map(pointLine))];
}

/** The components of a system whose whole group has this order, and then its isolated solutions. */
export function componentsLines(all: ListedComponents, order: bigint, withDecimals: boolean): ReportLine[] {
  const { ring, group, invariants, arranging, components } = all;
  const hasIsolated = components.some(({ free }) => free.length === 0);
  const listing = hasIsolated ? listingLines(all, withDecimals) : [];
  if (listing.length > 2 && components[0].free.length > 0) listing[1] = ['Isolated ', ...listing[1]];
  const subgroup =
    group.order === 1n
      ? ['The formulas use no symmetry']
      : groupLine({ ring, group, equations: [] }, 'The formulas use a subgroup');
  return [
    ...(group.order < order ? [subgroup] : []),
    ...definitionLines(ring, invariants),
    ...(arranging.length > 0
      ? [['The roots are arranged so that ', ...joined(arranging.map((p) => [ring.toExpression(p), ' = 0']))]]
      : []),
    ...components.flatMap((component) => [[], ...componentLines(all, component)]),
    ...listing,
  ];
}

/** The whole answer over a field other than Q. */
export function fieldReportLines(
  system: SymmetricSystem<unknown>,
  dimension: number,
  all: ListedComponents | undefined,
  withDecimals: boolean,
): ReportLine[] {
  const { ring, group } = system;
  const counts = all?.components.map(({ orbits, orbitSize }) => orbits * orbitSize) ?? [];
  const verdict =
    dimension < 0
      ? 'No solution'
      : dimension === 0
        ? countLine(counts)
        : `Infinitely many solutions: dimension ${dimension}`;
  const parameters = ring.variables.names.slice(group.dimension).map(symbol);
  const scope = [
    ...(ring.characteristic > 0n && dimension >= 0 ? [`, over the closure of ${ringNotation(group.field)}`] : []),
    ...(parameters.length > 0 ? [', for general ', ...commas(parameters)] : []),
  ];
  const exclusions =
    all && parameters.length > 0
      ? [all.excluded.length > 0 ? ['Excluded: ', ...anyVanishes(all, all.excluded)] : ['No value is excluded']]
      : [];
  const opening = [[verdict, ...scope], ...exclusions];
  return dimension < 0
    ? opening
    : [...opening, groupLine(system), ...(all ? componentsLines(all, group.order, withDecimals) : [])];
}
