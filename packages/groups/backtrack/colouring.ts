// Colours are hashes of facts that do not depend on the numbering of the points. So a permutation that conjugates one
// group onto another, and matches their chosen points, keeps every colour. A collision only makes colours say less.
import type { StabilizerChain } from '../../../domains/groups/stabilizer-chain.ts';
import { mix } from '../../../foundation/mix.ts';
import { type Orbitals, orbitalsOf } from '../pair-orbits.ts';
import { PointStabilizer } from './point-stabilizer.ts';

/** One round of refinement: an orbital takes the colours of its pairs, and a point those of the pairs that it starts. */
function refine(colours: readonly number[], { numbers, lengths }: Orbitals): number[] {
  const n = colours.length;
  const ofOrbital = lengths.slice();
  for (let x = 0; x < n; x++) {
    for (let y = 0; y < n; y++) {
      const orbital = numbers[x * n + y];
      ofOrbital[orbital] = (ofOrbital[orbital] + mix(colours[x], colours[y])) | 0;
    }
  }
  const refined = colours.slice();
  for (let x = 0; x < n; x++) {
    let colour = colours[x];
    for (let y = 0; y < n; y++) colour = (colour + mix(ofOrbital[numbers[x * n + y]], colours[y])) | 0;
    refined[x] = colour;
  }
  return refined;
}

/** The points of a group, coloured by how they lie to a list of chosen points. */
export class Colouring {
  /** The subgroup that fixes the chosen points. The colours are constant on its orbits. */
  readonly stabilizer: PointStabilizer;
  /** Those of the whole group. */
  readonly orbitals: Orbitals;
  readonly colours: readonly number[];
  /** A hash of the multiset of the colours. */
  readonly hash: number;
  readonly #before: Colouring | undefined;
  readonly #after: Colouring[] = [];

  private constructor(stabilizer: PointStabilizer, orbitals: Orbitals, colours: number[], before?: Colouring) {
    this.stabilizer = stabilizer;
    this.orbitals = orbitals;
    this.colours = colours;
    this.hash = colours.reduce((sum, colour) => (sum + mix(0, colour)) | 0, 0);
    this.#before = before;
  }

  /** The colouring with no chosen point. */
  static of(G: StabilizerChain): Colouring {
    const colours = new Array<number>(G.degree).fill(0);
    return new Colouring(new PointStabilizer(G), orbitalsOf(G.degree, G.generators), colours);
  }

  /** The colouring with one more chosen point. */
  choosing(point: number): Colouring {
    if (this.#after[point]) return this.#after[point];
    const stabilizer = this.stabilizer.fixing(point);
    const colours = this.colours.map((colour, x) =>
      mix(mix(colour, x === point ? 0 : stabilizer.orbitLength[x]), this.#timesTogether(x, point)),
    );
    return (this.#after[point] = new Colouring(stabilizer, this.orbitals, refine(colours, this.orbitals), this));
  }

  /** How many of the stabilizers so far have x and y in one orbit. */
  #timesTogether(x: number, y: number): number {
    let count = 0;
    for (let step = this.#before; step; step = step.#before) {
      if (step.stabilizer.orbitOf[x] === step.stabilizer.orbitOf[y]) count++;
    }
    return count + Number(this.stabilizer.orbitOf[x] === this.stabilizer.orbitOf[y]);
  }
}
