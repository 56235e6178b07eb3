// Finds a certificate, and proves nothing. Among the copies of a relation that Frobenius keeps, the right one shows
// itself by a moment whose square is an integer.
import { mapIfCan } from '../../../categories/polynomials/dense-arithmetic.ts';
import { deflate } from '../../../categories/polynomials/horner.ts';
import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Ring } from '../../../categories/rings/ring.ts';
import { cycles, cycleType, cycleTypeOrder, identity } from '../../../domains/groups/permutation.ts';
import { type Matrix, transpose } from '../../../domains/matrices/matrix.ts';
import type { TruncatedLocalRing } from '../../../domains/p-adic/truncated-local-ring.ts';
import { checkpoint } from '../../../foundation/control.ts';
import { listKey } from '../../../foundation/list-key.ts';
import { seededRandom } from '../../../foundation/random.ts';
import type { SampledGroup } from '../../groups/primitive/likely-group.ts';
import type { SignedRelation } from '../../groups/primitive/signed-relation.ts';
import type { DescentControl } from '../context.ts';
import { type LocalElement, type LocalGround, sizeOfCount, sizeOfSum } from '../grounds/local-ground.ts';
import { LocalFactor } from '../local-factor.ts';
import { FIRST_LOOK } from '../roots/approximate-roots.ts';
import { Completion } from '../roots/completion.ts';
import type { Certificate } from './certificate.ts';
import { copiesKeptBy, type ShortPlace } from './short-cosets.ts';
import { Tensors } from './tensors.ts';

/** The weights in a moment are below this. */
const MOMENT_HEIGHT = 8;

/** For each exponent of X, its coefficient in the cofactor of each root. */
interface Cofactors {
  readonly R: TruncatedLocalRing<LocalElement>;
  readonly byExponent: Matrix<LocalElement>;
}

/**
 * The search for a certificate at one place. It works with the coefficients of the cofactors f(X)/(X - root), which are
 * integral (Gauss), and no larger than those of f together.
 */
export class RelationSearch<C> {
  readonly #factor: LocalFactor<C>;
  readonly #completion: Completion<C>;
  /** A bound on the size of a coefficient of the cofactors, summed over the roots. */
  readonly #size: number;

  constructor(ground: LocalGround<C>, f: Dense<C>, { number, type }: ShortPlace, control?: DescentControl) {
    this.#completion = new Completion(ground, ground.place(number), Number(cycleTypeOrder(type)), control);
    this.#factor = new LocalFactor(ground, { polynomial: f, scale: f.at(-1)! }, () => this.#completion, control);
    this.#size = sizeOfSum(ground, f) + sizeOfCount(ground, f.length);
  }

