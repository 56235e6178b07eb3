import { checkEngineCap, ENGINE_CAPS } from '../../foundation/engine-caps.ts';
import { mix } from '../../foundation/mix.ts';

/**
 * Numbers finite sets of points, each point with a positive label, so that equal sets get equal numbers.
 * A monomial is a set of variables labelled by exponents; a polynomial is a set of monomials labelled by coefficients.
 * A hash finds the candidates, and a comparison decides.
 */
export class LabelledSets {
  readonly points: (readonly number[])[] = [];
  readonly labels: (readonly number[])[] = [];
  private readonly byHash = new Map<number, number>();
  private labelAt = new Float64Array(16);

  /** The number of the set; a new set takes the next one. */
  numberOf(points: readonly number[], labels: readonly number[]): number {
    let hash = 0;
    for (let i = 0; i < points.length; i++) hash = (hash + mix(points[i], labels[i])) & 0x3fffffff;
    for (let known; (known = this.byHash.get(hash)) !== undefined; hash++) {
      if (this.equals(known, points, labels)) return known;
    }
    checkEngineCap(ENGINE_CAPS.tableSize, this.points.length + 1, 'the number of conjugates, or of their monomials,');
    this.byHash.set(hash, this.points.length);
    this.labels.push(labels);
    return this.points.push(points) - 1;
  }

  private equals(known: number, points: readonly number[], labels: readonly number[]): boolean {
    const knownPoints = this.points[known];
    const knownLabels = this.labels[known];
    const size = points.length;
    if (knownPoints.length !== size) return false;
    for (let i = 0; i < size; i++) {
      if (points[i] >= this.labelAt.length) this.grow(2 * points[i]);
      this.labelAt[points[i]] = labels[i];
    }
    const labelAt = this.labelAt;
    let agreeing = 0;
    while (agreeing < size && labelAt[knownPoints[agreeing]] === knownLabels[agreeing]) agreeing++;
    for (let i = 0; i < size; i++) labelAt[points[i]] = 0;
    return agreeing === size;
  }

  private grow(length: number): void {
    const larger = new Float64Array(length);
    larger.set(this.labelAt);
    this.labelAt = larger;
  }
}
