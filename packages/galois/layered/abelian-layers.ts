import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { matrixTimesVector, transpose } from '../../../domains/matrices/matrix.ts';
import { checkpoint } from '../../../foundation/control.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { checkLimit } from '../../../foundation/limits.ts';
import type { PermutedFamily } from '../../groups/layers/families.ts';
import type { AbelianLayer, Layer } from '../../groups/layers/layer.ts';
import { InvariantBuilder, type SupplementInvariant } from '../../groups/layers/supplement-invariant.ts';
import { LayerSupplements, type Supplement } from '../../groups/layers/supplements.ts';
import { onFirstPoints } from '../../groups/layers/tower.ts';
import { dimensionOf } from '../../groups/modules/meataxe.ts';
import { EchelonForm } from '../../linear/echelon-form.ts';
import { abridged, rationalWords, simpleRootWords } from '../wording.ts';
import { familyResolvent, membersOf } from './family-resolvents.ts';
import { settleFamily } from './orbit-resolvents.ts';
import { characterText, quadraticOf, trivialProducts } from './square-classes.ts';
import type { DescentState } from './state.ts';

/** From this index on, the precision that proves a simple root may cost more than factoring a resolvent. */
const LARGE_INDEX = 100;
/** An invariant is built so many times at most before its conjugates differ. */
const MOST_INVARIANTS = 50;

/** A homomorphism to ±1. On the Galois group it is the character of a quadratic. */
interface SignCharacter<C> {
  /** On the roots alone. */
  readonly kernel: PermutationGroup;
  readonly quadratic: () => Dense<C>;
}

/**
 * Descends through abelian layers N/N'. If the Galois group and N generate G, then so do the Galois group and N',
 * unless it lies in a maximal subgroup that supplements the layer. So those subgroups are all that need a test.
 */
export class AbelianDescent<C> {
  readonly #state: DescentState<C>;
  readonly #isTooSmall: (H: PermutationGroup) => boolean;
  /** A basis of the sign characters of G modulo the layers still to come, from the top down. */
  #characters: SignCharacter<C>[] = [];

