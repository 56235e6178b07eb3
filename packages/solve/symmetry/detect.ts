import { requiring } from '../../../categories/category.ts';
import type { Exponents } from '../../../categories/polynomials/monomials.ts';
import { Field } from '../../../categories/rings/field.ts';
import { LinearGroup } from '../../../domains/groups/linear-group.ts';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { imagesUnder } from '../../../foundation/combinatorics/orbit-search.ts';
import type { Rational } from '../../../domains/numbers/rational.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { groupedBy } from '../../../foundation/grouping.ts';
import type { Polynomial, PolynomialSystem } from '../system.ts';

/** A signed variable is a number below 2n: v for the variable v, and v + n for its negative. */
type SignedVariables = readonly number[];

/** A term, whose `size` names its coefficient up to sign, with its parameters. */
interface SignedTerm {
  readonly size: string;
  readonly isNegative: boolean;
  readonly exponents: Exponents;
}

/** The terms of an equation in n unknowns, divided by a coefficient that is chosen without regard to the unknowns' order. */
function signedTerms<C>(K: Field<C>, equation: Polynomial<C>, n: number): SignedTerm[] {
  const signed = (c: C): [size: string, isNegative: boolean] => {
    const [plus, minus] = [K.format(c), K.format(K.neg(c))];
    return minus < plus ? [minus, true] : [plus, false];
  };
  const shapeOf = ({ exponents }: Polynomial<C>[number]): string =>
    `${exponents.slice(0, n).sort()};${exponents.slice(n)}`;
  const first = equation.map(shapeOf).sort().at(-1);
  const choices = groupedBy(
    equation.filter((term) => shapeOf(term) === first),
    ({ coefficient }) => signed(coefficient)[0],
  );
  const views = [...choices.values()].map(([{ coefficient: divisor }]) => {
    const terms = equation.map(({ coefficient, exponents }) => {
      const [size, isNegative] = signed(K.div(coefficient, divisor));
      return { size: `${size};${exponents.slice(n)}`, isNegative, exponents: exponents.slice(0, n) };
    });
    return {
      terms,
      key: terms
        .map(({ size }, i) => `${size};${shapeOf(equation[i])}`)
        .sort()
        .join(' '),
    };
  });
  return views.reduce((a, b) => (b.key < a.key ? b : a), views[0])?.terms ?? [];
}

/**
 * The system as seen from a list of signed variables, with the other variables and their signs forgotten. A symmetry
 * can send one list to another only if they have the same view. For lists of all variables, it then does.
 */
function viewFrom(equations: readonly (readonly SignedTerm[])[], n: number, list: SignedVariables): string {
  const listed = new Set(list.map((signed) => signed % n));
  const views = equations.map((equation) => {
    const terms = equation.map(({ size, isNegative, exponents }) => {
      const others = exponents.filter((e, v) => e > 0 && !listed.has(v)).sort();
      const flips = list.reduce((count, signed) => (signed < n ? count : count + exponents[signed - n]), +isNegative);
      const shape = `${size};${list.map((signed) => exponents[signed % n])};${others}`;
      return (negated: number) => (others.some((e) => e % 2 === 1) ? shape : '+-'[(flips + negated) % 2] + shape);
    });
    // An equation and its negative look alike.
    const signed = [0, 1].map((negated) => terms.map((term) => term(negated)).sort());
    return signed.map((shapes) => shapes.join(' ')).sort()[0];
  });
  return [...new Set(views)].sort().join('\n');
}

/** The permutations and sign changes of the variables that send each equation to a multiple of an equation. Only the first n move. */
export function findSymmetries<C = Rational>(
  { ring, equations }: PolynomialSystem<C>,
  control?: Control,
  n: number = ring.variables.names.length,
): LinearGroup<C> {
  const K = requiring(ring.base, Field, 'a search for symmetries');
  const primitive = equations.map((equation) => signedTerms(K, equation, n));
  const signedVariables = Array.from({ length: 2 * n }, (_, signed) => signed);
  const colours = signedVariables.map((signed) => viewFrom(primitive, n, [signed]));
  const views: string[] = [];

  /** A symmetry that sends the first variables to `list` and the next to `image`. */
  function extend(list: SignedVariables, image: number): SignedVariables | undefined {
    const k = list.length;
    if (colours[image] !== colours[k] || list.some((signed) => signed % n === image % n)) return undefined;
    checkpoint(control, 'searching for symmetries');
    const longer = [...list, image];
    views[k] ??= viewFrom(primitive, n, signedVariables.slice(0, k + 1));
    if (viewFrom(primitive, n, longer) !== views[k]) return undefined;
    if (longer.length === n) return longer;
    for (const next of signedVariables) {
      const found = extend(longer, next);
      if (found) return found;
    }
    return undefined;
  }

  // Up the stabilizer chain: at each level, one generator for each image that those found so far do not reach.
  const generators: SignedVariables[] = [];
  for (let k = n - 1; k >= 0; k--) {
    let reached = [k];
    for (const image of signedVariables) {
      const found = reached.includes(image) ? undefined : extend(signedVariables.slice(0, k), image);
      if (found === undefined) continue;
      generators.push(found);
      reached = imagesUnder(generators, k, (g, signed) => (g[signed % n] + signed - (signed % n)) % (2 * n), Number);
    }
  }
  if (generators.flat().every((signed) => signed < n))
    return LinearGroup.ofPermutations(K, new PermutationGroup(n, generators));
  const row = (signed: number): C[] =>
    Array.from({ length: n }, (_, v) => K.fromInteger(v === signed ? 1n : v + n === signed ? -1n : 0n));
  const matrices = generators.map((g) => g.map(row));
  return LinearGroup.ofMatrices(K, matrices, control?.limits);
}
