// Kaltofen and Shoup's baby steps and giant steps. With h_i = x^(q^i), an irreducible factor of degree d divides
// h_j - h_i exactly when d divides j - i.
import { denseQuotient, denseRemainder } from '../../../categories/polynomials/dense-division.ts';
import { denseGcd } from '../../../categories/polynomials/dense-gcd.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { FiniteFieldCategory } from '../../../categories/rings/finite-field.ts';
import { DegreeSet } from '../../../domains/factored/degree-set.ts';
import { type FactorPart, type Finding, type ModularStage, noteKey } from '../../../domains/factored/stage.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import { ofEqualDegree } from './equal-degree.ts';
import {
  type Class,
  type Endomorphism,
  isPowerCheap,
  power,
  quotientRing,
  type QuotientRing,
  substitution,
} from './quotient-ring.ts';

type Polynomial = Dense<unknown>;

/** The powers so far, modulo a multiple of the polynomial, which has no factor of degree up to `searched`. */
interface Walk {
  readonly ring: QuotientRing<unknown>;
  readonly searched: number;
  /** h_0 to h_l, once they are all there. */
  readonly babies: readonly Class[];
  readonly stride: number;
  /** h_searched. */
  readonly last: Class;
  /** Raises to the power q while baby steps are taken, and to q^l after. */
  readonly raise?: Endomorphism;
}

/** A modulus that has shrunk to this share of its length repays a new table. */
const NARROWING = 0.8;

const WALK = noteKey<Walk>('walk');

function start(K: FiniteFieldCategory<unknown>, f: Polynomial): Walk {
  const ring = quotientRing(K, f);
  const x = ring.classOf([K.zero, K.one]);
  return { ring, searched: 0, babies: [x], stride: Math.ceil(Math.sqrt((f.length - 1) / 2)), last: x };
}

/** The walk modulo f itself, if that is much shorter than its modulus. */
function narrowed(K: FiniteFieldCategory<unknown>, walk: Walk, f: Polynomial): Walk {
  if (f.length > NARROWING * walk.ring.modulus.length) return walk;
  const ring = quotientRing(K, f);
  const moved = (h: Class): Class => ring.classOf(denseRemainder(K, walk.ring.lift(h), f));
  return { ...walk, ring, babies: walk.babies.map(moved), last: moved(walk.last), raise: undefined };
}

function babyStep(K: FiniteFieldCategory<unknown>, walk: Walk): Walk {
  const { ring, searched, babies, stride } = walk;
  const byPower = searched === 0 || isPowerCheap(K, 1, ring.modulus);
  const raise = byPower ? undefined : (walk.raise ?? substitution(ring, babies[1], stride - searched));
  const last = raise ? raise(walk.last) : power(ring, walk.last, K.size);
  return {
    ...walk,
    searched: searched + 1,
    babies: [...babies, last],
    last,
    raise: searched + 1 < stride ? raise : undefined,
  };
}

function giantStep(walk: Walk): Walk {
  const { ring, searched, babies, stride } = walk;
  const raise = walk.raise ?? substitution(ring, babies[stride], Math.ceil(ring.modulus.length / 4 / stride));
  return { ...walk, searched: searched + stride, last: raise(walk.last), raise };
}

/** The products of the factors of each degree among the `width` degrees that end at `searched`. */
function catchFactors(
  K: FiniteFieldCategory<unknown>,
  f: Polynomial,
  walk: Walk,
  width: number,
): FactorPart<unknown>[] {
  const { ring } = walk;
  const gaps = walk.babies.slice(0, width).map((h) => ring.sub(walk.last, h));
  let caught = denseGcd(K, f, ring.lift(gaps.reduce((a, b) => ring.mul(a, b))));
  const parts: FactorPart<unknown>[] = [];
  for (let i = width - 1; caught.length > 1; i--) {
    const single = caught.length - 1 < 2 * (walk.searched - i);
    const polynomial = single || i === 0 ? caught : denseGcd(K, caught, ring.lift(gaps[i]));
    const degree = polynomial.length - 1;
    if (degree === 0) continue;
    parts.push({ polynomial, findings: ofEqualDegree(degree, single ? degree : walk.searched - i) });
    caught = denseQuotient(K, caught, polynomial);
  }
  return parts;
}

/** Each step searches one more degree, or one more interval of degrees. */
export const distinctDegree: ModularStage = {
  name: 'distinct-degree',
  needs: 'squareFree',
  step(node, { ring: K, control }) {
    if (DegreeSet.leastPositive(node.degrees) * node.least === node.degree) return undefined;
    checkLimit('factorDegree', node.degree, 'the degree of the polynomial to factor', control?.limits);
    const f = node.polynomial;
    const before = narrowed(K, WALK.read(node) ?? start(K, f), f);
    const walk = before.searched < before.stride ? babyStep(K, before) : giantStep(before);
    const parts = catchFactors(K, f, walk, walk.searched - before.searched);
    const rest = parts.reduce((left, part) => denseQuotient(K, left, part.polynomial), f);
    const degrees = DegreeSet.range(walk.searched + 1, rest.length - 1);
    const findings: Finding<unknown>[] = [{ kind: 'degrees', degrees }, WALK.write(walk)];
    if (rest.length > 1) parts.push({ polynomial: rest, findings });
    return parts.length === 1 ? parts[0].findings : [{ kind: 'split', parts }];
  },
};