  /** `isTooSmall` tells of a subgroup that it is known to lack a part of the Galois group. */
  constructor(state: DescentState<C>, isTooSmall: (H: PermutationGroup) => boolean) {
    [this.#state, this.#isTooSmall] = [state, isTooSmall];
  }

  /** Takes in a layer that is known to need no descent. */
  pass(upper: readonly Layer[], layer: AbelianLayer): void {
    if (layer.field.characteristic === 2n) this.#extendCharacters(this.#supplements(upper, layer), upper, layer);
  }

  /** Descends until no supplement of the layer holds the Galois group. */
  settle(upper: readonly Layer[], layer: AbelianLayer): void {
    for (let hasShrunk = true; hasShrunk;) {
      checkpoint(this.#state.context.control, 'descending through a layer', upper.length);
      const supplements = this.#supplements(upper, layer);
      hasShrunk = this.#testSigns(supplements, upper, layer) || this.#testOthers(supplements, upper, layer);
    }
  }

  #supplements(upper: readonly Layer[], layer: AbelianLayer): LayerSupplements {
    return new LayerSupplements(this.#state.group, upper, layer, this.#state.random);
  }

  /** Makes the known characters a basis for G/N', and gives their values on the generators. */
  #extendCharacters(
    supplements: LayerSupplements,
    upper: readonly Layer[],
    layer: AbelianLayer,
  ): (readonly number[])[] {
    if (supplements.dimension === 0) return [];
    const { variables } = this.#state.tower;
    const span = new EchelonForm(layer.field);
    const basis: { character: SignCharacter<C>; values: readonly number[] }[] = [];
    for (const character of this.#characters) {
      const values = supplements.generators.map((g) => Number(!character.kernel.contains(g.slice(0, variables))));
      const dependence = span.insert(values);
      if (!dependence) basis.push({ character, values });
    }
    for (const { values, kernel } of supplements.signCharacters()) {
      const dependence = span.insert(values);
      if (dependence) continue;
      // Those of the upper layers are all in the span, so this one does not vanish on the layer.
      const H = kernel()!;
      let known: Dense<C> | undefined;
      const quadratic = (): Dense<C> => (known ??= this.#quadratic(H, upper, layer));
      basis.push({ character: { kernel: onFirstPoints(H.group, variables), quadratic }, values });
    }
    this.#characters = basis.map(({ character }) => character);
    return basis.map(({ values }) => values);
  }

  #quadratic(H: Supplement, upper: readonly Layer[], layer: AbelianLayer): Dense<C> {
    const [state, pair] = [this.#state, this.#invariant(H, upper, layer).conjugates()];
    const { ring } = state.context.ground;
    return state.untilSeparated((roots) =>
      quadraticOf(ring, pair, (invariants) => state.conjugates(roots, invariants)),
    );
  }

  /** Tests all subgroups of index 2 at once: a character vanishes on the Galois group when its quadratic splits. */
  #testSigns(supplements: LayerSupplements, upper: readonly Layer[], layer: AbelianLayer): boolean {
    if (layer.field.characteristic !== 2n) return false;
    const before = this.#characters;
    const values = this.#extendCharacters(supplements, upper, layer);
    if (this.#characters.every((character) => before.includes(character))) return false;
    const { ground, control } = this.#state.context;
    const quadratics = this.#characters.map(({ quadratic }) => quadratic());
    const products = trivialProducts(ground, quadratics, control);
    const radicands = quadratics.map((q) => characterText(ground.ring, q));
    const [trivial, trivials] = ground.ring.characteristic === 2n ? ['trivial', 'trivial'] : ['a square', 'squares'];
    const listed = `its characters of order 2 belong to ${abridged(radicands.join(', '))}`;
    const evidence = { radicands, squares: products };
    if (products.length === 0) {
      this.#state.exclude(
        'a subgroup of index 2',
        'square classes',
        `${listed}, and no product of these is ${trivial}.`,
        evidence,
      );
      return false;
    }
    const vanishing = products.map((exponents) => matrixTimesVector(layer.field, transpose(values), exponents));
    const why = `the characters of order 2 of ${this.#state.name} belong to ${abridged(radicands.join(', '))}, and this is the kernel of those whose products are ${trivials}.`;
    this.#state.enter(supplements.commonKernel(vanishing), 'square classes', why, evidence);
    return true;
  }

  #testOthers(supplements: LayerSupplements, upper: readonly Layer[], layer: AbelianLayer): boolean {
    const state = this.#state;
    for (const V of supplements.modules()) {
      if (layer.field.characteristic === 2n && dimensionOf(V) === 1) continue;
      for (const H of supplements.supplements(V, this.#isTooSmall)) {
        checkpoint(state.context.control, 'testing a subgroup');
        const invariant = this.#invariant(H, upper, layer);
        const terms = this.#termsToFactor(H, invariant);
        const what = `the terms of the invariant of a subgroup of index ${H.index}`;
        const base = (): number[] => [...upper, layer].flatMap(({ points }) => points);
        const holds = terms
          ? settleFamily(state, familyResolvent(state, terms), what, base)
          : this.#testSimpleRoot(H, invariant);
        if (holds) return true;
      }
    }
    return false;
  }

  /** The terms of an invariant, if they are distinct and so few that their resolvent is the cheaper test. */
  #termsToFactor({ index }: Supplement, invariant: SupplementInvariant): PermutedFamily | undefined {
    if (index < LARGE_INDEX) return undefined;
    const family = invariant.termFamily();
    if (family.size > index) return undefined;
    return this.#state.areDistinct(membersOf(family).members()) ? family : undefined;
  }

  #testSimpleRoot(H: Supplement, { conjugates, coset, terms }: SupplementInvariant): boolean {
    const state = this.#state;
    const { limits } = state.context.control ?? {};
    checkLimit('resolventDegree', H.index, 'the index of a subgroup that the descent must test', limits);
    const invariants = { size: H.index, areAlike: true, members: conjugates };
    const root = state.untilSeparated((roots, bits) => state.conjugates(roots, invariants).simpleRoot(bits));
    const { ring } = state.context.ground;
    if (root === 'none') {
      const why = `no conjugate of its invariant ${rationalWords(ring)}.`;
      state.exclude(`a subgroup of index ${H.index}`, 'invariant', why, { terms });
      return false;
    }
    const [words, evidence] = simpleRootWords(ring, root);
    state.enter(H.group.conjugate(coset(root.number)), 'invariant', `its invariant ${words}`, { terms, ...evidence });
    return true;
  }

  /** An invariant that the layer moves. As H is maximal, its conjugates are then distinct polynomials. */
  #invariant(H: Supplement, upper: readonly Layer[], layer: AbelianLayer): SupplementInvariant {
    const { random, context, name } = this.#state;
    for (let tries = 0; tries < MOST_INVARIANTS; tries++) {
      const invariant = new InvariantBuilder(random, context.control).invariantOf(H, upper, layer);
      if (this.#state.areDistinct(invariant.conjugates([0, 1]))) return invariant;
    }
    throw new UnsupportedError(`no invariant was found for a subgroup of index ${H.index} in ${name}`);
  }
}