  /** Likely certificates for copies of a relation that the sampled group keeps. */
  *certificates(relation: SignedRelation, { elements }: SampledGroup): Generator<Certificate<C>> {
    const { ground, control } = this.#completion;
    const [{ degree: n, arity: k, alternates }, c] = [relation, this.#factor.approximateRoots.automorphism];
    const [tensors, random] = [new Tensors(n, alternates, control), seededRandom(control?.seed)];
    const weights = identity(k).map(() =>
      identity(n).map(() => ground.constant(BigInt(1 + random.below(MOMENT_HEIGHT)))),
    );
    const size = 2 * weights.reduce((sum, own) => sum + sizeOfSum(ground, own) + this.#size, 0);
    const look = this.#cofactors(size);
    let copies = copiesKeptBy(c, relation, elements.get(listKey(cycleType(c)))!, control);
    // The moments of the top coefficients are the smallest, but vanish for a sparse polynomial.
    for (const terms of [k + 1, 2 * k + 2, n]) {
      const vanishing: SignedRelation[] = [];
      for (const copy of copies) {
        checkpoint(control, 'testing the copies of a group');
        const moment = ({ R, byExponent }: Cofactors): LocalElement => {
          const { tensor, minusOne } = signTensor(R, tensors.tuples(k), copy);
          const vectors = weights.map((own) => {
            const scalars = own.slice(0, terms).map((a) => this.#completion.image(a, R.precision));
            return identity(n).map((i) =>
              R.dot(
                scalars,
                scalars.map((_, e) => byExponent[n - 1 - e][i]),
              ),
            );
          });
          return vectors.reduce((rest, vector, i) => tensors.contract(R, rest, k - i, vector, minusOne), tensor)[0];
        };
        const radicand = this.#completion.recognize(look.R.pow(moment(look), 2), look.R.precision, size);
        if (radicand === undefined || !ground.isInteger(radicand)) continue;
        if (ground.ring.isZero(radicand)) vanishing.push(copy);
        else {
          const coefficients = this.#interpolate(copy, tensors, moment, ground.size(radicand) / 2 + k * this.#size);
          if (coefficients) yield { arity: k, alternates, coefficients, radicand };
        }
      }
      copies = vanishing;
    }
  }

  /** The cofactors, to the precision that recognises integers of this size with bits to spare. */
  #cofactors(size: number): Cofactors {
    const completion = this.#completion;
    const precision = completion.place.precisionFor(size + FIRST_LOOK * completion.ground.sizeOfBit);
    const [R, f] = [completion.at(precision), this.#factor.polynomial.map((c) => completion.image(c, precision))];
    const byRoot = this.#factor.rootsAt(precision).map((a) => deflate(R, f, a).quotient);
    return { R, byExponent: transpose(byRoot) };
  }

  /** The moment times Σ sign(a, b, …)·f(X1)/(X1 - a)·f(X2)/(X2 - b)⋯. Each cycle of Frobenius adds the trace of its first term. */
  #interpolate(
    relation: SignedRelation,
    tensors: Tensors,
    moment: (cofactors: Cofactors) => LocalElement,
    size: number,
  ): C[] | undefined {
    const [completion, { arity: k, alternates }, cofactors] = [this.#completion, relation, this.#cofactors(size)];
    const [{ R, byExponent }, m] = [cofactors, moment(cofactors)];
    const traces = identity(R.rank).map((i) => R.trace(R.pow(R.generator, i)));
    const rests = new Map(tensors.tuples(k - 1).map((tuple, i) => [listKey(tuple), i]));
    const shares = cycles(this.#factor.approximateRoots.automorphism).map(({ 0: a, length }) => {
      const { tensor, minusOne } = signTensor(
        R,
        tensors.tuples(k - 1).map((rest) => [a, ...rest]),
        relation,
      );
      const inner = tensors.values(R, tensor, k - 1, byExponent, alternates, minusOne);
      const weight = R.mul(m, R.recip(R.fromInteger(BigInt(R.rank / length)))!);
      // The linear forms x ↦ Tr(weight·coefficient·x), on the powers of the generator.
      const forms = byExponent.map((own) => {
        const row = [R.mul(weight, own[a])];
        while (row.length < R.rank) row.push(R.mul(row.at(-1)!, R.generator));
        return row.map((x) => R.base.dot(x, traces.slice(0, x.length)));
      });
      return tensors.tuples(k).map(([e, ...rest]) => {
        const x = inner[rests.get(listKey(rest))!];
        return R.base.dot(x, forms[e].slice(0, x.length));
      });
    });
    const sums = shares[0].map((_, i) => R.embed(R.base.sum(shares.map((share) => share[i]))));
    const coefficients = mapIfCan(sums, (z) => completion.recognize(z, R.precision, size));
    return coefficients?.every(completion.ground.isInteger) ? coefficients : undefined;
  }
}

/** The signs of some tuples, as elements that a contraction knows by identity. */
function signTensor<T>(
  R: Ring<T>,
  tuples: readonly (readonly number[])[],
  relation: SignedRelation,
): { tensor: T[]; minusOne: T } {
  const minusOne = R.neg(R.one);
  return { minusOne, tensor: tuples.map((tuple) => [minusOne, R.zero, R.one][relation.sign(tuple) + 1]) };
}
