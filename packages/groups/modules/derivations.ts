import { type Matrix, matrixTimesVector, scalarMatrix } from '../../../domains/matrices/matrix.ts';
import { EchelonForm } from '../../linear/echelon-form.ts';
import { matrixInverse } from '../../linear/linear-systems.ts';
import { dimensionOf, type GroupModule, moduleHomomorphisms, type SmallPrimeField } from './meataxe.ts';
import type { Presentation, Relator, Word } from './presentation.ts';

/** A map with δ(gh) = δ(g) + g·δ(h) from a group to a module, as its values on the generators, end to end. */
export type Derivation = readonly number[];

/** How a word acts on the module, how its inverse does, and its value as a linear function of the derivation. */
interface WordImage {
  readonly action: Matrix<number>;
  readonly inverse: Matrix<number>;
  readonly value: Matrix<number>;
}

/** Random relators that may cut nothing in a row before the space is taken as a good guess. */
const PATIENCE = 10;

/** The derivations Z¹(G, V) of a presented group. The space holds them all from the start, and no others once `certify` is called. */
export class Derivations {
  /** A basis of the space. */
  basis: Matrix<number>;
  readonly #K: SmallPrimeField;
  readonly #presentation: Presentation;
  readonly #V: GroupModule;
  readonly #one: WordImage;
  readonly #images = new Map<Word, WordImage>();

  constructor(K: SmallPrimeField, presentation: Presentation, V: GroupModule) {
    [this.#K, this.#presentation, this.#V] = [K, presentation, V];
    const one = scalarMatrix(K, dimensionOf(V), K.one);
    const unknowns = V.length * dimensionOf(V);
    this.#one = { action: one, inverse: one, value: one.map(() => Array<number>(unknowns).fill(K.zero)) };
    this.basis = scalarMatrix(K, unknowns, K.one);
    let idle = 0;
    for (const relator of presentation.randomRelators()) {
      idle = this.#impose(relator) ? 0 : idle + 1;
      if (idle === PATIENCE) break;
    }
  }

  /** Imposes every defining relator. */
  certify(): void {
    for (const relator of this.#presentation.relators()) this.#impose(relator);
  }

  /** The value of a derivation at a word. */
  valueAt(delta: Derivation, word: Word): number[] {
    return matrixTimesVector(this.#K, this.#image(word).value, delta);
  }

  /**
   * One derivation for each line of H¹(G, V) over the field of endomorphisms of V, which must be irreducible. Their
   * kernels are not conjugate.
   */
  *classes(): Generator<Derivation> {
    const [K, V, d] = [this.#K, this.#V, dimensionOf(this.#V)];
    const span = new EchelonForm(K);
    for (let j = 0; j < d; j++) span.insert(V.flatMap((A) => A.map((row, i) => K.sub(row[j], Number(i === j)))));
    const endomorphisms = this.basis.length - span.rank > 1 ? moduleHomomorphisms(K, V, V) : [this.#one.action];
    const earlier: Derivation[] = [];
    function* plusEarlier(delta: Derivation, count: number): Generator<Derivation> {
      if (count === 0) return yield delta;
      for (let c = 0; c < Number(K.characteristic); c++) {
        yield* plusEarlier(
          delta.map((entry, i) => K.add(entry, K.mul(c, earlier[count - 1][i]))),
          count - 1,
        );
      }
    }
    for (const delta of this.basis) {
      if (span.express(delta)) continue;
      yield* plusEarlier(delta, earlier.length);
      for (const E of endomorphisms) {
        const multiple = V.flatMap((_, g) => matrixTimesVector(K, E, delta.slice(g * d, (g + 1) * d)));
        const dependence = span.insert(multiple);
        if (!dependence) earlier.push(multiple);
      }
    }
  }

  /** Keeps the derivations that vanish on a relator, and tells whether any was lost. */
  #impose(relator: Relator): boolean {
    const K = this.#K;
    const before = this.basis.length;
    for (const equation of this.#value(relator)) {
      const values = this.basis.map((delta) => K.dot(equation, delta));
      const k = values.findIndex((value) => value !== 0);
      if (k < 0) continue;
      const pivot = this.basis[k].map((entry) => K.div(entry, values[k]));
      const cleared = (delta: Derivation, i: number): Derivation =>
        values[i] === 0 ? delta : delta.map((entry, j) => K.sub(entry, K.mul(values[i], pivot[j])));
      this.basis = this.basis.map(cleared).toSpliced(k, 1);
    }
    return this.basis.length < before;
  }

  #value(factors: readonly Word[]): Matrix<number> {
    return factors.reduceRight((rest, word) => {
      const { action, value } = this.#image(word);
      return this.#multiplyAdd(action, rest, value);
    }, this.#one.value);
  }

  /** A·B + C, in plain numbers, since this is where the time goes. */
  #multiplyAdd(A: Matrix<number>, B: Matrix<number>, C?: Matrix<number>): Matrix<number> {
    const p = Number(this.#K.characteristic);
    return A.map((row, i) => {
      const sum = C ? C[i].slice() : B[0].map(() => 0);
      for (let k = 0; k < row.length; k++) {
        if (row[k] !== 0) for (let j = 0; j < sum.length; j++) sum[j] += row[k] * B[k][j];
      }
      for (let j = 0; j < sum.length; j++) sum[j] %= p;
      return sum;
    });
  }

  #image(word: Word): WordImage {
    let image = this.#images.get(word);
    if (!image) this.#images.set(word, (image = this.#evaluate(word)));
    return image;
  }

  #evaluate(word: Word): WordImage {
    const K = this.#K;
    switch (word.kind) {
      case 'generator': {
        const action = this.#V[word.number];
        const value = this.#one.value.map((row, i) => row.with(word.number * action.length + i, K.one));
        return { action, inverse: matrixInverse(K, action)!, value };
      }
      case 'inverse': {
        const { action, inverse, value } = this.#image(word.of);
        return {
          action: inverse,
          inverse: action,
          value: this.#multiplyAdd(inverse, value).map((row) => row.map(K.neg)),
        };
      }
      case 'product': {
        const [first = this.#one, ...others] = word.factors.map((factor) => this.#image(factor));
        const times = (a: WordImage, b: WordImage): WordImage => ({
          action: this.#multiplyAdd(a.action, b.action),
          inverse: this.#multiplyAdd(b.inverse, a.inverse),
          value: this.#multiplyAdd(a.action, b.value, a.value),
        });
        return others.reduce(times, first);
      }
    }
  }
}
