// The search for true factors among products of modular ones. At any precision, a pattern is found true, refuted,
// or left open.
import { checkpoint, type Control } from '../../../categories/foundation/control.ts';
import { densePrimitivePart } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import { DegreeSet } from '../../../domains/factored/degree-set.ts';
import type { Finding, FactorPart } from '../../../domains/factored/stage.ts';
import type { FactorNode } from '../../../domains/factored/state.ts';
import { trialQuotient } from '../../../domains/numbers/bulk/integer-gcd.ts';
import { heightBits, integerPolynomialProduct } from '../../../domains/numbers/bulk/integer-product.ts';
import { abs, symmetricMod } from '../../../domains/numbers/integer-arithmetic.ts';
import { Integer } from '../../../domains/numbers/integer.ts';
import { reformulated } from '../lifting/collins-encarnacion.ts';
import { degreesOf, LIFTING, madeOfBlocks, precisionOf, type Lifting } from '../lifting/lifting.ts';
import { boundsOf } from './bounds.ts';
import { withNextColumn, type Columns } from './logarithmic-derivative.ts';
import { block, successor, type Pattern } from './patterns.ts';

/** Where a search stands. */
export interface Position {
  readonly next: Pattern;
  /** The degrees of the patterns that are left open. */
  readonly open: DegreeSet;
}

/** What a stretch of search leaves. */
export interface SearchResult {
  readonly found: readonly FactorPart<bigint>[];
  /** The cofactor of all that was found, and the indices of its modular factors, to which `position` refers. */
  readonly rest: Dense<bigint>;
  readonly indices: readonly number[];
  readonly position: Position;
}

/** The start of every search. */
export const FIRST_POSITION: Position = { next: [0], open: 0n };

/** How many coefficients of the logarithmic derivative are tested before a product is formed. */
export const TESTED_COLUMNS = 2;

const PATTERNS_PER_STEP = 4096;

type Verdict = 'refuted' | 'open' | { readonly factor: Dense<bigint>; readonly cofactor: Dense<bigint> };

/** Judges whether a divisor `rest` of f splits into the products of two lists of modular factors, the smaller first. */
function judge(
  f: Dense<bigint>,
  lifting: Lifting,
): (rest: Dense<bigint>, small: Pattern, large: () => Pattern) => Verdict {
  const { factors, modulus } = lifting;
  const bounds = boundsOf(f);
  const bits = precisionOf(lifting) - 1;
  let columns: Columns = [];
  while (columns.length <= TESTED_COLUMNS && columns.length < f.length - 1)
    columns = withNextColumn(f, lifting, columns);
  const limits = columns.map((_, j) => 1n << BigInt(Math.ceil(bounds.logarithmicDerivative(j))));

  const hasSmallTraces = (members: Pattern): boolean =>
    columns.every(
      (column, j) =>
        abs(
          symmetricMod(
            members.reduce((sum, i) => sum + column[i], 0n),
            modulus,
          ),
        ) <= limits[j],
    );

  function productOf(members: Pattern): Dense<bigint> {
    if (members.length === 1) return factors[members[0]];
    const half = members.length >> 1;
    return integerPolynomialProduct(productOf(members.slice(0, half)), productOf(members.slice(half))).map(
      (c) => c % modulus,
    );
  }

  function divide(rest: Dense<bigint>, members: Pattern, degree: number): Verdict | undefined {
    const leading = rest.at(-1)!;
    const constant = symmetricMod(
      members.reduce((product, i) => (product * factors[i][0]) % modulus, leading),
      modulus,
    );
    if (rest[0] !== 0n && (constant === 0n || (leading * rest[0]) % constant !== 0n)) return undefined;
    const scaled = productOf(members).map((c) => symmetricMod(c * leading, modulus));
    if (scaled[degree] !== leading || heightBits(scaled) > bounds.allFactors(degree) + 1) return undefined;
    const factor = densePrimitivePart(Integer, scaled);
    const cofactor = trialQuotient(Integer, rest, factor);
    return cofactor && { factor, cofactor };
  }

  return (rest, small, large) => {
    if (!hasSmallTraces(small)) return 'refuted';
    const degree = small.reduce((sum, i) => sum + factors[i].length - 1, 0);
    const verdict = divide(rest, small, degree);
    if (verdict || bits > bounds.allFactors(degree)) return verdict ?? 'refuted';
    if (bits <= bounds.singleFactor) return 'open';
    const other = divide(rest, large(), rest.length - 1 - degree);
    return typeof other === 'object' ? { factor: other.cofactor, cofactor: other.factor } : 'refuted';
  };
}

/** What a true factor inherits with its modular factors. */
export function inheritance(lifting: Lifting, indices: readonly number[]): Finding<bigint>[] {
  const all = degreesOf(lifting);
  const degrees = indices.map((i) => all[i]).sort((a, b) => b - a);
  const n = degrees.reduce((a, b) => a + b);
  const findings = [madeOfBlocks(n, lifting.reach, degrees)];
  if (lifting.finest) findings.push({ kind: 'cycleType', prime: lifting.prime, degrees });
  if (indices.length > 1) findings.push(LIFTING.write(reformulated(lifting, indices)));
  return findings;
}

/**
 * Tries the patterns in order, up to a level, for splits whose smaller side has at most the sought degree. After a
 * success it goes on in the cofactor from the same level and sub-level (Lehobey, proposition 6.41).
 */
export function search(
  node: FactorNode<bigint>,
  lifting: Lifting,
  from: Position,
  reach: { readonly level: number; readonly degree: number },
  control?: Control,
): SearchResult {
  const verdictOn = judge(node.polynomial, lifting);
  const degrees = degreesOf(lifting);
  const found: FactorPart<bigint>[] = [];
  let { next, open } = from;
  let rest = node.polynomial;
  let indices = [...degrees.keys()];
  for (let tries = 0; tries < PATTERNS_PER_STEP && next.length <= Math.min(reach.level, indices.length >> 1); tries++) {
    const members = next.map((k) => indices[k]);
    const others = (): number[] => indices.filter((i) => !members.includes(i));
    const degree = members.reduce((sum, i) => sum + degrees[i], 0);
    const smaller = Math.min(degree, rest.length - 1 - degree);
    const isMirror = 2 * next.length === indices.length && next[0] > 0;
    const isSmall = degree === smaller;
    let verdict: Verdict;
    if (isMirror || !DegreeSet.has(node.degrees, smaller)) verdict = 'refuted';
    else if (smaller > reach.degree) verdict = 'open';
    else verdict = isSmall ? verdictOn(rest, members, others) : verdictOn(rest, others(), () => members);
    if (typeof verdict === 'string') {
      if (verdict === 'open') open |= 1n << BigInt(degree);
      next = successor(indices.length, next);
      continue;
    }
    checkpoint(control, 'recombination', degrees.length - indices.length, degrees.length);
    const findings = inheritance(lifting, members);
    // Its own patterns all came before it.
    if (open === 0n && reach.degree >= degree >> 1) findings.push({ kind: 'irreducible' });
    found.push({ polynomial: isSmall ? verdict.factor : verdict.cofactor, findings });
    rest = isSmall ? verdict.cofactor : verdict.factor;
    indices = others();
    next = block(indices.length, next.length, next[0]);
  }
  return { found, rest, indices, position: { next, open } };
}

/** The split that a search has found, if any. */
export function splitOf({ found, rest, indices }: SearchResult, lifting: Lifting): Finding<bigint>[] | undefined {
  if (found.length === 0) return undefined;
  return [{ kind: 'split', parts: [...found, { polynomial: rest, findings: inheritance(lifting, indices) }] }];
}
