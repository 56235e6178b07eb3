// Let W be what a group induces on a chief factor T^k, and S the normalizer in W of one copy of T. A complement of T^k
// belongs to a homomorphism β from S/T^k to Aut(T) that agrees in Out(T) with the action on that copy. It is maximal
// when the image of β holds T, and β extends to no larger subgroup of W (Aschbacher and Scott; Kovács).
import { onSets, Orbit } from '../../../domains/groups/orbit.ts';
import { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import {
  compose,
  conjugate,
  identity,
  invert,
  isIdentity,
  type Permutation,
  sideBySide,
} from '../../../domains/groups/permutation.ts';
import type { Control } from '../../../foundation/control.ts';
import { allBlockSystems } from '../blocks.ts';
import { Homomorphism } from '../homomorphism.ts';
import { blockTransversal } from '../layers/layer.ts';
import { layered } from '../layers/layered-group.ts';
import { compositionFactors } from '../names/composition-factors.ts';
import { inBaseGroup, onAllCopies, type SimpleFactor, simpleFactors } from './simple-factor.ts';

/** The maximal subgroups of G that complement a chief factor T^k and hold its centralizer. They need k ≥ 6. */
export function twistedSubgroups(G: PermutationGroup, factor: SimpleFactor, control?: Control): PermutationGroup[] {
  const { local, copies, images } = factor;
  const { group: T, outer } = local.socle;
  const top = new PermutationGroup(
    copies,
    images.map(({ moves }) => moves),
  );
  if (!compositionFactors(top.stabilizer(0)).some(({ order }) => order === T.order)) return [];

  const m = T.degree;
  const W = new PermutationGroup(copies * m, images.map(onAllCopies));
  const pointsOf = (i: number): number[] => identity(m).map((q) => i * m + q);
  const keeping = (block: readonly number[]): PermutationGroup =>
    Orbit.of(W, block.flatMap(pointsOf), onSets).stabilizer();
  const partAtFirst = (w: Permutation): Permutation => w.slice(0, m).map((q) => q % m);
  const inCopies = identity(copies).map((i) =>
    onAllCopies(inBaseGroup(identity(copies).map((j) => (j === i ? T.generators[0] : identity(m))))),
  );
  /** The homomorphisms from Y/T^k onto groups between T and Aut(T), one for each kernel. */
  const quotientsOf = (Y: PermutationGroup): Homomorphism[] =>
    simpleFactors(layered(Y), control)
      .filter((own) => own.copies === 1 && own.local.socle === local.socle)
      .map((own) => new Homomorphism(Y, m, own.images.map(onAllCopies)))
      .filter((beta) => inCopies.every((t) => isIdentity(beta.image(t))));

  const [S, ...larger] = allBlockSystems(top, 0).map(([block]) => keeping(block));
  const extensions = larger.flatMap(quotientsOf);
  const orderUnder = (...maps: Homomorphism[]): bigint =>
    new PermutationGroup(
      maps.length * m,
      S.generators.map((s) => sideBySide(maps.map((map) => map.image(s)))),
    ).order;
  const haveOneKernel = (a: Homomorphism, b: Homomorphism): boolean =>
    [a, b].every((map) => orderUnder(map) === orderUnder(a, b));

  const carriers = blockTransversal(W, identity(copies).map(pointsOf));
  const action = new Homomorphism(G, W.degree, images.map(onAllCopies));
  function complement(beta: (s: Permutation) => Permutation): PermutationGroup {
    const corrected = images.map((w) => ({
      moves: w.moves,
      parts: carriers.map((from, i) => {
        const to = carriers[w.moves[i]];
        const s = [invert(to), onAllCopies(w), from].reduce(compose);
        return [partAtFirst(to), beta(s), invert(partAtFirst(from))].reduce(compose);
      }),
    }));
    return action.preimageOf(corrected.map(onAllCopies), T.order ** BigInt(copies));
  }
  return quotientsOf(S)
    .filter((beta) => !extensions.some((extension) => haveOneKernel(beta, extension)))
    .flatMap((beta) => outer.map((a) => (s: Permutation) => conjugate(beta.image(s), a)))
    .filter((beta) => S.generators.every((s) => T.contains(compose(invert(partAtFirst(s)), beta(s)))))
    .map(complement);
}
