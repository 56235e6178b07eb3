// Symmetric and alternating tensors, with one entry for each ascending tuple of indices.
import type { Arithmetic } from '../../../categories/rings/arithmetic.ts';
import { sortPoints } from '../../../domains/groups/orbit.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { checkpoint, type Control } from '../../../foundation/control.ts';
import { listKey } from '../../../foundation/list-key.ts';
import { parity } from '../../groups/primitive/signed-relation.ts';

/** The tensors on n indices with one kind of symmetry. */
export class Tensors {
  readonly #control: Control | undefined;
  readonly #n: number;
  readonly #alternates: boolean;
  readonly #tuples: number[][][] = [[[]]];
  /** For each tuple and each index put before it, the entry of the longer tensor, counted from 1 and signed; or 0. */
  readonly #insertions: Int32Array[][] = [];

  constructor(n: number, alternates: boolean, control?: Control) {
    [this.#n, this.#alternates, this.#control] = [n, alternates, control];
  }

  /** The tuples of the entries of a tensor of this order, in lexicographic order. */
  tuples(order: number): number[][] {
    return (this.#tuples[order] ??= this.tuples(order - 1).flatMap((tuple) =>
      identity(this.#n)
        .slice(this.#least(tuple, this.#alternates))
        .map((i) => [...tuple, i]),
    ));
  }

  /** The tensor of one order less, with a vector put in the first place. Entries 0 and ±1 cost no product. */
  contract<T>(R: Arithmetic<T>, tensor: readonly T[], order: number, vector: readonly T[], minusOne?: T): T[] {
    return this.#insertionsFor(order).map((row) => {
      let sum = R.zero;
      row.forEach((signed, i) => {
        const entry = signed === 0 ? R.zero : tensor[Math.abs(signed) - 1];
        if (entry === R.zero || vector[i] === R.zero) return;
        const term = entry === R.one || entry === minusOne ? vector[i] : R.mul(entry, vector[i]);
        sum = (signed < 0 === (entry === minusOne) ? R.add : R.sub)(sum, term);
      });
      return sum;
    });
  }

  /** The values at each ascending tuple of the vectors, in lexicographic order. With `distinct`, no vector is repeated. */
  values<T>(
    R: Arithmetic<T>,
    tensor: readonly T[],
    order: number,
    vectors: readonly (readonly T[])[],
    distinct: boolean,
    minusOne?: T,
  ): T[] {
    const from = (rest: readonly T[], chosen: readonly number[]): T[] => {
      const left = order - chosen.length;
      if (left === 0) return [rest[0]];
      if (left > 1)
        checkpoint(this.#control, 'interpolating a relation between the roots', chosen[0] ?? 0, vectors.length);
      return identity(vectors.length - (distinct ? left - 1 : 0))
        .slice(this.#least(chosen, distinct))
        .flatMap((j) => from(this.contract(R, rest, left, vectors[j], minusOne), [...chosen, j]));
    };
    return from(tensor, []);
  }

  #least(tuple: readonly number[], distinct: boolean): number {
    return tuple.length === 0 ? 0 : tuple.at(-1)! + Number(distinct);
  }

  #insertionsFor(order: number): Int32Array[] {
    if (!this.#insertions[order]) {
      const numbers = new Map(this.tuples(order).map((tuple, i) => [listKey(tuple), i + 1]));
      this.#insertions[order] = this.tuples(order - 1).map((tuple) =>
        Int32Array.from(
          identity(this.#n),
          (i) =>
            (numbers.get(listKey(sortPoints([i, ...tuple]))) ?? 0) * (this.#alternates ? parity([i, ...tuple]) : 1),
        ),
      );
    }
    return this.#insertions[order];
  }
}
