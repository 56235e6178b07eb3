import { factorial } from '../../../domains/numbers/integer-arithmetic.ts';
import type { Control } from '../../../foundation/control.ts';
import { listKey } from '../../../foundation/list-key.ts';
import { SignedRelation } from '../../groups/primitive/signed-relation.ts';
import { type LocalGround, sizeOfCount, sizeOfSum } from '../grounds/local-ground.ts';
import type { Factor } from '../roots/approximate-roots.ts';
import { Tensors } from './tensors.ts';

/**
 * A polynomial P(X1, …, Xk) and a constant Δ ≠ 0 over the integers, for a polynomial f. If P² = Δ·(f'(X1)⋯f'(Xk))² at each tuple of
 * distinct roots, then P/(√Δ·f'(X1)⋯f'(Xk)) is a sign there, and the Galois group keeps that relation or reverses it.
 */
export interface Certificate<C> {
  readonly arity: number;
  readonly alternates: boolean;
  /** The tensor of P's coefficients, by their exponents. */
  readonly coefficients: readonly C[];
  readonly radicand: C;
}

/** The relation of a certificate on the roots, if it holds there. No resolvent is needed, as all the conjugates are at hand. */
export function certifiedRelation<C>(
  factor: Factor<C>,
  ground: LocalGround<C>,
  { arity: k, alternates, coefficients, radicand }: Certificate<C>,
  control?: Control,
): SignedRelation | undefined {
  const { degree: n, polynomial: f } = factor;
  const [tensors, sets] = [new Tensors(n, alternates, control), new Tensors(n, true).tuples(k)];
  const derivative = f.slice(1).map((c, e) => ground.ring.multiple(c, e + 1));
  const sizeOfP = sizeOfSum(ground, coefficients) + sizeOfCount(ground, factorial(k));
  const size = ground.sizes.add(
    2 * sizeOfP,
    Math.max(0, ground.size(radicand)) + 2 * k * sizeOfSum(ground, derivative),
  );
  for (let height = 2 * k * (sizeOfSum(ground, f) + n * sizeOfCount(ground, 4)); ; height = 2 * height + 1) {
    const { arithmetic: R, points, image, mayVanish } = factor.projectiveRoots(size, height);
    const powersOf = (a: unknown): unknown[] =>
      derivative.slice(1).reduce<unknown[]>((list) => [...list, R.mul(list.at(-1), a)], [R.one]);
    const monomials = points.map(([u, v]) => {
      const ofV = powersOf(v);
      return powersOf(u).map((power, e) => R.mul(power, ofV[n - 1 - e]));
    });
    const slopes = monomials.map((own) => own.map((m, e) => R.mul(m, image(derivative[e]))).reduce(R.add));
    const P = tensors.values(R, coefficients.map(image), k, monomials, true);
    const D = sets.map((set) => set.map((i) => slopes[i]).reduce(R.mul));
    if (!P.every((p, i) => mayVanish(R.sub(R.mul(p, p), R.mul(image(radicand), R.mul(D[i], D[i])))))) return undefined;

    // A set has the sign of the first or the opposite, so just one of these is 0. More precision may be needed to see which.
    const signOf = (i: number): number => {
      const [own, first] = [R.mul(P[i], D[0]), R.mul(P[0], D[i])];
      return Number(mayVanish(R.sub(own, first))) - Number(mayVanish(R.add(own, first)));
    };
    const signs = new Map(sets.map((set, i) => [listKey(set), signOf(i)]));
    if (![...signs.values()].includes(0))
      return new SignedRelation(n, k, alternates, (set) => signs.get(listKey(set))!);
  }
}
