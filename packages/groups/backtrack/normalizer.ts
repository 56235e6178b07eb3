import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import type { Permutation } from '../../../domains/groups/permutation.ts';
import type { Control } from '../../../foundation/control.ts';
import { mix } from '../../../foundation/mix.ts';
import { checkSameDegree, normalizes } from '../subgroup-checks.ts';
import { Colouring } from './colouring.ts';
import { intersection } from './intersection.ts';
import { orbitDigest } from './orbit-digest.ts';
import { PointStabilizer } from './point-stabilizer.ts';
import { type Coset, Probes } from './probes.ts';
import { type SearchNode, subgroupSearch } from './subgroup-search.ts';

/** What the images of the points of the first `done` steps show of H. */
interface NormalizerNode extends SearchNode {
  readonly done: number;
  readonly colouring: Colouring;
  readonly cosets: readonly Coset[];
  /** The stabilizer of those images in G ∩ H, which is known to normalize H. */
  readonly known: PointStabilizer;
}

/**
 * The elements of G that conjugate H onto itself. H need not lie in G. The search compares the stabilizers in H of the
 * base points with those of their images, and follows the conjugates of a few elements of H.
 */
export function normalizer(G: PermutationGroup, H: PermutationGroup, control?: Control): PermutationGroup {
  checkSameDegree(G, H);
  const holds = (g: Permutation): boolean => normalizes(g, H);
  if (G.generators.every(holds)) return G;
  const whole = Colouring.of(H.chain);
  const probes = new Probes(whole);
  const { steps } = probes;

  /** Takes the steps whose points `rest` fixes, since their images are those under g. */
  function refine(parent: NormalizerNode, g: Permutation, _: number, rest: readonly Permutation[]): NormalizerNode {
    let { done, colouring, cosets, known } = parent;
    for (; done < steps.length && rest.every((r) => r[steps[done].point] === steps[done].point); done++) {
      const [step, image] = [steps[done], g[steps[done].point]];
      const narrowed = colouring.colours[image] === step.colour && probes.narrow(cosets, step, g);
      if (!narrowed) return { ...parent, digest: NaN };
      [colouring, cosets, known] = [colouring.choosing(image), narrowed, known.fixing(image)];
    }
    const digest = mix(colouring.hash, orbitDigest(colouring.colours, g, rest));
    return { done, colouring, cosets, known, cells: colouring.colours, digest, alike: known.orbitOf };
  }
  const root: NormalizerNode = {
    done: 0,
    colouring: whole,
    cosets: probes.start(whole.stabilizer),
    known: H.isSubgroupOf(G) ? whole.stabilizer : new PointStabilizer(intersection(G, H, control).chain),
    cells: whole.stabilizer.orbitLength,
    digest: 0,
  };
  return subgroupSearch(G, { base: steps.map(({ point }) => point), root, refine, holds }, control);
}
