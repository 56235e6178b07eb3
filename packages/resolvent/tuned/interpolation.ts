// Newton's interpolation of integer polynomials on a lower set of exponents: one that holds every divisor of each of
// its monomials. There it works one variable at a time, as it does on a box (Werner, 1980).
import type { Exponents } from '../../../categories/polynomials/monomials.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';

/** The exponents with each entry within its cap, and a weighted sum within the total; nothing if there are over `most`. */
export function lowerSet(
  caps: readonly number[],
  weights: readonly number[],
  total: number,
  most: number,
): Exponents[] | undefined {
  let partial = [{ exponents: [] as number[], room: total }];
  for (let j = 0; j < caps.length; j++) {
    const longer: typeof partial = [];
    for (const { exponents, room } of partial) {
      for (let e = 0; e <= caps[j] && e * weights[j] <= room; e++) {
        if (longer.length === most) return undefined;
        longer.push({ exponents: [...exponents, e], room: room - e * weights[j] });
      }
    }
    partial = longer;
  }
  return partial.map(({ exponents }) => exponents);
}

/** Node i of the sequence 0, 1, -1, 2, -2, … */
export function interpolationNode(i: number): bigint {
  return BigInt(i % 2 === 1 ? (i + 1) / 2 : -i / 2);
}

/**
 * In place: `table[i]` lists the values of several polynomials at the nodes with the numbers `support[i]`, and
 * becomes their coefficients of the monomial `support[i]`. The support is a lower set, in lexicographic order.
 */
export function interpolate(support: readonly Exponents[], table: bigint[][], control?: Control): void {
  const lines = support[0].flatMap((_, j) => {
    const byOthers = new Map<string, bigint[][]>();
    support.forEach((exponents, i) => {
      const others = exponents.with(j, 0).join();
      if (exponents[j] === 0) byOthers.set(others, []);
      byOthers.get(others)!.push(table[i]);
    });
    return [...byOthers.values()];
  });
  for (const step of [divideDifferences, expand]) {
    for (const line of lines) {
      const nodes = line.map((_, i) => interpolationNode(i));
      for (let k = 0; k < table[0].length; k++) {
        checkpoint(control, 'interpolation');
        const values = line.map((row) => row[k]);
        step(values, nodes);
        line.forEach((row, i) => (row[k] = values[i]));
      }
    }
  }
}

/** The divided differences of an integer polynomial at integers are integers. They vanish past its degree. */
function divideDifferences(values: bigint[], nodes: readonly bigint[]): void {
  for (let order = 1, isZero = false; order < values.length && !isZero; order++) {
    isZero = true;
    for (let i = values.length - 1; i >= order; i--) {
      values[i] = (values[i] - values[i - 1]) / (nodes[i] - nodes[i - order]);
      isZero &&= values[i] === 0n;
    }
  }
}

/** From Newton's basis to powers. */
function expand(coefficients: bigint[], nodes: readonly bigint[]): void {
  const degree = coefficients.findLastIndex((c) => c !== 0n);
  for (let order = degree - 1; order > 0; order--) {
    for (let i = order; i < degree; i++) coefficients[i] -= nodes[order] * coefficients[i + 1];
  }
}
