import { PermutationGroup } from '../../domains/groups/permutation-group.ts';
import { compose, identity, onRun, type Permutation, sideBySide } from '../../domains/groups/permutation.ts';
import type { ChainLevel } from '../../domains/groups/stabilizer-chain.ts';

/** The element of a chain's group that gives these images to the points of its first levels. There must be one. */
export function elementWith(levels: readonly ChainLevel[], images: readonly number[]): Permutation {
  const { point, transversal } = levels[0];
  const times = (g: Permutation, image: number, depth: number): Permutation =>
    levels[depth].orbit.length === 1 ? g : compose(g, levels[depth].transversal[g.indexOf(image)]);
  return images.reduce(times, transversal[point]);
}

/** A homomorphism of permutation groups, held as its graph: a group on the points of both. */
export class Homomorphism {
  readonly source: PermutationGroup;
  readonly #graph: PermutationGroup;
  #fromTarget: readonly ChainLevel[] | undefined;

  /** The `images` of the generators, on `degree` points, are trusted to define a homomorphism. */
  constructor(source: PermutationGroup, degree: number, images: readonly Permutation[]) {
    this.source = source;
    const pairs = source.generators.map((g, i) => sideBySide([g, images[i]]));
    this.#graph = new PermutationGroup(source.degree + degree, pairs, source.order);
  }

  /** The image of an element of the source. */
  image(g: Permutation): Permutation {
    return onRun(elementWith(this.#graph.chain.levels, g), this.source.degree, this.#graph.degree);
  }

  /** Some element with this image, which must be one. */
  preimage(image: Permutation): Permutation {
    const n = this.source.degree;
    const shifted = image.map((q) => q + n);
    return elementWith(this.#levelsFromTarget, shifted).slice(0, n);
  }

  /** The preimage of the subgroup that some images generate, whose index in the image of the source is known. */
  preimageOf(images: readonly Permutation[], index: bigint): PermutationGroup {
    const { degree, order } = this.source;
    const kernel = this.#levelsFromTarget.at(-degree)!.generators.map((g) => g.slice(0, degree));
    return new PermutationGroup(degree, [...images.map((image) => this.preimage(image)), ...kernel], order / index);
  }

  get #levelsFromTarget(): readonly ChainLevel[] {
    return (this.#fromTarget ??= this.#graph.chainFrom(identity(this.#graph.degree).slice(this.source.degree)).levels);
  }
}
