import { has } from '../../categories/category.ts';
import type { Field } from '../../categories/rings/field.ts';
import { IntegerNumberSystem } from '../../categories/rings/integer-number-system.ts';
import { integralForm } from '../../categories/rings/integral-form.ts';
import { ZmodP } from '../../domains/modular/zmodp.ts';
import { liftRationals } from '../../domains/numbers/rational-reconstruction.ts';
import { checkpoint, type Control } from '../../foundation/control.ts';
import { RowSpace } from './echelon-form.ts';
import { entriesOver, residueEntries } from './entries.ts';
import type { Row } from './rows.ts';

/** The weights that make a vector from the given ones. It must lie in their span. */
export type CombinationSolver<C> = (target: Row<C>) => C[];

/** There is no solver when the rows depend on each other. */
function byElimination<C>(
  space: RowSpace<C>,
  rows: readonly Row<C>[],
  control?: Control,
): CombinationSolver<C> | undefined {
  const positions: number[] = [];
  // In this order, a row that brings a pivot as it is meets no other.
  for (const i of [...rows.keys()].sort((a, b) => rows[a].columns[0] - rows[b].columns[0])) {
    checkpoint(control, 'linear system', space.rank, rows.length);
    positions[i] = space.rank;
    const dependence = space.insert(rows[i]);
    if (dependence) return undefined;
  }
  return (target) => {
    const weights = space.express(target)!;
    return positions.map((position) => weights[position]);
  };
}

/** Over Q the weights are far smaller than the minors, so they are lifted from a few primes and then checked. */
function byLifting(rows: readonly Row<bigint>[], width: number, control?: Control): (target: Row<bigint>) => bigint[] {
  const solvers = new Map<number, ((target: Row<bigint>) => number[]) | undefined>();
  function solverModulo(p: number): ((target: Row<bigint>) => number[]) | undefined {
    const F = ZmodP(p);
    const residue = (row: Row<bigint>): Row<number> => ({ ...row, coefficients: row.coefficients.map(F.fromInteger) });
    const solve = byElimination(new RowSpace(F, residueEntries(p), width), rows.map(residue), control);
    return solve && ((target) => [1, ...solve(residue(target))]);
  }
  return (target) =>
    liftRationals(
      (p) => {
        if (!solvers.has(p)) solvers.set(p, solverModulo(p));
        return solvers.get(p)?.(target);
      },
      (weights) => {
        const sum = Array<bigint>(width).fill(0n);
        [target, ...rows].forEach(({ columns, coefficients }, i) => {
          const weight = i === 0 ? -weights[0] : weights[i];
          if (weight !== 0n) columns.forEach((column, k) => (sum[column] += weight * coefficients[k]));
        });
        return weights[0] !== 0n && sum.every((entry) => entry === 0n) ? weights : undefined;
      },
      control,
    );
}

/** Prepares to write vectors of length `width` as combinations of independent rows. */
export function combinationSolver<C>(
  K: Field<C>,
  rows: readonly Row<C>[],
  width: number,
  control?: Control,
): CombinationSolver<C> {
  const { base, commonDenominator } = integralForm(K);
  if (!has(base, IntegerNumberSystem)) return byElimination(new RowSpace(K, entriesOver(K), width), rows, control)!;
  const cleared = ({ columns, coefficients }: Row<C>): Row<bigint> & { denominator: bigint } => {
    const { numerators, denominator } = commonDenominator(coefficients);
    return {
      columns,
      coefficients: numerators.map((c) => base.toInteger(c)),
      denominator: base.toInteger(denominator),
    };
  };
  const integral = rows.map(cleared);
  const solve = byLifting(integral, width, control);
  return (target) => {
    const own = cleared(target);
    const [denominator, ...weights] = solve(own);
    const divisor = K.fromInteger(denominator * own.denominator);
    return weights.map((weight, i) => K.div(K.fromInteger(weight * integral[i].denominator), divisor));
  };
}
