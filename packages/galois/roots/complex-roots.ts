import type { Permutation } from '../../../domains/groups/permutation.ts';
import type { DescentControl } from '../context.ts';
import { NumberedRoots } from '../numerical/numbered-roots.ts';
import type { Transformation } from '../tschirnhaus.ts';
import { type ApproximateRoots, type Conjugates, FIRST_LOOK, type Invariants } from './approximate-roots.ts';
import { ComplexConjugates, type EquationOf } from './complex-conjugates.ts';

/** The complex roots of an integer polynomial. */
export class ComplexRoots implements ApproximateRoots<bigint> {
  readonly #roots: NumberedRoots;
  readonly #equationOf: EquationOf;
  readonly #control: DescentControl | undefined;

  constructor(roots: NumberedRoots, equationOf: EquationOf, control?: DescentControl) {
    [this.#roots, this.#equationOf, this.#control] = [roots, equationOf, control];
  }

  get degrees(): number[] {
    return this.#roots.degrees;
  }

  get order(): Permutation {
    return this.#roots.order;
  }

  get automorphism(): Permutation {
    return this.#roots.conjugation;
  }

  get firstLook(): number {
    return FIRST_LOOK + this.#roots.closeBits;
  }

  renumbered(sigma: Permutation): ComplexRoots {
    return this.#with(this.#roots.renumbered(sigma));
  }

  mapped(maps: readonly Transformation[]): ComplexRoots {
    return this.#with(this.#roots.mapped(maps));
  }

  followedBy(others: ComplexRoots): ComplexRoots {
    return this.#with(NumberedRoots.join([this.#roots, others.#roots]));
  }

  conjugates(invariants: Invariants): Conjugates<bigint> {
    return new ComplexConjugates(this.#roots, invariants, this.#equationOf, this.#control);
  }

  #with(roots: NumberedRoots): ComplexRoots {
    return new ComplexRoots(roots, this.#equationOf, this.#control);
  }
}
